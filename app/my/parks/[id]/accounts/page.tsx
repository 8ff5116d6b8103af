import Link from 'next/link';
import { group } from 'd3-array';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { saveYear } from '@/app/my/report/actions';
import { ClientMessages } from '@/components/client-messages';
import { History } from '@/components/cost-grid/history';
import { askedYear } from '@/components/results/year-choice';
import { ButtonLink } from '@/components/ui/button';
import { Details, Empty, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { EntryForm } from '@/components/year-form/entry-form';
import { StatusTag } from '@/components/year-form/status-tag';
import { YearLinks } from '@/components/year-form/year-links';
import { can } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { parkHistory } from '@/lib/costs/park-history';
import { hasCosts } from '@/lib/costs/report';
import { resultOf } from '@/lib/costs/results';
import { wholeOf } from '@/lib/costs/shares';
import { parkSlipBasis } from '@/lib/costs/slip-basis';
import { yearEntries } from '@/lib/costs/year-entries';
import { formatFor } from '@/lib/i18n/format';
import { dueYear } from '@/lib/units/years';
import { ParkFrame, requirePark, type ParkPageProps } from '../park-frame';
import { PasteYears } from './paste-years';
import { CloseYear, DeleteYear } from './year-buttons';

export const generateMetadata = titled((t) => t('results.tabs.accounts'));

export default async function ParkAccountsPage(props: ParkPageProps): Promise<ReactNode> {
  const { actor, park } = await requirePark(props);
  const [query, t, locale, held] = await Promise.all([
    props.searchParams,
    getTranslations(),
    getLocale(),
    heldYears(actor, { ownerIds: [park.ownerId], parkId: park.id }),
  ]);
  const [format, due, writes] = [formatFor(locale), dueYear(), can(actor, 'writeCosts')];
  const byYear = group(held, ({ year }) => year);
  const years = [...byYear].reverse().map(([year, members]) => ({
    year,
    whole: wholeOf(members),
    seen: Object.fromEntries(members.map(({ gsrn, version }) => [gsrn, version])),
    slipBasis: parkSlipBasis(members, byYear.get(year - 1) ?? []),
    status: resultOf(year, members).status,
    isClosable: members.some(({ open }) => open) && members.every(({ values }) => hasCosts(values)),
  }));
  const asked = askedYear(query, [...byYear.keys()]);
  const chosen = years.find(({ year }) => (asked ? year === asked : year <= due)) ?? years[0];
  const [entries, revisions] = await Promise.all([
    writes && chosen ? yearEntries(actor, [park.ownerId], chosen.year) : [],
    parkHistory(actor, held),
  ]);
  const entry = entries.find(({ id }) => id === park.id);
  const listed = years.filter(({ year, whole }) => whole || year === due || year === chosen?.year);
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
              {chosen.whole && (
                <DeleteYear key={chosen.year} parkId={park.id} year={chosen.year} seen={chosen.seen} />
              )}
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
                    cell: ({ whole, status }) => {
                      const amount = format.kroner(
                        whole && (status !== 'open' || hasCosts(whole)) ? whole.totalOre : null,
                      );
                      return status === 'open' && hasCosts(whole) ? t('yearForm.soFar', { amount }) : amount;
                    },
                  },
                  listed.some(({ whole }) => whole?.incomeOre != null) && {
                    header: t('results.income'),
                    numeric: true,
                    wideOnly: true,
                    cell: ({ whole }) => format.kroner(whole?.incomeOre ?? null),
                  },
                  {
                    header: t('yearForm.park.status'),
                    cell: ({ year, status, seen, isClosable }) => (
                      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                        <StatusTag status={status} />
                        {writes && isClosable && <CloseYear year={year} seen={seen} />}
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
            <PasteYears parkId={park.id} years={years} year={chosen.year} />
          </Details>
        )}
        <History revisions={revisions} />
      </ClientMessages>
    </ParkFrame>
  );
}
