import { range } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { FoldedOnPhone } from '@/components/ui/folded-on-phone';
import type { Extent, Span } from '@/lib/statistics/extent';
import type { Currency } from '@/lib/statistics/money';
import { OTHER_PREFIX, type AgeWindow, type Selection } from '@/lib/statistics/selection';
import { including, PartYears, SelectionFields } from './_shared/selection-fields';

interface FiltersProps {
  selection: Selection;
  pricesOf?: number;
  currency: Currency;
  extent: Extent;
  priceYears: Span;
  /** Offers the ages of the lifetime level. */
  lifetime?: AgeWindow;
  /** Offers a second selection. */
  other?: Selection;
}

const GRID = 'grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-4';

export function Filters(props: FiltersProps): ReactNode {
  const { selection, pricesOf, currency, extent, priceYears, lifetime, other } = props;
  const t = useTranslations('analysis.filters');
  const common = useTranslations('common');
  const euro = currency === 'eur' ? currency : undefined;
  const chosen = [selection, other ?? {}].flatMap((one) => Object.values(one));
  const inUse = [...chosen, pricesOf, euro].filter((value) => value !== undefined).length;
  const ages = range((extent.oldestAge ?? -1) + 1);

  const side = (name: 'A' | 'B', one: Selection, prefix?: string): ReactNode => (
    <fieldset className="min-w-0 border-b border-line pb-4">
      <legend className="mb-1 font-serif text-xl font-semibold">{t('side', { name })}</legend>
      <div className={GRID}>
        <SelectionFields selection={one} extent={extent} prefix={prefix} />
        <div className="col-span-full text-base">
          <PartYears selection={one} prefix={prefix} />
        </div>
      </div>
    </fieldset>
  );
  const windowEnd = (name: 'lifetimeFrom' | 'lifetimeTo', age: number): ReactNode => (
    <SelectField
      name={name}
      label={t(name)}
      defaultValue={age}
      options={including(ages, age).map((value) => ({ value, label: String(value) }))}
    />
  );

  return (
    <FoldedOnPhone label={t('toggle', { inUse })}>
      <FilterForm label={t('label')} className={`${GRID} rounded bg-wash p-4 xl:grid-cols-8`}>
        {other ? (
          <div className="col-span-full grid gap-x-10 gap-y-4 xl:grid-cols-2">
            {side('A', selection)}
            {side('B', other, OTHER_PREFIX)}
          </div>
        ) : (
          <SelectionFields selection={selection} extent={extent} />
        )}
        <SelectField
          name="prices"
          label={t('prices')}
          className="xl:col-[1/span_2]"
          blank={t('nominal')}
          defaultValue={pricesOf}
          options={including(range(priceYears.last, priceYears.first - 1, -1), pricesOf).map((year) => ({
            value: year,
            label: t('fixed', { year: String(year) }),
          }))}
        />
        <SelectField
          name="currency"
          label={t('currency')}
          blank={t('kroner')}
          defaultValue={euro}
          options={[{ value: 'eur', label: t('euro') }]}
        />
        {lifetime && windowEnd('lifetimeFrom', lifetime.from)}
        {lifetime && windowEnd('lifetimeTo', lifetime.to)}
        <div
          className={`flex min-h-11 items-center justify-between gap-x-4 self-end text-base ${lifetime ? 'col-span-full xl:col-span-3' : 'col-span-2 xl:col-span-5'}`}
        >
          {!other && ages.length > 0 && <PartYears selection={selection} />}
          {inUse > 0 && (
            <ButtonLink look="link" href="?" prefetch={false} scroll={false} className="ml-auto">
              {common('form.reset')}
            </ButtonLink>
          )}
        </div>
      </FilterForm>
    </FoldedOnPhone>
  );
}
