'use client';

import { sum } from 'd3-array';
import { useRouter } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MAX_UPLOAD_BYTES } from '@/lib/imports/upload';
import { Button } from './ui/button';
import { TextArea } from './ui/fields';
import { Notice } from './ui/notice';
import { Details } from './ui/page';

interface UploadProps {
  label: string;
  hint: string;
  /** The turbine that a file is about, if it does not say. */
  gsrn?: string;
  /** The same for a park, by its id. */
  park?: string;
}

/** Sends files off to be previewed as soon as they are chosen or dropped. */
export function Upload({ label, hint, gsrn, park }: UploadProps): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const [pasted, setPasted] = useState('');
  const router = useRouter();
  const [sentShare, setSentShare] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [dragging, setDragging] = useState(false);

  function fail(text: string): void {
    setSentShare(null);
    setFailure(text);
  }

  function send(files: File[], numberLocale?: string): void {
    if (files.length === 0) return;
    if (sum(files, ({ size }) => size) > MAX_UPLOAD_BYTES) {
      return fail(t('imports.upload.tooLarge', { megabytes: MAX_UPLOAD_BYTES / 2 ** 20 }));
    }
    const body = new FormData();
    for (const file of files) body.append('files', file);
    if (gsrn) body.set('gsrn', gsrn);
    if (park) body.set('park', park);
    if (numberLocale) body.set('numberLocale', numberLocale);
    setFailure(null);
    setSentShare(0);

    // Unlike fetch, XMLHttpRequest reports how much has been sent.
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => setSentShare(loaded / total);
    request.onerror = () => fail(t('imports.upload.failed'));
    request.onload = () => {
      if (request.status === 200) return router.push(`/imports/${JSON.parse(request.responseText).id}`);
      // A refusal, a full disk and a database that is down are explained in plain text. A proxy's page is not.
      const explained =
        request.status !== 500 && request.getResponseHeader('content-type')?.startsWith('text/plain');
      fail((explained && request.responseText) || t('imports.upload.failed'));
    };
    request.open('POST', '/api/imports');
    request.send(body);
  }

  return (
    <div className="space-y-3">
      {failure && (
        <Notice tone="bad" role="alert">
          {failure}
        </Notice>
      )}
      <label
        className={`relative block space-y-2 rounded border-2 border-dashed px-6 py-10 text-center hover:bg-brand-wash has-focus-visible:ring-4 has-focus-visible:ring-focus ${dragging ? 'border-brand bg-brand-wash' : 'border-edge bg-wash'}`}
      >
        <span className="block text-xl font-semibold text-brand">
          {sentShare === null ? label : t('imports.upload.sending')}
        </span>
        {sentShare === null ? (
          <span className="mx-auto block max-w-xl text-base text-muted">{hint}</span>
        ) : (
          <progress
            value={sentShare}
            aria-label={t('imports.upload.sending')}
            className="w-full max-w-sm accent-brand"
          />
        )}
        <input
          type="file"
          multiple
          disabled={sentShare !== null}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setDragging(true)}
          onDragLeave={() => setDragging(false)}
          onChange={({ target }) => {
            setDragging(false);
            send([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </label>
      <Details title={t('imports.upload.paste')}>
        <TextArea
          name="pasted"
          rows={6}
          wrap="off"
          label={t('imports.upload.pasteLabel')}
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
        <Button
          disabled={!pasted.trim() || sentShare !== null}
          onClick={() => send([new File([pasted], t('imports.upload.pasted'))], locale)}
        >
          {t('imports.upload.preview')}
        </Button>
      </Details>
    </div>
  );
}
