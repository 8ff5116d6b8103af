import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { can, type Actor } from '@/lib/access/permissions';
import { LOCALES } from '@/lib/i18n/locale';
import type { ImportDetails } from '@/lib/imports/history';
import { changeCounts } from '@/lib/imports/report';
import { confirm, settleNumbers } from './actions';
import { Comparisons } from './comparisons';
import { Discard } from './discard';
import { UnlessEdited } from './edits';
import { uploadPageOf } from './upload-page';

/** What the user can do with the import as it stands. */
export function NextStep({ actor, details }: { actor: Actor; details: ImportDetails }): ReactNode {
  const t = useTranslations('imports');
  const nav = useTranslations('common.nav');
  const locale = useLocale();
  const { id, status, report } = details;
  const discard = <Discard details={details} label={t('discard')} />;
  if (!report || status === 'discarded') return null;

  if (status === 'stored') {
    if (!can(actor, 'analyse')) {
      return (
        <div className="space-y-4">
          {report.costs && (
            <Comparisons
              actor={actor}
              stored={report.costs.samples.filter(({ park, open }) => !park && !open)}
            />
          )}
          <ButtonLink href="/my">{nav('my')}</ButtonLink>
        </div>
      );
    }
    if (report.members) return <ButtonLink href="/admin/owners">{t('changes.members')}</ButtonLink>;
    if (report.windIndex) return <ButtonLink href="/wind">{nav('wind')}</ButtonLink>;
    return (
      <ButtonLink href={report.costs ? '/analysis' : '/turbines'}>
        {t(report.costs ? 'seeAnalysis' : 'seeTurbines')}
      </ButtonLink>
    );
  }

  if (status === 'previewed') {
    const changesNothing = changeCounts(report, locale).every((counts) => counts.new + counts.changed === 0);
    return (
      <UnlessEdited instead={<Notice tone="warn" title={t('edited')} />}>
        <Notice title={t(changesNothing ? 'nothingNew' : 'notYet')}>
          <div className="flex flex-wrap items-end gap-3">
            <Form action={confirm} values={{ id }}>
              <Submit>{t('confirm')}</Submit>
            </Form>
            {discard}
          </div>
        </Notice>
      </UnlessEdited>
    );
  }

  if (!report.problems.some(({ code }) => code === 'ambiguousNumber')) {
    return (
      <div className="flex flex-wrap items-end gap-3">
        <ButtonLink look="secondary" href={uploadPageOf(actor)}>
          {t('tryAgain')}
        </ButtonLink>
        {discard}
      </div>
    );
  }
  return (
    <>
      <Notice title={t('numbers.question')}>
        <Form action={settleNumbers} values={{ id }} className="flex flex-wrap gap-3">
          {LOCALES.map((each) => (
            <Submit key={each} look="secondary" name="numberLocale" value={each}>
              {t(`numbers.${each}`)}
            </Submit>
          ))}
        </Form>
      </Notice>
      {discard}
    </>
  );
}
