import type { FileHandle } from 'node:fs/promises';
import pLimit from 'p-limit';
import { translatorFor } from '@/lib/i18n/translator';
import { holdsSampleData } from '@/lib/register/sample-data';
import { streamCsv } from '@/lib/sheets/write-csv';
import { writeXlsx } from '@/lib/sheets/write-xlsx';
import { benchmarksSource } from './benchmarks';
import { costsSource } from './costs';
import { investmentsSource } from './investments';
import type { DownloadKind, FileFormat } from './names';
import { productionSource, turbinesSource } from './register';
import type { Batches, ExportRequest, Source } from './source';
import { templateSource } from './template';

/** Each authorises the request itself. */
const SOURCES: Record<DownloadKind, (request: ExportRequest) => Promise<Source>> = {
  costs: costsSource,
  investments: investmentsSource,
  turbines: turbinesSource,
  production: productionSource,
  template: templateSource,
  benchmarks: benchmarksSource,
};

export interface ExportOrder extends ExportRequest {
  kind: DownloadKind;
  format: FileFormat;
  /** Stops the work when nobody is waiting for it any more. */
  signal?: AbortSignal;
}

export interface Written {
  rows: number;
  /** A name to offer the file under. */
  fileName: string;
}

const inTurn = pLimit(1);

export async function writeExport(order: ExportOrder, file: FileHandle): Promise<Written> {
  const { kind, format, locale, gsrn, signal } = order;
  const t = translatorFor(locale);
  const { columns, read, about = [], takesTurns } = await SOURCES[kind](order);
  const isSample = await holdsSampleData();
  // The agency is not to be credited with made-up turbines.
  const lines = isSample
    ? [t('common.sampleData'), ...about.filter((line) => line !== t('common.credit'))]
    : about;
  const name = t(`exports.name.${kind}`);

  let rows = 0;
  async function* counted(batches: Batches): Batches {
    for await (const batch of batches) {
      signal?.throwIfAborted();
      rows += batch.length;
      yield batch;
    }
  }
  const work = async (): Promise<void> => {
    signal?.throwIfAborted();
    await read(async (batches) => {
      const table = {
        name,
        columns,
        batches: counted(batches),
        about: lines.length > 0 ? { name: t('exports.about.name'), lines } : undefined,
      };
      for await (const chunk of format === 'csv' ? streamCsv(table, locale) : writeXlsx(table))
        await file.appendFile(chunk);
    });
  };
  await (takesTurns ? inTurn(work) : work());

  const words = [
    'vindtal',
    isSample && t('exports.sample'),
    name.toLowerCase(),
    kind === 'production' && gsrn,
  ];
  return { rows, fileName: `${words.filter(Boolean).join('-')}.${format}` };
}
