import type { Outlook } from '@/lib/economics/outlook';
import type { Format } from '@/lib/i18n/format';

/** The folded inputs that one turbine and a farm share. */
export const OUTLOOK_GROUPS = {
  price: [
    'valueFactorPercent',
    'spotGrowthPercent',
    'spotByYearPerMwh',
    'exchangeRate',
    'premiumCentsPerKwh',
    'capCentsPerKwh',
  ],
  costs: ['inflationPercent', 'ageingPercent', 'costCurvePercent'],
  money: ['discountPercent', 'taxPercent', 'depreciationPercent'],
  scenarios: ['productionSwingPercent', 'priceSwingPercent', 'costRisePercent', 'costFallPercent'],
} satisfies Record<string, (keyof Outlook)[]>;

export function signedPercent(percent: number, format: Format): string {
  return `${percent < 0 ? '−' : '+'}${format.upTo(Math.abs(percent), 1)}%`;
}
