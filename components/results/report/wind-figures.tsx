import { sum } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { HeldYear } from '@/lib/costs/held-years';
import type { Performance } from '@/lib/wind/turbine-performance';

interface WindFiguresProps {
  /** The turbines of one year. */
  held: HeldYear[];
  performances: Map<string, Performance>;
}

/** The year's production against a normal wind. Nothing unless every turbine has a whole year with an index. */
export function WindFigures({ held, performances }: WindFiguresProps): ReactNode {
  const t = useTranslations('comparison.statement');
  const format = useFormat();
  const known = held.flatMap(({ gsrn, year, partYear }) => {
    const performance = performances.get(gsrn);
    const wind = performance?.years.find((one) => one.year === year);
    if (partYear || !performance?.longTerm || !wind?.index) return [];
    return { ...wind, normalKwh: performance.longTerm.kwh, source: performance.index.source };
  });
  if (!known[0] || known.length < held.length) return null;

  const total = (name: 'kwh' | 'vkpKwh' | 'normalKwh'): number => sum(known, (one) => one[name]);
  const normalKwh = total('normalKwh');
  return (
    <KeyFigures
      figures={[
        {
          label: t('ofNormal'),
          value: format.percent(total('kwh') / normalKwh),
          note: t('normal', { mwh: format.number(normalKwh / 1000) }),
        },
        {
          label: t('wind'),
          value: format.number(sum(known, (one) => one.index! * one.normalKwh) / normalKwh),
          note: t(`windNote.${known[0].source}`),
        },
        {
          label: t('corrected'),
          value: format.number(total('vkpKwh') / 1000),
          unit: 'MWh',
          note: t('correctedNote', { share: format.percent(total('vkpKwh') / normalKwh) }),
        },
      ]}
    />
  );
}
