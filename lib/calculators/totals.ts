import { extent, mean, sum } from 'd3-array';
import type { useTranslations } from 'next-intl';
import type { KnownFigures, KnownTurbine } from './known-figures';

const DEPRECIATION_YEARS = 20;

export interface Sourced<Value = number> {
  value: Value;
  source?: string;
}

export type PrefillTexts = ReturnType<typeof useTranslations<'prefill'>>;

/** For all the turbines together. Null where nothing is known. */
export type Totals = Record<
  'capacityKw' | 'productionMwh' | 'runningKr' | 'investmentKr' | 'age',
  Sourced | null
> &
  Record<'count' | 'firstYear' | 'administrationKr' | 'depreciationKr', Sourced> & {
    curvePercent: Sourced<number[]>;
  };

/** The long-term figure is too high for a turbine that has fallen behind, unless the cause is mended. */
function productionSource(turbines: KnownTurbine[], t: PrefillTexts): string {
  const behind = turbines.filter(({ behindKwh }) => behindKwh !== null);
  if (behind.length === 0) return t('production');
  const levels = {
    count: behind.length,
    recentMwh: Math.round(sum(behind, ({ behindKwh }) => behindKwh) / 1000),
    longTermMwh: Math.round(sum(behind, ({ productionKwh }) => productionKwh) / 1000),
  };
  return `${t('production')} ${t(turbines.length > 1 ? 'someBehind' : 'behind', levels)}`;
}

export function totalsOf(
  { turbines, firstYear, pricesOf, curvePercent }: KnownFigures,
  t: PrefillTexts,
): Totals {
  const capacityOf = (some: KnownTurbine[]): number => sum(some, ({ turbine }) => turbine.capacityKw);

  /** Turbines without the figure are taken to be like the others, kW for kW. */
  function total(of: (one: KnownTurbine) => number | null, source: string, among = turbines): Sourced | null {
    const known = among.filter((one) => of(one) !== null);
    if (known.length === 0) return null;
    const value = Math.max(0, sum(known, of));
    if (known.length === among.length) return { value, source };
    const scale = capacityOf(known) > 0 ? capacityOf(among) / capacityOf(known) : among.length / known.length;
    return {
      value: value * scale,
      source: `${source} ${t('someOnly', { known: known.length, count: among.length })}`,
    };
  }

  const years = [...new Set(extent(turbines.flatMap(({ costYears }) => costYears)))].join('–');
  const costSources = turbines.map(({ costYears, peerSource }) =>
    costYears.length > 0 ? t('ownCosts', { years, pricesOf: String(pricesOf) }) : t(peerSource),
  );
  const young = turbines.filter(({ age }) => (age ?? 0) < DEPRECIATION_YEARS);
  const period = { years: DEPRECIATION_YEARS };
  const age = mean(turbines, (one) => one.age);

  return {
    count: { value: turbines.length, source: t('register') },
    firstYear: { value: firstYear },
    age: age === undefined ? null : { value: age, source: t('register') },
    capacityKw: total(({ turbine }) => turbine.capacityKw || null, t('register')),
    productionMwh: total(
      ({ productionKwh }) => productionKwh && productionKwh / 1000,
      productionSource(turbines, t),
    ),
    runningKr: total(({ runningKr }) => runningKr, [...new Set(costSources)].join(' ')),
    administrationKr: total(({ administrationKr }) => administrationKr, t('administration'))!,
    investmentKr: total(({ investmentKr }) => investmentKr, t('investment', { pricesOf: String(pricesOf) })),
    depreciationKr: total(
      ({ paidKr }) => paidKr && paidKr / DEPRECIATION_YEARS,
      t('depreciation', period),
      young,
    ) ?? {
      value: 0,
      source: young.length > 0 ? t('noInvestment') : t('writtenOff', period),
    },
    curvePercent: { value: curvePercent, source: curvePercent.length > 0 ? t('curve') : undefined },
  };
}
