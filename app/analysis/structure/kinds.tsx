import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import type { Kind } from '@/lib/statistics/structure/cost-structure';
import type { Key } from '@/lib/statistics/tally';
import type { View } from '../_shared/analysis-page';
import { sizeAxis, wording } from '../_shared/levels';
import { structureOf } from './data';
import { LevelChart, moneyScale } from './level-chart';

const MOST_GROUPS = 12;

/** Both measures for the best-known groups of one kind. */
export async function KindCharts({ view, kind }: { view: View; kind: Kind }): Promise<ReactNode> {
  const t = await getTranslations('structure.kinds');
  const { format, nameOf } = await wording();
  const { kinds } = await structureOf(view);
  const all = kinds.krPerKw[kind];
  const largest = all.toSorted((a, b) => b.turbineYears - a.turbineYears).slice(0, MOST_GROUPS);
  const shown = kind === 'capacity' ? all.filter((level) => largest.includes(level)) : largest;
  const capacityName = (key: Key): string => `${format.upTo(Number(key), 2)} kW`;

  return (['orePerKwh', 'krPerKw'] as const).map((measure) => (
    <LevelChart
      key={measure}
      title={t(measure, { by: t(`${kind}.inTitle`) })}
      note={all.length > shown.length ? t('largest', { shown: shown.length, all: all.length }) : undefined}
      scale={moneyScale(view, measure)}
      axis={{
        label: t(`${kind}.axis`),
        keys: kind === 'size' ? sizeAxis(all) : shown.map(({ key }) => key),
        nameOf: kind === 'capacity' ? capacityName : nameOf,
      }}
      series={[{ label: t('level'), colour: 'sky', levels: kinds[measure][kind] }]}
      horizontal
    />
  ));
}
