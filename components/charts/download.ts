import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { writeCsv } from '@/lib/sheets/write-csv';
import type { ChartSpec } from './spec';
import { downloadRows, fullUnit, referenceTexts } from './tabulate';

type FileKind = 'png' | 'xlsx' | 'csv';

/** The page's label for sample data goes with the figures. */
const sampleLabel = (): string | undefined =>
  document.getElementById('sample-data')?.textContent ?? undefined;

async function workbookOf(spec: ChartSpec, locale: Locale): Promise<Blob> {
  const { writeXlsx, XLSX_TYPE } = await import('@/lib/sheets/write-xlsx');
  const [headers = [], ...rows] = downloadRows(spec);
  const lines = [
    spec.title,
    fullUnit(spec),
    ...referenceTexts(spec, formatFor(locale)),
    spec.note,
    sampleLabel(),
  ];
  const chunks: BlobPart[] = [];
  for await (const chunk of writeXlsx({
    name: 'Data',
    columns: headers.map((header) => ({ header: String(header) })),
    batches: [rows],
    about: { name: 'Info', lines: lines.filter((line) => line !== undefined) },
  })) {
    chunks.push(chunk);
  }
  return new Blob(chunks, { type: XLSX_TYPE });
}

const WRITERS: Record<FileKind, (spec: ChartSpec, locale: Locale) => Blob | Promise<Blob>> = {
  png: async (spec, locale) => (await import('./picture')).pictureOf(spec, formatFor(locale), sampleLabel()),
  xlsx: workbookOf,
  csv: (spec, locale) => new Blob([writeCsv(downloadRows(spec), locale)], { type: 'text/csv' }),
};

export async function download(spec: ChartSpec, kind: FileKind, locale: Locale): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await WRITERS[kind](spec, locale));
  link.download = `${spec.title.toLowerCase().replace(/[^\p{L}\d]+/gu, '-')}.${kind}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
