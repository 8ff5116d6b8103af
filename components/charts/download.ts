import { offerFile, sampleLabel, workbookBlob } from '@/components/offer-file';
import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { writeCsv } from '@/lib/sheets/write-csv';
import type { ChartSpec } from './spec';
import { downloadRows, fullUnit, referenceTexts } from './tabulate';

type FileKind = 'png' | 'xlsx' | 'csv';

function workbookOf(spec: ChartSpec, locale: Locale): Promise<Blob> {
  const [headers = [], ...rows] = downloadRows(spec);
  const lines = [
    spec.title,
    fullUnit(spec),
    ...referenceTexts(spec, formatFor(locale)),
    spec.note,
    sampleLabel(),
  ];
  return workbookBlob({
    name: 'Data',
    columns: headers.map((header) => ({ header: String(header) })),
    batches: [rows],
    about: { name: 'Info', lines: lines.filter((line) => line !== undefined) },
  });
}

const WRITERS: Record<FileKind, (spec: ChartSpec, locale: Locale) => Blob | Promise<Blob>> = {
  png: async (spec, locale) => (await import('./picture')).pictureOf(spec, formatFor(locale), sampleLabel()),
  xlsx: workbookOf,
  csv: (spec, locale) => new Blob([writeCsv(downloadRows(spec), locale)], { type: 'text/csv' }),
};

export async function download(spec: ChartSpec, kind: FileKind, locale: Locale): Promise<void> {
  offerFile(await WRITERS[kind](spec, locale), spec.title, kind);
}
