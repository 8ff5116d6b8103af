interface Field {
  text: string;
  /** The position of the separator or line break that follows. */
  end: number;
}

function endOfField(text: string, from: number, separator: string): number {
  let end = from;
  while (end < text.length && text[end] !== separator && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

/** Null when the quotes do not wrap the whole field: then they are part of what somebody typed. */
function quotedField(text: string, start: number, separator: string): Field | null {
  let open = start;
  while (text[open] === ' ') open++;
  if (text[open] !== '"') return null;
  let close = text.indexOf('"', open + 1);
  while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close === -1) return null;
  const end = endOfField(text, close + 1, separator);
  if (text.slice(close + 1, end).trim()) return null;
  return { text: text.slice(open + 1, close).replaceAll('""', '"'), end };
}

/**
 * The rows of CSV or clipboard text, one at a time. Lines end in LF, CRLF or CR, and a final line
 * break starts no row. Written here because the grid needs it in the browser, where it must be small.
 */
export function* splitDelimited(text: string, separator: string, maxFields = Infinity): Generator<string[]> {
  let position = 0;
  while (position < text.length) {
    const row: string[] = [];
    do {
      const quoted = quotedField(text, position, separator);
      const end = quoted?.end ?? endOfField(text, position, separator);
      if (row.length < maxFields) row.push(quoted?.text ?? text.slice(position, end));
      position = end + 1;
    } while (text[position - 1] === separator);
    if (text[position - 1] === '\r' && text[position] === '\n') position++;
    yield row;
  }
}
