import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { PastePlan } from '@/lib/cost-sheets/paste/plan';
import { type Problem } from '@/lib/i18n/problem';
import { yearRanges } from '@/lib/units/years';

const LONGEST_LIST = 120;

/** Says where a paste landed and what was left out. */
export function PasteReport({
  plan: { edits, remarks, errors = [] },
  onLiterally,
  onUndo,
}: {
  plan: PastePlan;
  onLiterally?(): void;
  onUndo?(): void;
}): ReactNode {
  const t = useTranslations('grid.paste');
  const problems = useTranslations('problems') as (key: string, values: Problem['values']) => string;
  const codes = remarks.map(({ code }) => code);
  const doubtful = codes.some((code) => code !== 'byYear' && code !== 'byHeading');
  const years = yearRanges(edits.map(({ year }) => year));
  const sentences = [
    edits.length > 0 ? t('done', { count: edits.length, years }) : t('nothing'),
    !codes.includes('byYear') &&
      edits[0]?.year !== edits.at(-1)?.year &&
      t('topRow', { year: String(edits[0]?.year) }),
    ...remarks.map(({ code, list = '' }) =>
      t(code, { list: list.length > LONGEST_LIST ? `${list.slice(0, LONGEST_LIST)}…` : list }),
    ),
    errors[0] && problems(errors[0].code, errors[0].values),
  ];
  return (
    <Notice role="status" tone={edits.length === 0 ? 'bad' : doubtful ? 'warn' : 'info'}>
      <p className="text-base">
        {sentences.filter(Boolean).join(' ')}{' '}
        {onLiterally && codes.includes('byYear') && !codes.includes('byHeading') && (
          <Button look="link" onClick={onLiterally}>
            {t('literally')}
          </Button>
        )}
        {onUndo && edits.length > 0 && (
          <Button look="link" onClick={onUndo}>
            {t('undo')}
          </Button>
        )}
      </p>
    </Notice>
  );
}
