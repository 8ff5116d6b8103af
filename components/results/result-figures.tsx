import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { useFormat } from '@/components/use-format';
import type { YearResult } from '@/lib/costs/results';

/** One year of a turbine, a park or an owner, and what the figures leave out. */
export function ResultFigures({ result }: { result: YearResult }): ReactNode {
  const t = useTranslations('results');
  const krPerKw = useTranslations('common')('krPerKw');
  const format = useFormat();
  const { status, turbines, closed, withIncome, withProduction, costOre, incomeOre, soFar } = result;
  const year = String(result.year);
  if (status === 'missing') return <p>{t('status.missing', { year })}</p>;

  const kr = (ore: number | null): string => format.number(ore && ore / 100);
  const amount = (label: string, ore: number | null, note?: string | false): Fact => ({
    label,
    value: kr(ore),
    unit: t('kr'),
    note,
  });
  const price = (label: string, orePerKwh: number | null, note?: string): Fact => ({
    label,
    value: format.number(orePerKwh, 1),
    unit: 'øre/kWh',
    note: withProduction === 0 ? t('note.noProduction') : note,
  });
  const production: Fact = {
    label: t('production'),
    value: format.number(result.productionKwh && result.productionKwh / 1000),
    unit: 'MWh',
    note:
      withProduction > 0 &&
      withProduction < turbines &&
      t('note.someTurbines', { count: withProduction, turbines }),
  };

  function figures(): Fact[] {
    if (status === 'open' && soFar) {
      const income = soFar.incomeOre === null ? [] : [amount(t('incomeSoFar'), soFar.incomeOre)];
      return [amount(t('costSoFar'), soFar.costOre), ...income];
    }
    if (incomeOre === null) {
      const perKw = result.krPerKw !== null && `${format.number(result.krPerKw)} ${krPerKw}`;
      return [
        amount(t('cost'), costOre, perKw),
        price(t('breakEven'), result.breakEvenOrePerKwh),
        production,
      ];
    }
    return [
      amount(t('result'), result.resultOre, t('note.result')),
      price(t('achieved'), result.achievedOrePerKwh, t('note.achieved', { kr: kr(incomeOre) })),
      price(t('breakEven'), result.breakEvenOrePerKwh, t('note.breakEven', { kr: kr(costOre) })),
      production,
    ];
  }

  const caveats = [
    status === 'open' && t('status.open', { year }),
    status === 'partial' && t('status.partial', { year, count: closed, turbines }),
    status === 'partial' && soFar?.costOre != null && t('status.someOpen', { kr: kr(soFar.costOre) }),
    withIncome > 0 && withIncome < closed && t('status.someIncome', { count: withIncome, turbines }),
  ].filter(Boolean);
  return (
    <div className="space-y-3">
      <KeyFigures figures={figures()} />
      {caveats.length > 0 && <p className="max-w-3xl text-base">{caveats.join(' ')}</p>}
    </div>
  );
}
