import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { OwnYear } from '@/lib/comparison/own-turbine';
import { ratiosOf } from '@/lib/costs/ratios';
import type { Performance } from '@/lib/wind/turbine-performance';

interface YearFiguresProps {
  report: OwnYear;
  capacityKw: number | null;
  performance: Performance | null;
}

/** The year's production against a normal wind, and what each kWh cost. */
export function YearFigures({ report, capacityKw, performance }: YearFiguresProps): ReactNode {
  const t = useTranslations('comparison.statement');
  const common = useTranslations('common');
  const format = useFormat();
  const { year, isPart, productionKwh, totalKr } = report;
  const wind = performance?.years.find((one) => one.year === year);
  const normalKwh = isPart ? undefined : performance?.longTerm?.kwh;
  const correctedKwh = isPart ? null : (wind?.vkpKwh ?? null);
  const { orePerKwh, krPerKw } = ratiosOf(100 * totalKr, productionKwh, capacityKw);
  const mwh = (kwh: number | null): string => format.number(kwh && kwh / 1000);
  return (
    <div className="print:*:grid-cols-4">
      <KeyFigures
        figures={[
          {
            label: t('production'),
            value: mwh(productionKwh),
            unit: 'MWh',
            note:
              normalKwh && productionKwh !== null
                ? t('ofNormal', { share: format.percent(productionKwh / normalKwh), mwh: mwh(normalKwh) })
                : null,
          },
          {
            label: t('wind'),
            value: format.number(wind?.index),
            note: performance && t(`windNote.${performance.index.source}`),
          },
          {
            label: t('corrected'),
            value: mwh(correctedKwh),
            unit: 'MWh',
            note:
              normalKwh && correctedKwh !== null
                ? t('correctedNote', { share: format.percent(correctedKwh / normalKwh) })
                : null,
          },
          {
            label: t('cost'),
            value: format.number(orePerKwh, 1),
            unit: 'øre/kWh',
            note: `${format.number(krPerKw)} ${common('krPerKw')}`,
          },
        ]}
      />
    </div>
  );
}
