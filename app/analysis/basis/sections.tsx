import { sum } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Chart } from '@/components/charts/chart';
import { Section } from '@/components/ui/page';
import type { DataBasis } from '@/lib/statistics/basis/data-basis';
import { TRAITS, type Trait } from '@/lib/statistics/basis/likeness';
import type { Key } from '@/lib/statistics/tally';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf } from '../_shared/group-series';
import { sizeAxis, wording } from '../_shared/levels';
import { ageBandName, basisFindings, basisOf } from './findings';

const MOST_MAKES = 8;
const OWNER_GROUPS = [
  { group: 'private', colour: 'blue' },
  { group: 'utility', colour: 'orange' },
  { group: null, colour: 'grey' },
] as const;

async function SampleChart({ data, by }: { data: DataBasis; by: keyof DataBasis['by'] }): Promise<ReactNode> {
  const t = await getTranslations('basis.sample');
  const { nameOf, sampleText, sampleColumns } = await wording();
  const levels = data.by[by];
  const keys = {
    ownerType: levels.map(({ key }) => key),
    size: sizeAxis(levels),
    connectedYear: axisOf(levels, ({ key }) => key),
  }[by];
  const groupOf = ({ key, series }: (typeof levels)[number]): Key =>
    by !== 'ownerType' ? series : key === null || key === 'utility' ? key : 'private';
  const groups = OWNER_GROUPS.map(({ group, colour }) => ({
    colour,
    label: group === 'private' ? t('private') : nameOf(group),
    rows: keys.map((key) => levels.find((level) => level.key === key && groupOf(level) === group)),
  })).filter(({ rows }) => rows.some(Boolean));

  return (
    <Chart
      title={t(`${by}.title`)}
      unit={t('unit')}
      note={sampleText(data.whole)}
      x={{ label: t(`${by}.axis`), values: keys.map(nameOf) }}
      series={groups.map(({ rows, ...look }) => ({
        ...look,
        values: rows.map((row) => row?.turbineYears ?? null),
      }))}
      stacked
      horizontal={by !== 'connectedYear'}
      columns={groups.flatMap(({ rows, label }) => sampleColumns(rows, label).slice(1))}
    />
  );
}

async function CoverageChart({ coverage }: Pick<DataBasis, 'coverage'>): Promise<ReactNode> {
  const t = await getTranslations('basis.coverage');
  const years = axisOf(coverage, ({ year }) => year);
  const values = (of: (year: DataBasis['coverage'][number]) => number | null): (number | null)[] =>
    years.map((wanted) => coverage.filter(({ year }) => year === wanted).map(of)[0] ?? null);
  return (
    <Chart
      title={t('chart')}
      unit="%"
      note={t('note')}
      x={{ label: t('axis'), values: years.map(String) }}
      decimals={1}
      series={(['turbines', 'capacityKw'] as const).map((measure) => ({
        label: t(measure),
        kind: 'line',
        values: values(({ sample, fleet }) =>
          fleet[measure] > 0 ? (100 * sample[measure]) / fleet[measure] : null,
        ),
      }))}
      columns={[
        { label: t('reportedTurbines'), values: values(({ sample }) => sample.turbines) },
        { label: t('fleetTurbines'), values: values(({ fleet }) => fleet.turbines) },
        { label: t('reportedMw'), values: values(({ sample }) => sample.capacityKw / 1000), decimals: 1 },
        { label: t('fleetMw'), values: values(({ fleet }) => fleet.capacityKw / 1000), decimals: 1 },
        { label: t('owners'), values: values(({ sample }) => sample.owners) },
      ]}
    />
  );
}

async function LikenessChart({ data, trait }: { data: DataBasis; trait: Trait }): Promise<ReactNode> {
  const t = await getTranslations('basis.likeness');
  const { nameOf, sampleColumns } = await wording();
  const all = data.likeness[trait];
  const rows = {
    size: sizeAxis(all).flatMap((size) => all.filter(({ key }) => key === size)),
    age: all,
    site: all,
    make: all
      .toSorted((a, b) => Math.max(b.sample, b.fleet) - Math.max(a.sample, a.fleet))
      .slice(0, MOST_MAKES),
  }[trait];
  return (
    <Chart
      title={t(`chart.${trait}`)}
      unit={t('unit')}
      note={t('note', {
        turbineYears: sum(all, (row) => row.turbineYears),
        hidden: all.length - rows.length,
      })}
      x={{
        label: t(`axis.${trait}`),
        values: rows.map(({ key }) => (trait === 'age' ? ageBandName(key) : nameOf(key))),
      }}
      series={[
        { label: t('sample'), colour: 'blue', values: rows.map((row) => 100 * row.sample) },
        { label: t('fleet'), colour: 'grey', values: rows.map((row) => 100 * row.fleet) },
      ]}
      decimals={1}
      horizontal
      columns={sampleColumns(rows)}
    />
  );
}

export async function BasisSections({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('basis');
  const [data, findings] = await Promise.all([basisOf(view), basisFindings(view)]);
  return (
    <>
      <Section id="sample" title={t('sample.title')} lead={findings.sample}>
        <ChartGrid>
          <SampleChart data={data} by="ownerType" />
          <SampleChart data={data} by="size" />
        </ChartGrid>
        <SampleChart data={data} by="connectedYear" />
      </Section>
      <Section id="coverage" title={t('coverage.title')} lead={findings.coverage}>
        {data.coverage.length > 0 && <CoverageChart coverage={data.coverage} />}
      </Section>
      {data.coverage.length > 0 && (
        <Section id="likeness" title={t('likeness.title')} lead={findings.likeness}>
          <ChartGrid>
            {TRAITS.map((trait) => (
              <LikenessChart key={trait} data={data} trait={trait} />
            ))}
          </ChartGrid>
        </Section>
      )}
    </>
  );
}
