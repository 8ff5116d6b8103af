'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import type { FormOutcome, Outcome } from '@/components/ui/outcome';
import { Details } from '@/components/ui/page';
import { closeYear, reopenYear, saveYears } from './actions';

interface SeenYear {
  year: number;
  seen: Record<string, number>;
}

const failureOf = (outcome: Outcome<unknown>): FormOutcome => (outcome.ok ? null : outcome);

export function CloseYear({ year, seen }: SeenYear): ReactNode {
  const t = useTranslations('grid.year');
  return (
    <Form action={async () => failureOf(await closeYear({ year, seen }))} className="space-y-2">
      <Submit look="link" data-saves>
        {t('close', { year: String(year) })}
      </Submit>
      <p className="text-sm text-muted">{t('closeWhen')}</p>
    </Form>
  );
}

export function ReopenYear({ year, seen }: SeenYear): ReactNode {
  const t = useTranslations('yearForm.park');
  const about = { year: String(year) };
  return (
    <Details title={t('reopen', about)}>
      <Form action={async () => failureOf(await reopenYear({ year, seen }))}>
        <p>{t('reopenLead')}</p>
        <Submit look="secondary">{t('reopenNow', about)}</Submit>
      </Form>
    </Details>
  );
}

export function DeleteYear({ parkId, year, seen }: SeenYear & { parkId: string }): ReactNode {
  const t = useTranslations('yearForm.park');
  const about = { year: String(year), count: Object.keys(seen).length };
  return (
    <Details title={t('delete', about)}>
      <Form action={async () => failureOf(await saveYears({ parkId, years: [{ year, seen, whole: null }] }))}>
        <p>{t('deleteLead', about)}</p>
        <Submit look="danger">{t('deleteNow', about)}</Submit>
      </Form>
    </Details>
  );
}
