import { randomUUID } from 'node:crypto';
import { open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { error, Refusal } from '@/lib/i18n/problem';

/** `target` is replaced only by a complete file that has reached the disk. */
export async function writeAtomically<T>(
  target: string,
  write: (file: FileHandle) => Promise<T>,
  mode?: number,
): Promise<T> {
  const existing = await stat(target).catch(() => null);
  // Renaming would replace a device or a pipe, not write to it.
  if (existing && !existing.isFile()) throw new Refusal(error('notAnOrdinaryFile', { file: target }));

  const partial = `${target}.${randomUUID()}.partial`;
  try {
    const file = await open(partial, 'wx', mode);
    try {
      const result = await write(file);
      await file.sync();
      await file.close();
      await rename(partial, target);
      return result;
    } finally {
      await file.close();
      await rm(partial, { force: true });
    }
  } catch (failure) {
    const { syscall = '', code = '' } = failure as NodeJS.ErrnoException;
    if (!['open', 'write', 'fsync', 'rename'].includes(syscall)) throw failure;
    throw new Refusal(
      error(code === 'ENOENT' ? 'exportFolderMissing' : 'exportNotWritten', {
        file: target,
        values: { cause: code },
      }),
    );
  }
}
