import { range } from 'd3-array';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice, SelectField, type Option } from '@/components/ui/fields';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import type { Extent } from '@/lib/statistics/extent';
import { OWNER_CHOICES, type Selection } from '@/lib/statistics/selection';

type Value = Option['value'];

interface Props {
  selection: Selection;
  /** Goes before each field's name. */
  prefix?: string;
}

/** An address can name a value that no report has. The field must still show what is in force. */
export function including<Item extends Value>(values: Item[], chosen: Item | undefined): Item[] {
  return chosen === undefined || values.includes(chosen) ? values : [chosen, ...values];
}

export function SelectionFields({ selection, extent, prefix = '' }: Props & { extent: Extent }): ReactNode {
  const t = useTranslations('analysis.filters');
  const common = useTranslations('common');
  const ages = range((extent.oldestAge ?? -1) + 1);
  const years = range(extent.years.first, extent.years.last + 1);
  const { unknown } = selection;

  function select<Item extends Value>(
    name: Exclude<keyof Selection, 'partYears' | 'unknown'>,
    values: readonly Item[],
    labelOf: (value: Item) => string = String,
  ): ReactNode {
    const chosen = selection[name] as Item | undefined;
    return (
      <SelectField
        name={prefix + name}
        label={t(name)}
        blank={common('form.all')}
        defaultValue={chosen}
        options={including([...values], chosen).map((value) => ({ value, label: labelOf(value) }))}
      />
    );
  }

  return (
    <>
      {select('site', SITES, (site) => common(`site.${site}`))}
      {select('size', SIZE_CLASSES)}
      {select('ownerType', OWNER_CHOICES, (type) =>
        type === 'private' ? t('private') : common(`ownerType.${type}`),
      )}
      {select('make', extent.makes)}
      {ages.length > 0 && select('ageFrom', ages)}
      {ages.length > 0 && select('ageTo', ages)}
      {select('yearFrom', years)}
      {select('yearTo', years)}
      {unknown && (
        <div className="col-span-full text-base">
          <Choice name={`${prefix}unknown`} value={unknown} label={t(`unknown.${unknown}`)} defaultChecked />
        </div>
      )}
    </>
  );
}

export function PartYears({ selection, prefix = '' }: Props): ReactNode {
  const t = useTranslations('analysis.filters');
  return (
    <Choice
      name={`${prefix}partYears`}
      value="1"
      label={t('partYears')}
      defaultChecked={selection.partYears}
    />
  );
}
