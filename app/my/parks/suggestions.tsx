'use client';

import { useTranslations } from 'next-intl';
import { use, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Form, FormContext, Submit } from '@/components/ui/form';
import { save } from './actions';
import { useLeaving } from './use-leaving';

interface Offer {
  name: string;
  about: string;
  gsrns: string[];
}

interface RowProps {
  offer: Offer & { isChosen: boolean };
  number: number;
  onChange(change: { name: string } | { isChosen: boolean }): void;
}

function Row({
  offer: {
    name,
    about,
    gsrns: [field],
    isChosen,
  },
  number,
  onChange,
}: RowProps): ReactNode {
  const t = useTranslations('portfolio.parks');
  const error = use(FormContext).messages.find((message) => message.field === field);
  return (
    <li
      data-field={field}
      className="grid grid-cols-[auto_1fr] items-center gap-x-4 gap-y-1 border-b border-line py-3 md:grid-cols-[auto_20rem_1fr]"
    >
      <input
        type="checkbox"
        className="size-6 accent-brand"
        aria-label={t('include', { name })}
        checked={isChosen}
        onChange={({ target }) => onChange({ isChosen: target.checked })}
      />
      <input
        className="input"
        aria-label={t('nameOf', { number: String(number) })}
        aria-describedby={`suggestion-${number}`}
        aria-invalid={!!error}
        value={name}
        onChange={({ target }) => onChange({ name: target.value })}
      />
      <div id={`suggestion-${number}`} className="text-base max-md:col-start-2">
        <p className="text-muted">{about}</p>
        {error && (
          <p role="alert" className="font-semibold text-bad">
            {error.text}
          </p>
        )}
      </div>
    </li>
  );
}

export function Suggestions({ ownerId, offers }: { ownerId: string; offers: Offer[] }): ReactNode {
  const t = useTranslations('portfolio.parks');
  const [rows, setRows] = useState(offers.map((offer) => ({ ...offer, isChosen: true })));
  const chosen = rows.filter(({ isChosen }) => isChosen);
  const accept = useLeaving(ownerId, async () => {
    const outcome = await save({ ownerId, parks: chosen.map(({ name, gsrns }) => ({ name, gsrns })) });
    if (outcome.ok) return outcome;
    // An error names a position among those that were sent, and must stay with its row when ticks change.
    const rowOf = (field?: string): string | undefined =>
      chosen.find((_, index) => field === `parks.${index}.name`)?.gsrns[0];
    return {
      ok: false,
      messages: outcome.messages.map(({ text, field }) => ({ text, field: rowOf(field) })),
    };
  });
  const chooseAll = (isChosen: boolean): void => setRows(rows.map((row) => ({ ...row, isChosen })));

  return (
    <Form action={accept} className="space-y-4">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
        <Submit {...(chosen.length === 0 && { disabled: true })}>
          {t('accept', { count: chosen.length })}
        </Submit>
        {rows.length > 1 && (
          <Button look="link" onClick={() => chooseAll(chosen.length < rows.length)}>
            {t(chosen.length < rows.length ? 'all' : 'none')}
          </Button>
        )}
      </div>
      <ul className="border-t border-line">
        {rows.map((row, index) => (
          <Row
            key={row.gsrns[0]}
            offer={row}
            number={index + 1}
            onChange={(change) => setRows(rows.with(index, { ...row, ...change }))}
          />
        ))}
      </ul>
    </Form>
  );
}
