import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { can } from '@/lib/access/permissions';
import { eventsOf } from '@/lib/comparison/events';
import { tabHref } from './addresses';
import type { TabProps } from './five-tabs';
import { TurbineLink } from './turbine-link';

/** What has happened, as far as the years' reports say. */
export function Logbook({ actor, subject, query }: TabProps): ReactNode {
  const t = useTranslations();
  const { rows, ...paging } = pageOf(eventsOf(subject.held), query);
  const toAccounts = can(actor, 'writeCosts') && (
    <ButtonLink look="link" href={tabHref(subject, 'accounts')}>
      {t('results.logbook.toAccounts')}
    </ButtonLink>
  );
  if (rows.length === 0) return <Empty title={t('results.logbook.empty')} actions={toAccounts} />;

  return (
    <Section title={t('results.logbook.title')} lead={t('results.logbook.lead')} actions={toAccounts}>
      <Table
        label={t('results.tabs.logbook')}
        rows={rows}
        columns={[
          { header: t('common.year'), cell: ({ year }) => year },
          subject.kind === 'park' && {
            header: t('results.turbine'),
            cell: ({ gsrn, turbines }) => {
              const turbine = subject.turbines.find((one) => one.gsrn === gsrn);
              return turbine ? (
                <TurbineLink turbine={turbine} tab="logbook" />
              ) : (
                t('results.logbook.all', { count: turbines })
              );
            },
          },
          {
            header: t('results.logbook.what'),
            cell: ({ downtimeHours: hours, repairComponent, note }) => (
              <div className="max-w-3xl wrap-anywhere">
                {repairComponent && (
                  <p className="font-semibold">
                    {t('results.logbook.repaired', { component: t(`grid.component.${repairComponent}`) })}
                  </p>
                )}
                {hours != null && <p>{t('results.logbook.downtime', { hours })}</p>}
                {note && <p className="text-muted">{note}</p>}
              </div>
            ),
          },
        ]}
      />
      <Pager {...paging} query={query} />
    </Section>
  );
}
