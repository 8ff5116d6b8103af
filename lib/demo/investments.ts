import { BLANK_INVESTMENT, type InvestmentValues } from '@/lib/investments/investment';
import type { Random } from '@/lib/math/random';
import type { SampleTurbine } from './fleet';

/**
 * Kr/kW in 2008 prices for 1990 to 2009, from table 9 of Nielsen et al., Vindmøllers Økonomi (EMD, 2010).
 * It has none for 2004, which is here midway between its neighbours. Other years take the nearest.
 */
const PRICE_HISTORY = [
  13_236, 13_300, 12_245, 11_530, 10_646, 9570, 9318, 9377, 9157, 8724, 8582, 8098, 6901, 6533, 6664, 6795,
  7621, 9305, 9300, 8984,
];
const FIRST_YEAR = 1990;
const PRICE_YEAR = 2008;
const INFLATION = 0.02;
const OFFSHORE_FACTOR = 2;

const SHARES = {
  turbineOre: 0.8,
  foundationOre: 0.055,
  monitoringOre: 0.005,
  gridConnectionOre: 0.04,
  localGridOre: 0.02,
  landOre: 0.03,
  roadOre: 0.015,
  financingOre: 0.01,
  developmentOre: 0.025,
};

/** Null for the few whose owner has not entered one. */
export function makeInvestment(random: Random, { master, owner }: SampleTurbine): InvestmentValues | null {
  if (random.chance(0.15)) return null;
  const year = Number(master.connectedOn.slice(0, 4));
  const krPerKw = PRICE_HISTORY[Math.min(Math.max(year - FIRST_YEAR, 0), PRICE_HISTORY.length - 1)]!;
  const kroner =
    krPerKw *
    master.capacityKw *
    (1 + INFLATION) ** (year - PRICE_YEAR) *
    (master.site === 'offshore' ? OFFSHORE_FACTOR : 1);
  // In whole thousands of kroner.
  const ore = (share: number, spread: number): number =>
    100_000 * Math.round((kroner * share * Math.exp(random.normal(0, spread))) / 1000);

  const base = { ...BLANK_INVESTMENT, comment: 'Eksempeldata (opdigtet)' };
  if (owner.type === 'utility' || random.chance(0.4)) return { ...base, turnkeyOre: ore(1, 0.07) };
  const items = Object.entries(SHARES).map(
    ([field, share]) => [field, ore(share, field === 'turbineOre' ? 0.07 : 0.3)] as const,
  );
  return { ...base, ...Object.fromEntries(items) };
}
