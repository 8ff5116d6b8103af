import { open, rename, rm, type FileHandle } from 'node:fs/promises';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { formatOf, type ExportKind } from '@/lib/exports/names';
import { writeExport } from '@/lib/exports/write-export';
import type { Locale } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { withDatabase } from '../database';
import { print, type OutputOptions } from '../output';
import { t } from '../terminal';

/** `target` is replaced only by a complete file. */
async function writeAtomically<T>(target: string, write: (file: FileHandle) => Promise<T>): Promise<T> {
  const partial = `${target}.${process.pid}.partial`;
  try {
    const file = await open(partial, 'wx');
    try {
      const result = await write(file).finally(() => file.close());
      await rename(partial, target);
      return result;
    } finally {
      await rm(partial, { force: true });
    }
  } catch (failure) {
    const { syscall = '', code = '' } = failure as NodeJS.ErrnoException;
    if (!['open', 'write', 'rename'].includes(syscall)) throw failure;
    throw new Refusal(
      error(code === 'ENOENT' ? 'exportFolderMissing' : 'exportNotWritten', {
        file: target,
        values: { cause: code },
      }),
    );
  }
}

export async function exportCommand(
  kind: ExportKind,
  target: string,
  options: OutputOptions & { numbers: Locale },
): Promise<void> {
  const format = formatOf(target);
  if (!format) throw new Refusal(error('exportFormatUnknown', { file: target }));
  const order = { kind, format, actor: COMMAND_LINE, locale: options.numbers };
  const { rows } = await withDatabase(() => writeAtomically(target, (file) => writeExport(order, file)));
  print(options, { file: target, rows }, () => [t('exports.cli.written', { rows, file: target })]);
}
