import type { OutputTable } from '@/lib/sheets/output-table';

/** The page's label for sample data, which goes along with any figures that leave it. */
export function sampleLabel(): string | undefined {
  return document.getElementById('sample-data')?.textContent ?? undefined;
}

export async function workbookBlob(table: OutputTable): Promise<Blob> {
  const { writeXlsx, XLSX_TYPE } = await import('@/lib/sheets/write-xlsx');
  const chunks: BlobPart[] = [];
  for await (const chunk of writeXlsx(table)) chunks.push(chunk);
  return new Blob(chunks, { type: XLSX_TYPE });
}

/** Has the browser save a file that was made in it. */
export function offerFile(content: Blob, title: string, extension: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  const name = title.toLowerCase().replace(/[^\p{L}\d]+/gu, '-');
  // A CSV file has no other place for the label.
  link.download = `${sampleLabel() ? 'demo-' : ''}${name}.${extension}`;
  link.click();
  URL.revokeObjectURL(link.href);
}
