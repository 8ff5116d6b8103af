import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { XLSX_TYPE } from '@/lib/sheets/write-xlsx';
import { writeExport, type ExportOrder } from './write-export';

export const CONTENT_TYPES = { xlsx: XLSX_TYPE, csv: 'text/csv; charset=utf-8' };

/**
 * The export as an attachment. It goes by way of a temporary file, so that a slow reader holds
 * no database connection, and a failure halfway is an error instead of a file that is cut short.
 */
export async function download(order: ExportOrder): Promise<Response> {
  const temporary = path.join(tmpdir(), `vindtal-${randomUUID()}`);
  const file = await open(temporary, 'wx+', 0o600);
  try {
    // Without a name it is gone once closed, even after a crash.
    await rm(temporary);
    const { fileName } = await writeExport(order, file);
    const headers = {
      'content-type': CONTENT_TYPES[order.format],
      'content-length': String((await file.stat()).size),
      'content-disposition': `attachment; filename="${fileName.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encodeURIComponent(fileName)}`,
    };
    const bytes = file.createReadStream({ start: 0, signal: order.signal });
    return new Response(Readable.toWeb(bytes) as ReadableStream<Uint8Array>, { headers });
  } catch (failure) {
    await file.close();
    if (order.signal?.aborted) return new Response(null, { status: 204 });
    throw failure;
  }
}
