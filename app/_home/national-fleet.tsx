import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import type { Series } from '@/components/charts/spec';
import { ClientMessages } from '@/components/client-messages';
import { FLEET_COLOURS } from '@/components/map/fleet-picture';
import { KeyFigures } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { SITES } from '@/lib/register/classes';
import type { BySite, Fleet } from '@/lib/register/fleet';

const OLD_FROM_AGE = 20;
/** Below this share of the capacity, a year's figures do not stand for the country. */
const FULL_COVERAGE = 0.95;

const totalOf = ({ onshore, offshore }: BySite): number => onshore + offshore;

function Headline({ fleet: { running, ages, productionKwh } }: { fleet: Fleet }): ReactNode {
  const t = useTranslations('home.fleet');
  const format = useFormat();
  const lastYear =
    productionKwh.findLast(({ coverage }) => coverage >= FULL_COVERAGE) ?? productionKwh.at(-1);
  const meanOf = (valueAt: (age: number) => number): number =>
    sum(ages, (row) => valueAt(row.age) * totalOf(row)) / sum(ages, totalOf);

  return (
    <KeyFigures
      figures={[
        { label: t('running'), value: format.number(running.turbines) },
        {
          label: t('capacity'),
          value: format.number(running.capacityKw / 1000),
          unit: 'MW',
          note: t('atSea', { share: format.percent(running.offshoreKw / running.capacityKw) }),
        },
        ...(lastYear
          ? [
              {
                label: t('productionIn', { year: String(lastYear.year) }),
                value: format.number(totalOf(lastYear) / 1e6),
                unit: 'GWh',
                note: lastYear.coverage < FULL_COVERAGE && t('incomplete'),
              },
            ]
          : []),
        {
          label: t('meanAge'),
          value: format.number(
            meanOf((age) => age),
            1,
          ),
          unit: t('years'),
          note: t('old', {
            share: format.percent(meanOf((age) => Number(age >= OLD_FROM_AGE))),
            age: OLD_FROM_AGE,
          }),
        },
      ]}
    />
  );
}

export function NationalFleet({ fleet }: { fleet: Fleet }): ReactNode {
  const t = useTranslations('home.fleet');
  const common = useTranslations('common');
  const format = useFormat();
  const { edition, capacityKw, productionKwh } = fleet;
  const everyAge = Array.from(
    { length: (fleet.ages.at(-1)?.age ?? -1) + 1 },
    (_, age) => fleet.ages.find((row) => row.age === age) ?? { age, onshore: 0, offshore: 0 },
  );
  const incomplete = productionKwh.map(({ coverage }) => coverage < FULL_COVERAGE);
  const bySite = (rows: BySite[], perUnit: number): Series[] =>
    SITES.map((site) => ({
      label: common(`site.${site}`),
      colour: FLEET_COLOURS[site],
      values: rows.map((row) => Math.round((1000 * row[site]) / perUnit) / 1000),
    }));

  return (
    <Section title={t('title')} lead={edition ? t('edition', { month: format.month(edition) }) : t('source')}>
      <Headline fleet={fleet} />
      <ClientMessages only={['charts']}>
        <div className="grid gap-x-10 gap-y-10 pt-6 lg:grid-cols-3">
          <Chart
            stacked
            title={t('capacityChart')}
            unit="MW"
            subtitle={t('atYearEnd')}
            x={{ label: common('year'), values: capacityKw.map(({ year }) => year) }}
            series={bySite(capacityKw, 1000)}
          />
          <Chart
            stacked
            title={t('productionChart')}
            unit="GWh"
            x={{ label: common('year'), values: productionKwh.map(({ year }) => year) }}
            series={bySite(productionKwh, 1e6)}
            faded={incomplete.includes(true) ? { label: t('incomplete'), at: incomplete } : undefined}
          />
          <Chart
            stacked
            title={t('ageChart')}
            unit={t('turbines')}
            x={{ label: t('age'), values: everyAge.map(({ age }) => age) }}
            series={bySite(everyAge, 1)}
          />
        </div>
      </ClientMessages>
    </Section>
  );
}
