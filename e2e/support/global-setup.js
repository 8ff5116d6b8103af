import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Builds once, so that no test spends its time on that, and makes room for the data folders that tests copy. */
export default function setUp() {
  execFileSync(process.execPath, ['scripts/build/index.js', 'web'], { stdio: 'inherit' });
  const originals = mkdtempSync(path.join(tmpdir(), 'vindtal-originals-'));
  process.env.VINDTAL_TEST_ORIGINALS = originals;
  return () => rmSync(originals, { recursive: true, force: true });
}
