import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { Details, Section } from '@/components/ui/page';
import { describeProblem } from '@/lib/i18n/describe-problem';
import type { Problem } from '@/lib/i18n/problem';
import type { ProblemGroup } from '@/lib/imports/report';

function Group({ group: { severity, count, examples } }: { group: ProblemGroup }): ReactNode {
  const t = useTranslations('imports.problems');
  const locale = useLocale();
  const shown = severity === 'error' ? 5 : 1;
  const lines = (problems: Problem[]): ReactNode =>
    problems.map((problem, index) => <p key={index}>{describeProblem(problem, locale)}</p>);

  return (
    <Notice tone={severity === 'error' ? 'bad' : 'warn'}>
      {lines(examples.slice(0, shown))}
      {count > shown && (
        <Details title={t('more', { count: count - shown })}>
          <div className="space-y-2 text-base">
            {lines(examples.slice(shown))}
            {count > examples.length && <p>{t('unlisted', { count: count - examples.length })}</p>}
          </div>
        </Details>
      )}
    </Notice>
  );
}

export function Problems({
  groups,
  severity,
}: {
  groups: ProblemGroup[];
  severity: Problem['severity'];
}): ReactNode {
  const t = useTranslations('imports.problems');
  const own = groups.filter((group) => group.severity === severity);
  if (own.length === 0) return null;
  return (
    <Section title={t(`${severity}s`)} lead={severity === 'warning' && t('warningsLead')}>
      {own.map((group) => (
        <Group key={group.code} group={group} />
      ))}
    </Section>
  );
}
