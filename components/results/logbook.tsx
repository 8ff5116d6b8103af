import { group } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Section } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { can } from '@/lib/access/permissions';
import type { HeldYear } from '@/lib/costs/held-years';
import type { ReportValues } from '@/lib/costs/report';
import { tabHref } from './addresses';
import type { TabProps } from './five-tabs';
import { TurbineLink } from './turbine-link';

const FIELDS = ['downtimeHours', 'repairComponent', 'note'] as const;

interface Entry extends Partial<Pick<ReportValues, (typeof FIELDS)[number]>> {
  year: number;
  /** Null for what all of the year's turbines have in common. */
  gsrn: string | null;
  turbines: number;
}

/** Newest first. What a park's year has put on each of its turbines is said once. */
function entriesOf(held: HeldYear[]): Entry[] {
  return [...group(held, ({ year }) => year)].reverse().flatMap(([year, all]) => {
    const common = FIELDS.filter(
      (field) => all.length > 1 && new Set(all.map(({ values }) => values?.[field])).size === 1,
    );
    const entry = (gsrn: string | null, { values }: HeldYear): Entry[] => {
      const fields = FIELDS.filter(
        (field) => common.includes(field) === (gsrn === null) && values?.[field] != null,
      );
      const said = Object.fromEntries(fields.map((field) => [field, values![field]]));
      return fields.length > 0 ? [{ year, gsrn, turbines: all.length, ...said }] : [];
    };
    return [...entry(null, all[0]!), ...all.flatMap((one) => entry(one.gsrn, one))];
  });
}

/** What has happened, as far as the years' reports say. */
export function Logbook({ actor, subject, query }: TabProps): ReactNode {
  const t = useTranslations();
  const { rows, ...paging } = pageOf(entriesOf(subject.held), query);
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
