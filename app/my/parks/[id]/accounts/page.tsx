import Link from 'next/link';
import { sum } from 'd3-array';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { saveYear } from '@/app/my/report/actions';
import { ClientMessages } from '@/components/client-messages';
import { askedYear } from '@/components/results/year-choice';
import { ButtonLink } from '@/components/ui/button';
import { Details, Empty, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { EntryForm } from '@/components/year-form/entry-form';
import { StatusTag } from '@/components/year-form/status-tag';
import { YearLinks } from '@/components/year-form/year-links';
import { can } from '@/lib/access/permissions';
import { parkTotals } from '@/lib/costs/park-totals';
import { seenOf } from '@/lib/costs/shares';
import { parkEntry } from '@/lib/costs/year-entries';
import { formatFor } from '@/lib/i18n/format';
import { dueYear } from '@/lib/units/years';
import { ParkFrame, requirePark, type ParkPageProps } from '../park-frame';
import { ParkHistory } from './park-history';
import { PasteYears } from './paste-years';
import { CloseYear, DeleteYear, ReopenYear } from './year-buttons';

export const generateMetadata = titled((t) => t('results.tabs.accounts'));

export default async function ParkAccountsPage(props: ParkPageProps): Promise<ReactNode> {
  const { actor, park } = await requirePark(props);
  const [query, t, locale, years] = await Promise.all([
    props.searchParams,
    getTranslations(),
    getLocale(),
    parkTotals(actor, park),
  ]);
  const [format, due, writes] = [formatFor(locale), dueYear(), can(actor, 'writeCosts')];
  const asked = askedYear(query, years.map(({ year }) => year).reverse());
  const chosen = years.find(({ year }) => (asked ? year === asked : year <= due)) ?? years[0];
  const entry = writes && chosen && (await parkEntry(actor, park, chosen.year));
  const seen = seenOf(entry ? entry.members : []);
  const changes = sum(years, (each) => each.changes);
  const listed = years.filter(
    ({ year, status }) => status !== 'missing' || year === due || year === chosen?.year,
  );
  const hrefOf = (year: number): string => `?year=${year}#year`;

  return (
    <ParkFrame
      actor={actor}
      park={park}
      actions={
        writes && (
          <ButtonLink look="secondary" href={`/my/import?park=${park.id}`}>
            {t('yearForm.park.upload')}
          </ButtonLink>
        )
      }
    >
      <ClientMessages only={['yearForm', 'grid', 'problems']}>
        {!chosen && <Empty title={t('grid.noReports')} />}
        <div className="grid items-start gap-x-12 gap-y-10 *:min-w-0 lg:grid-cols-2">
          {chosen && entry && (
            <Section
              id="year"
              title={t('yearForm.park.year', { year: String(chosen.year) })}
              lead={t('yearForm.amounts')}
            >
              <EntryForm key={`${park.id} ${chosen.year} ${locale}`} entry={entry} save={saveYear} />
              <div key={`${chosen.year} ${chosen.status}`} className="space-y-2">
                {(chosen.status === 'closed' || chosen.status === 'partial') && (
                  <ReopenYear year={chosen.year} seen={seen} />
                )}
                {chosen.status !== 'missing' && (
                  <DeleteYear parkId={park.id} year={chosen.year} seen={seen} />
                )}
              </div>
            </Section>
          )}
          {chosen && (
            <Section title={t('yearForm.park.years')}>
              <Table
                label={t('yearForm.park.years')}
                rows={listed}
                rowKey={({ year }) => year}
                isMarked={({ year }) => writes && year === chosen.year}
                columns={[
                  {
                    header: t('common.year'),
                    cell: ({ year }) =>
                      writes ? (
                        <Link href={hrefOf(year)} prefetch={false}>
                          {year}
                        </Link>
                      ) : (
                        year
                      ),
                  },
                  {
                    header: t('yearForm.costs'),
                    numeric: true,
                    cell: ({ costOre, status }) => {
                      const amount = format.kroner(costOre);
                      return status === 'open' && costOre !== null ? t('yearForm.soFar', { amount }) : amount;
                    },
                  },
                  listed.some(({ incomeOre }) => incomeOre !== null) && {
                    header: t('results.income'),
                    numeric: true,
                    wideOnly: true,
                    cell: ({ incomeOre }) => format.kroner(incomeOre),
                  },
                  {
                    header: t('yearForm.park.status'),
                    cell: ({ year, status, closable }) => (
                      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                        <StatusTag status={status} />
                        {writes && closable && <CloseYear year={year} seen={closable} />}
                      </div>
                    ),
                  },
                ]}
              />
              {writes && (
                <YearLinks
                  years={years.filter((each) => !listed.includes(each)).map(({ year }) => year)}
                  hrefOf={hrefOf}
                />
              )}
            </Section>
          )}
        </div>
        {writes && chosen && (
          <Details title={t('yearForm.park.paste')}>
            <PasteYears parkId={park.id} changes={changes} year={chosen.year} />
          </Details>
        )}
        {changes > 0 && <ParkHistory parkId={park.id} changes={changes} />}
      </ClientMessages>
    </ParkFrame>
  );
}
