'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';

const DECISIONS = ['assign', 'sale', 'access', 'leaveOut'] as const;

/** Copies a value to each turbine's field, except where it is not among the options. */
function copy({ form, value }: HTMLInputElement | HTMLSelectElement, field: 'how' | 'year'): void {
  const fields = form?.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    `[name^="turbines."][name$=".${field}"]`,
  );
  for (const each of fields ?? []) {
    const fits = !('options' in each) || [...each.options].some((option) => option.value === value);
    if (fits) each.value = value;
  }
}

export function DecideAll({ count }: { count: number }): ReactNode {
  const t = useTranslations('claims');
  return (
    <div className="space-y-2 rounded bg-brand-wash px-4 py-3">
      <div className="grid items-end gap-4 sm:grid-cols-[3fr_2fr]">
        <SelectField
          name="allHow"
          label={t('all.how', { count })}
          blank={t('turbine.choose')}
          options={DECISIONS.map((value) => ({ value, label: t(`all.${value}`) }))}
          onChange={({ target }) => target.value && copy(target, 'how')}
        />
        <TextField
          name="allYear"
          inputMode="numeric"
          optional
          label={t('all.year')}
          onChange={({ target }) => copy(target, 'year')}
        />
      </div>
      <p className="text-base text-muted">{t('all.hint')}</p>
    </div>
  );
}
