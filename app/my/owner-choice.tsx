import { group } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import type { Holding } from '@/lib/costs/holdings';

interface OwnerOption {
  value: string;
  label: string;
}

export function ownerOptions(holdings: Holding[]): OwnerOption[] {
  return [...new Map(holdings.map((holding) => [holding.ownerId, holding.ownerName]))]
    .map(([value, label]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label, 'da'));
}

/** An owner of one turbine never meets the word park. */
export function canHaveParks(holdings: Holding[]): boolean {
  return group(holdings, ({ ownerId }) => ownerId).size < holdings.length;
}

/** A filter for someone who acts for several owners. */
export function OwnerChoice({ owners, ownerId }: { owners: OwnerOption[]; ownerId?: string }): ReactNode {
  const t = useTranslations();
  if (owners.length < 2) return null;
  return (
    <SelectField
      name="owner"
      label={t('my.owner')}
      blank={t('common.form.all')}
      options={owners}
      defaultValue={ownerId}
    />
  );
}
