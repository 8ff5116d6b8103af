import { calculateCase } from '@/lib/economics/case';
import { error, Refusal } from '@/lib/i18n/problem';
import { decodeText } from '@/lib/sheets/decode-text';
import { loadFile } from '../load-file';
import { print, type OutputOptions } from '../output';
import { format } from '../terminal';

/** Every figure on a line under its path. Long lists, such as the years, are left to `--json`. */
function lines(value: unknown, path: string): string[] {
  if (typeof value !== 'object' || value === null)
    return [`${path}: ${typeof value === 'number' ? format.upTo(value, 3) : (value ?? '–')}`];
  if (Array.isArray(value) && value.length > 6) return [];
  return Object.entries(value).flatMap(([key, each]) => lines(each, path ? `${path}.${key}` : key));
}

export async function calcCommand(file: string, options: OutputOptions): Promise<void> {
  const { name, bytes } = await loadFile(file);
  try {
    const calculated = calculateCase(JSON.parse(decodeText(bytes)));
    print(options, calculated, () => [
      `${calculated.name} (${calculated.currency})`,
      ...lines(calculated.results, ''),
    ]);
  } catch (failure) {
    if (failure instanceof SyntaxError)
      throw new Refusal(error('caseNotJson', { file: name, values: { cause: failure.message } }));
    if (!(failure instanceof Refusal)) throw failure;
    throw new Refusal(failure.problems.map((problem) => ({ ...problem, file: `${name}, ${problem.field}` })));
  }
}
