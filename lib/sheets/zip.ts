import { constants, crc32, inflateRawSync } from 'node:zlib';

export interface ZipEntry {
  name: string;
  /** What the archive claims. `unpack` holds it to that. */
  unpackedBytes: number;
  checksum: number;
  encrypted: boolean;
  deflated: boolean;
  /** A view into the archive. */
  data: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) return view.getUint32(end + 16, true);
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

/** The unpacked size, the packed size and the offset: each in 32 bits, or else next in the Zip64 field. */
function measures(view: DataView, entry: number, extraFields: number): number[] {
  const narrow = [24, 20, 42].map((offset) => view.getUint32(entry + offset, true));
  if (!narrow.includes(SEE_ZIP64)) return narrow;
  let field = extraFields;
  while (view.getUint16(field, true) !== ZIP64_FIELD) field += 4 + view.getUint16(field + 2, true);
  let used = 0;
  return narrow.map((value) =>
    value === SEE_ZIP64 ? Number(view.getBigUint64(field + 4 + 8 * used++, true)) : value,
  );
}

/** Lists an archive without unpacking anything. A damaged one throws a RangeError. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const decoder = new TextDecoder();
  const entries: ZipEntry[] = [];
  let at = directoryStart(view);
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const [unpackedBytes = 0, packedBytes = 0, header = 0] = measures(view, at, nameEnd);
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    entries.push({
      name: decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      unpackedBytes,
      checksum: view.getUint32(at + 16, true),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      deflated: view.getUint16(at + 10, true) !== 0,
      data: bytes.subarray(start, start + packedBytes),
    });
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return entries;
}

/**
 * An entry that outgrows its claim throws a RangeError at once; fflate's and SheetJS's own unzipping
 * would run on to its end. So does one that is shorter, or fails its checksum.
 */
export function unpack({ name, data, deflated, unpackedBytes, checksum }: ZipEntry): Uint8Array {
  // One chunk holds it all, which spares joining them.
  const room = Math.max(unpackedBytes + 1, constants.Z_MIN_CHUNK);
  const content =
    deflated && data.length > 0
      ? inflateRawSync(data, { chunkSize: room, maxOutputLength: room })
      : new Uint8Array(data);
  if (content.length !== unpackedBytes || crc32(content) !== checksum)
    throw new RangeError(`${name} is damaged`);
  return content;
}
