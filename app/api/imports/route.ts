import { z } from 'zod';
import { route } from '@/app/_server/route';
import { LOCALES } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { validate, gsrnField } from '@/lib/i18n/validate';
import { checkUploadSize, queueImport } from '@/lib/imports/queue';

const answersSchema = z.object({
  gsrn: gsrnField.optional(),
  park: z.uuid().optional(),
  numberLocale: z.enum(LOCALES).optional(),
});

/** Takes an upload as a route rather than an action, because the browser can then show its progress. */
export const POST = route('writeCosts', async (actor, request) => {
  // Refused before a byte is buffered. A body of unknown length counts as too large.
  checkUploadSize(0, Number(request.headers.get('content-length') ?? Infinity));
  const form = await request.formData().catch(() => {
    throw new Refusal(error('noFiles'));
  });
  const files = form
    .getAll('files')
    .filter((entry) => entry instanceof File)
    .map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
  const answers = validate(answersSchema, Object.fromEntries(form));
  return Response.json({ id: await queueImport(actor, await Promise.all(files), answers) });
});
