import { getTranslations } from 'next-intl/server';
import { inCurrency, type Currency, type Measure } from '@/lib/statistics/money';

/** Shows figures that were computed in Danish money in the chosen currency. */
export interface Money {
  currency: Currency;
  convert(measure: Measure, value: number | null | undefined): number | null;
  /** Such as `øre/kWh` or `€/MWh`. */
  unit(measure: Measure): string;
  decimals(measure: Measure): number;
}

export async function moneyIn(currency: Currency): Promise<Money> {
  const t = await getTranslations('analysis.units');
  return {
    currency,
    convert: (measure, value) => (value == null ? null : inCurrency(currency, measure, value)),
    unit: (measure) => t(`${currency}.${measure}`),
    decimals: (measure) => (measure === 'orePerKwh' || (measure === 'krPerKw' && currency === 'eur') ? 1 : 0),
  };
}
