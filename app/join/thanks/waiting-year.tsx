'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { YearForm } from '@/components/year-form/year-form';
import type { ReportValues } from '@/lib/costs/report';
import { fillIn } from '../actions';

interface WaitingYearProps {
  claim: string;
  year: number;
  /** Left out for several turbines. */
  gsrn?: string;
  values: ReportValues | null;
  asksProduction: boolean;
}

export function WaitingYear({ claim, ...form }: WaitingYearProps): ReactNode {
  const t = useTranslations('joining.waiting');
  const [isSaved, setSaved] = useState(form.values !== null);
  return (
    <YearForm
      {...form}
      previous={null}
      onEdit={() => setSaved(false)}
      save={async (values) => {
        const outcome = await fillIn({ claim, values });
        setSaved(outcome.ok);
        return outcome;
      }}
    >
      {() =>
        isSaved && (
          <Notice tone="good" role="status">
            {t('saved', { year: String(form.year) })}
          </Notice>
        )
      }
    </YearForm>
  );
}
