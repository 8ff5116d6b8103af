export interface OutputOptions {
  json?: boolean;
}

/** Prints `data` as JSON when asked to, and otherwise the lines meant for people. */
export function print({ json }: OutputOptions, data: unknown, lines: () => string[]): void {
  console.log(json ? JSON.stringify(data, null, 2) : lines().join('\n'));
}

/** The first column is aligned left and the others right. */
export function tableLines(rows: (string | number)[][]): string[] {
  const texts = rows.map((row) => row.map(String));
  const widths = (texts[0] ?? []).map((_, column) =>
    Math.max(...texts.map((row) => row[column]?.length ?? 0)),
  );
  return texts.map((row) =>
    row
      .map((text, column) => (column === 0 ? text.padEnd(widths[0]!) : text.padStart(widths[column]!)))
      .join('  '),
  );
}
