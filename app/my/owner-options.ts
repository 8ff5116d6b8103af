import type { Holding } from '@/lib/costs/holdings';

export function ownerOptions(holdings: Holding[]): { value: string; label: string }[] {
  return [...new Map(holdings.map((holding) => [holding.ownerId, holding.ownerName]))]
    .map(([value, label]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label, 'da'));
}
