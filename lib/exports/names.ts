export const EXPORT_KINDS = ['costs', 'investments', 'turbines', 'production'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

/** The template is for one user's own turbines, so the command line has none. */
export const DOWNLOAD_KINDS = [...EXPORT_KINDS, 'template', 'benchmarks'] as const;
export type DownloadKind = (typeof DOWNLOAD_KINDS)[number];

export const FILE_FORMATS = ['xlsx', 'csv'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export function formatOf(fileName: string): FileFormat | undefined {
  return FILE_FORMATS.find((format) => fileName.toLowerCase().endsWith(`.${format}`));
}
