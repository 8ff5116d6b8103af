import { sum } from 'd3-array';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { KINDS } from '@/lib/statistics/structure/cost-structure';
import type { Level } from '@/lib/statistics/tally';
import type { View } from '../_shared/analysis-page';
import { ChartGrid } from '../_shared/chart-grid';
import { axisOf } from '../_shared/group-series';
import { wording } from '../_shared/levels';
import { Categories } from './categories';
import { structureOf } from './data';
import { structureFindings } from './findings';
import { KindCharts } from './kinds';
import { LevelChart, moneyScale } from './level-chart';
import { Parts } from './parts';

const only = (levels: Level[], wanted: string): Level[] => levels.filter(({ series }) => series === wanted);

async function Years({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('structure.years');
  const wind = await getTranslations('wind.source');
  const { owners, raw, corrected, indexSource } = (await structureOf(view)).time;
  const scale = moneyScale(view, 'orePerKwh');
  return (
    <ChartGrid>
      <LevelChart
        title={t('owners')}
        scale={scale}
        axis={{ label: t('axis'), keys: axisOf(owners, ({ key }) => key) }}
        series={[
          { label: t('private'), kind: 'line', colour: 'blue', levels: only(owners, 'private') },
          { label: t('utility'), kind: 'line', colour: 'orange', levels: only(owners, 'utility') },
          {
            label: t('untyped'),
            kind: 'line',
            colour: 'grey',
            levels: owners.filter(({ series }) => !series),
          },
        ]}
      />
      <LevelChart
        title={t('wind')}
        note={raw.length > 0 ? t('index', { index: wind(indexSource) }) : t('noIndex')}
        scale={scale}
        axis={{ label: t('axis'), keys: axisOf(raw, ({ key }) => key) }}
        series={[
          { label: t('raw'), kind: 'line', colour: 'grey', levels: raw },
          { label: t('corrected'), kind: 'line', colour: 'green', levels: corrected },
        ]}
        sharedSample
      />
    </ChartGrid>
  );
}

export async function StructureSections({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('structure');
  const { nameOf } = await wording();
  const [{ time, kinds }, findings] = await Promise.all([structureOf(view), structureFindings(view)]);
  const perKw = moneyScale(view, 'krPerKw');

  return (
    <>
      <Section id="owners-and-wind" title={t('years.title')} lead={t('years.lead')}>
        <Years view={view} />
      </Section>
      <Section id="categories" title={t('categories.title')} lead={findings.shares ?? t('shares.none')}>
        <Categories view={view} />
      </Section>
      <Section id="kinds" title={t('kinds.title')} lead={t('kinds.lead')}>
        <ChartGrid>
          {KINDS.map((kind) => (
            <KindCharts key={kind} view={view} kind={kind} />
          ))}
        </ChartGrid>
      </Section>
      <Section id="sites" title={t('sites.title')} lead={findings.sites ?? t('sites.none')}>
        <LevelChart
          title={t('sites.chart')}
          scale={perKw}
          axis={{ label: t('age'), keys: axisOf(time.sites, ({ key }) => key) }}
          series={[
            { label: nameOf('onshore'), kind: 'line', colour: 'green', levels: only(time.sites, 'onshore') },
            { label: nameOf('offshore'), kind: 'line', colour: 'blue', levels: only(time.sites, 'offshore') },
          ]}
        />
      </Section>
      <Section id="decades" title={t('decades.title')} lead={findings.decades ?? t('decades.none')}>
        <LevelChart
          title={t('decades.chart')}
          note={view.basis.pricesOf === undefined ? t('decades.nominal') : undefined}
          scale={perKw}
          axis={{
            label: t('age'),
            keys: [1, 2],
            nameOf: (key) => t(key === 1 ? 'decades.first' : 'decades.second'),
          }}
          series={[
            { label: t('decades.all'), colour: 'grey', levels: kinds.decades },
            { label: t('decades.same'), colour: 'sky', levels: kinds.sameTurbines },
          ]}
          sample={t('chart.sample', {
            count: sum(kinds.decades, (level) => level.turbineYears),
          })}
          horizontal
        />
      </Section>
      <Section id="parts" title={t('parts.title')} lead={findings.parts}>
        <Parts view={view} />
      </Section>
      <Section id="downtime" title={t('downtime.title')} lead={findings.downtime ?? t('downtime.none')}>
        {time.downtime.length > 0 && (
          <LevelChart
            title={t('downtime.chart')}
            scale={{ unit: t('downtime.unit'), convert: (hours) => hours }}
            axis={{ label: t('age'), keys: axisOf(time.downtime, ({ key }) => key) }}
            series={[{ label: t('downtime.title'), colour: 'sky', levels: time.downtime }]}
          />
        )}
      </Section>
    </>
  );
}
