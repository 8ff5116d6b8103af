import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { error, Refusal } from '@/lib/i18n/problem';
import type { UploadedFile } from '@/lib/imports/upload';
import { limitRefusal, MAX_FILE_BYTES } from '@/lib/sheets/limits';

export async function loadFile(file: string): Promise<UploadedFile> {
  try {
    if ((await stat(file)).size > MAX_FILE_BYTES) throw limitRefusal('fileTooLarge');
    return { name: path.basename(file), bytes: await readFile(file) };
  } catch (failure) {
    if (failure instanceof Refusal)
      throw new Refusal(failure.problems.map((problem) => ({ ...problem, file })));
    const { code } = failure as NodeJS.ErrnoException;
    throw new Refusal(
      error(code === 'ENOENT' ? 'fileMissing' : 'fileCannotBeOpened', {
        file,
        values: { cause: String(code) },
      }),
    );
  }
}
