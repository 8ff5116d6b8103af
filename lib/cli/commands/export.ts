import { COMMAND_LINE } from '@/lib/access/permissions';
import { formatOf, type ExportKind } from '@/lib/exports/names';
import { writeExport } from '@/lib/exports/write-export';
import type { Locale } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { writeAtomically } from '@/lib/system/write-atomically';
import { withDatabase } from '../database';
import { print, type OutputOptions } from '../output';
import { t } from '../terminal';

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
