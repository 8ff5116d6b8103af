import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { can, type Actor } from '@/lib/access/permissions';
import { holdingsOf } from '@/lib/costs/holdings';
import { CATEGORIES } from '@/lib/costs/report';
import { formatFor } from '@/lib/i18n/format';
import type { ImportReport } from '@/lib/imports/report';
import { parksOf } from '@/lib/owners/parks';
import { turbineName } from '@/lib/register/turbine-name';
import { dueYear } from '@/lib/units/years';
import { Accounts } from './accounts';
import { mapColumns } from './actions';

/** What the files leave open, and only the user can say. */
export async function Questions({
  actor,
  id,
  report,
}: {
  actor: Actor;
  id: string;
  report: ImportReport;
}): Promise<ReactNode> {
  const books = report.files.find((file) => file.kind === 'books');
  if (books) return <Accounts id={id} booking={books.booking} />;

  const all = report.files.flatMap((file) => ('columns' in file && file.columns) || []);
  const columns = [...new Map(all.map((column) => [column.key, column])).values()];
  const lacksTurbine = report.problems.some(({ code }) => code === 'costGsrnColumnMissing');
  const turbines = lacksTurbine ? await holdingsOf(actor, dueYear()) : [];
  const parks = await parksOf(actor, { ownerId: { in: actor.ownerIds } });
  const hasParks = parks.length > 0 || can(actor, 'writeAllCosts');
  if (columns.length + turbines.length === 0) return null;

  const t = await getTranslations();
  const format = formatFor(await getLocale());
  const options = [
    { value: 'ignore', label: t('imports.columns.ignore') },
    ...CATEGORIES.map((value) => ({ value, label: t(`common.category.${value}`) })),
    ...(['total', 'year'] as const).map((value) => ({ value, label: t(`common.${value}`) })),
    { value: 'income', label: t('imports.changes.income') },
    ...(['gsrn', 'owner', 'ownerType'] as const).map((value) => ({
      value,
      label: t(`imports.columns.${value}`),
    })),
    ...(['downtimeHours', 'productionKwh', 'note', 'source'] as const).map((value) => ({
      value,
      label: t(`imports.changes.${value}`),
    })),
    ...(hasParks ? [{ value: 'park', label: t('imports.columns.park') }] : []),
    { value: 'repairComponent', label: t('grid.column.repairComponent') },
  ];

  return (
    <Form action={mapColumns} values={{ id }} className="space-y-5">
      {turbines.length > 0 && (
        <SelectField
          name="gsrn"
          label={t(parks.length > 0 ? 'imports.whichParkOrTurbine' : 'imports.whichTurbine')}
          className="max-w-xl"
          options={[
            ...parks.map(({ id, name }) => ({ value: id, label: name })),
            ...turbines.map((turbine) => ({
              value: turbine.gsrn,
              label: `${turbine.gsrn} · ${turbineName(turbine, format)}`,
            })),
          ]}
        />
      )}
      {columns.length > 0 && (
        <Section title={t('imports.columns.title')} lead={t('imports.columns.lead')}>
          <div className="grid items-end gap-5 sm:grid-cols-2 lg:grid-cols-3">
            {columns.map(({ key, header, samples, choice }) => (
              <div key={key}>
                <input type="hidden" name="keys[]" value={key} />
                <SelectField
                  name="columns[]"
                  label={header || '–'}
                  hint={t('imports.columns.samples', { samples: samples.join(' · ') })}
                  options={options}
                  defaultValue={choice ?? 'ignore'}
                />
              </div>
            ))}
          </div>
        </Section>
      )}
      <Submit>{t('imports.update')}</Submit>
    </Form>
  );
}
