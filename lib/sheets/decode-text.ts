const SAMPLE_BYTES = 4096;
const UNDECODABLE = '\uFFFD';
/** Æ, Ø, Å, æ, ø and å in the code pages that Excel's kinds of CSV use. */
const DANISH_LETTERS = {
  windows: [0xc6, 0xd8, 0xc5, 0xe6, 0xf8, 0xe5],
  macintosh: [0xae, 0xaf, 0x81, 0xbe, 0xbf, 0x8c],
  dos: [0x92, 0x9d, 0x8f, 0x91, 0x9b, 0x86],
};
/** Bytes 0x80-0x9F. Some Node versions decode Windows-1252 as Latin-1, and none knows DOS's code page. */
const UPPER_CONTROLS = {
  windows: '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ',
  dos: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ',
};

/** By the byte order mark, or else by the zero byte that goes with every Latin letter. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeCodePage(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte] = (counts[byte] ?? 0) + 1;
  // DOS's Æ and æ are Windows' curly quotes, so they prove nothing.
  const score = (letters: number[]): number =>
    letters.reduce((sum, byte) => (byte === 0x91 || byte === 0x92 ? sum : sum + (counts[byte] ?? 0)), 0);
  const windows = score(DANISH_LETTERS.windows);
  const dos = score(DANISH_LETTERS.dos);
  if (score(DANISH_LETTERS.macintosh) > Math.max(windows, dos))
    return new TextDecoder('macintosh').decode(bytes);

  const decoded = new TextDecoder('windows-1252').decode(bytes);
  const { windows: punctuation, dos: dosLetters } = UPPER_CONTROLS;
  return decoded.replace(new RegExp(`[\\x80-\\x9f${punctuation}]`, 'g'), (character) => {
    const code = character.charCodeAt(0);
    const index = code < 0xa0 ? code - 0x80 : punctuation.indexOf(character);
    return (dos > windows ? dosLetters : punctuation).charAt(index);
  });
}

/** UTF-8 that another program has added to: each run of other bytes than ASCII is decoded by itself. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  // This decoding keeps one character for each byte, so positions carry over.
  return new TextDecoder('windows-1252').decode(bytes).replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const decoded = utf8.decode(bytes.subarray(at, at + run.length));
    return decoded.includes(UNDECODABLE) ? run : decoded;
  });
}

/** Sound UTF-8 may itself hold the replacement character, from an earlier program's misreading. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-8, UTF-16, or the Windows, Mac or DOS code page in which the text has most Danish letters. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes(UNDECODABLE) || isUtf8(bytes)) return utf8;

  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = bytes.subarray(marked ? 3 : 0);
  const hasUtf8Letters = /[\xc0-\xff]/.test(utf8);
  return hasUtf8Letters ? decodeMixed(body) : decodeCodePage(body);
}
