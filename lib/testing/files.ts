import path from 'node:path';

const folder = process.env.VINDTAL_TEST_FILES;

/** The real register files are not ours to ship. Tests that read them are skipped without them. */
export const hasTestFiles = Boolean(folder);

/** The path of a file under VINDTAL_TEST_FILES, such as `data/anlaeg_2022-01.xlsx`. */
export function testFile(name: string): string {
  return path.resolve(folder ?? 'VINDTAL_TEST_FILES-is-not-set', name);
}
