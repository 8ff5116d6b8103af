import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import type { Estimate } from '@/lib/statistics/structure/cost-parts';
import type { View } from '../_shared/analysis-page';
import { wording } from '../_shared/levels';
import { structureOf } from './data';

export async function Parts({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('structure.parts');
  const { format, sampleText } = await wording();
  const { parts, sample } = (await structureOf(view)).fit;
  if (!parts) return null;

  const { money } = view;
  const fact = (label: string, { value, low, high }: Estimate, text: (value: number) => string): Fact => ({
    label,
    value: text(value),
    note: t('interval', { low: text(low), high: text(high) }),
  });
  const amount = (measure: 'krPerKw' | 'orePerKwh', estimate: Estimate): Fact => ({
    ...fact(t(measure), estimate, (value) =>
      format.number(money.convert(measure, value), money.decimals(measure)),
    ),
    unit: money.unit(measure),
  });
  return (
    <div className={`break-inside-avoid space-y-3 ${parts.verdict === 'clear' ? '' : 'text-muted'}`}>
      <KeyFigures
        figures={[
          amount('krPerKw', parts.fixedKrPerKw),
          amount('orePerKwh', parts.variableOrePerKwh),
          fact(t('share'), parts.variableShare, format.percent),
        ]}
      />
      <p className="text-sm text-muted">
        {t('note', { prices: view.pricesLabel })} {sampleText(sample)}
      </p>
    </div>
  );
}
