// A backup is gzipped text in sections: the manifest, each table as COPY writes it, and a SHA-256 of all that.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { error, type ProblemCode, Refusal } from '@/lib/i18n/problem';

const FORMAT_VERSION = 1;
const SIGNATURE = /^Vindtal backup, format (\d+)\n/;
/** COPY escapes every backslash, so this cannot occur in a table. */
const SECTION_END = Buffer.from('\n\\.\n');
const MAX_MANIFEST_BYTES = 2 ** 20;

const manifestSchema = z.object({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
type Table = Manifest['tables'][number];
type Chunks = AsyncIterable<Buffer>;

/** The file's content before compression. */
export async function* encodeBackup(manifest: Manifest, rowsOf: (table: Table) => Chunks): Chunks {
  const hash = createHash('sha256');
  async function* section(chunks: Chunks | Buffer[]): Chunks {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
    hash.update(SECTION_END);
    yield SECTION_END;
  }
  yield* section([Buffer.from(`Vindtal backup, format ${FORMAT_VERSION}\n${JSON.stringify(manifest)}`)]);
  for (const table of manifest.tables) yield* section(rowsOf(table));
  yield Buffer.concat([Buffer.from(hash.digest('hex')), SECTION_END]);
}

/** Hands each table's rows to `take`, and returns only if the whole file proves to be intact. */
export async function readBackup(
  file: string,
  take: (table: Table, rows: Chunks) => Promise<void> = (_, rows) => skip(rows),
): Promise<Manifest> {
  const reader = new SectionReader(file);
  try {
    const manifest = await readManifest(reader);
    for (const table of manifest.tables) await take(table, reader.section());
    const checksum = reader.checksumSoFar();
    if ((await reader.text(checksum.length)) !== checksum || !(await reader.isAtEnd())) {
      throw reader.refusal('backupAltered');
    }
    return manifest;
  } finally {
    reader.close();
  }
}

export async function skip(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) void chunk;
}

async function readManifest(reader: SectionReader): Promise<Manifest> {
  const [signature, version] = SIGNATURE.exec(await reader.peek(64)) ?? [];
  if (!signature) throw reader.refusal('notABackup');
  if (Number(version) > FORMAT_VERSION) throw reader.refusal('backupNewer');
  const text = await reader.text(MAX_MANIFEST_BYTES);
  try {
    return manifestSchema.parse(JSON.parse(text.slice(signature.length)));
  } catch {
    throw reader.refusal('backupAltered');
  }
}

class SectionReader {
  private readonly hash = createHash('sha256');
  private readonly gunzip = createGunzip({ chunkSize: 2 ** 18 });
  private readonly chunks: AsyncIterator<Buffer> = this.gunzip[Symbol.asyncIterator]();
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly file: string) {
    // A failure reaches `readMore` through the last stream.
    pipeline(createReadStream(file), this.gunzip, () => {});
  }

  refusal(code: ProblemCode, cause = ''): Refusal {
    return new Refusal(error(code, { file: this.file, values: { cause } }));
  }

  async peek(bytes: number): Promise<string> {
    while (this.unread.length < bytes && (await this.readMore()));
    return this.unread.toString('utf8', 0, bytes);
  }

  async *section(): Chunks {
    for (;;) {
      const end = this.unread.indexOf(SECTION_END);
      if (end >= 0) {
        yield this.consume(end);
        this.consume(SECTION_END.length);
        return;
      }
      // The last few bytes may be the start of the marker.
      yield this.consume(Math.max(0, this.unread.length - SECTION_END.length));
      if (!(await this.readMore())) throw this.refusal('backupCutOff');
    }
  }

  async text(maxBytes: number): Promise<string> {
    let bytes = Buffer.alloc(0);
    for await (const chunk of this.section()) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > maxBytes) throw this.refusal('backupAltered');
    }
    return bytes.toString();
  }

  checksumSoFar(): string {
    return this.hash.copy().digest('hex');
  }

  async isAtEnd(): Promise<boolean> {
    return (await this.peek(1)) === '';
  }

  close(): void {
    this.gunzip.destroy();
  }

  private consume(length: number): Buffer {
    const bytes = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    this.hash.update(bytes);
    return bytes;
  }

  private async readMore(): Promise<boolean> {
    const { done, value } = await this.chunks.next().catch(({ syscall, code, message }) => {
      if (syscall) throw this.refusal('backupUnreadable', code);
      if (this.gunzip.bytesWritten === 0 && code === 'Z_BUF_ERROR') throw this.refusal('notABackup');
      if (message === 'incorrect header check') throw this.refusal('notABackup');
      throw this.refusal(code === 'Z_BUF_ERROR' ? 'backupCutOff' : 'backupAltered');
    });
    if (!done) this.unread = Buffer.concat([this.unread, value]);
    return !done;
  }
}
