import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Choice, SelectField, type Option } from '@/components/ui/fields';
import { FilterForm } from '@/components/ui/filter-form';
import { FoldedOnPhone } from '@/components/ui/folded-on-phone';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { everyNumberIn, type Extent, type Span } from '@/lib/statistics/extent';
import type { Currency } from '@/lib/statistics/money';
import { OWNER_CHOICES, type Selection } from '@/lib/statistics/selection';

interface FiltersProps {
  selection: Selection;
  pricesOf?: number;
  currency: Currency;
  extent: Extent;
  priceYears: Span;
}

type Value = Option['value'];

/** An address can name a value that no report has. The field must still show what is in force. */
function including<Item extends Value>(values: Item[], chosen: Item | undefined): Item[] {
  return chosen === undefined || values.includes(chosen) ? values : [chosen, ...values];
}

export function Filters({ selection, pricesOf, currency, extent, priceYears }: FiltersProps): ReactNode {
  const t = useTranslations('analysis.filters');
  const common = useTranslations('common');
  const ages = everyNumberIn({ first: 0, last: extent.oldestAge });
  const years = everyNumberIn(extent.years);
  const euro = currency === 'eur' ? currency : undefined;
  const inUse = Object.values({ ...selection, pricesOf, euro }).filter((value) => value !== undefined).length;

  function select<Item extends Value>(
    name: Exclude<keyof Selection, 'partYears'>,
    values: readonly Item[],
    labelOf: (value: Item) => string = String,
  ): ReactNode {
    const chosen = selection[name] as Item | undefined;
    return (
      <SelectField
        name={name}
        label={t(name)}
        blank={common('form.all')}
        defaultValue={chosen}
        options={including([...values], chosen).map((value) => ({ value, label: labelOf(value) }))}
      />
    );
  }

  return (
    <FoldedOnPhone label={t('toggle', { inUse })}>
      <FilterForm
        label={t('label')}
        className="grid grid-cols-2 gap-x-4 gap-y-3 rounded bg-wash p-4 md:grid-cols-4 xl:grid-cols-8"
      >
        {select('site', SITES, (site) => common(`site.${site}`))}
        {select('size', SIZE_CLASSES)}
        {select('ownerType', OWNER_CHOICES, (type) =>
          type === 'private' ? t('private') : common(`ownerType.${type}`),
        )}
        {select('make', extent.makes)}
        {select('ageFrom', ages)}
        {select('ageTo', ages)}
        {select('yearFrom', years)}
        {select('yearTo', years)}
        <SelectField
          name="prices"
          label={t('prices')}
          className="xl:col-span-2"
          blank={t('nominal')}
          defaultValue={pricesOf}
          options={including(everyNumberIn(priceYears).reverse(), pricesOf).map((year) => ({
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
        <div className="col-span-2 flex min-h-11 flex-wrap items-center justify-between gap-x-4 gap-y-2 self-end text-base xl:col-span-5">
          <Choice name="partYears" value="1" label={t('partYears')} defaultChecked={selection.partYears} />
          {inUse > 0 && (
            <ButtonLink look="link" href="?" prefetch={false} scroll={false}>
              {common('form.reset')}
            </ButtonLink>
          )}
        </div>
      </FilterForm>
    </FoldedOnPhone>
  );
}
