import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice, SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Tag } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import { TARGETS, type BookedLine, type Target } from '@/lib/books/book-lines';
import type { Booking } from '@/lib/books/plan-booking';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { turbineName } from '@/lib/register/turbine-name';
import { mapAccounts } from './actions';
import { UnlessEdited } from './edits';

function Account({ line, marksNew }: { line: BookedLine; marksNew: boolean }): ReactNode {
  const t = useTranslations();
  const { key, number, name, costOre, target, leftOut, bookable, remembered } = line;
  const labelOf = (each: Target): string => {
    if (each === 'leftOut') return t('books.leftOut');
    if (each === 'income') return t('books.income');
    return t(each === 'fullService' ? 'common.fullService' : `common.category.${each}`);
  };
  return (
    <li className="grid grid-cols-[1fr_auto] items-center gap-x-6 gap-y-1 py-2 text-base sm:grid-cols-[1fr_auto_16rem]">
      <p className="min-w-0 wrap-break-word">
        <span className="text-muted tabular-nums">{number}</span> {name}{' '}
        {leftOut && target !== 'income' && <Tag>{t(`books.why.${leftOut}`)}</Tag>}{' '}
        {marksNew && !remembered && bookable && <Tag tone="warn">{t('books.new')}</Tag>}
      </p>
      <p className="figure">{useFormat().kroner(target === 'income' ? 0 - costOre : costOre)}</p>
      {bookable && (
        <div className="max-sm:col-span-2">
          <input type="hidden" name="keys[]" value={key} />
          <select
            name="targets[]"
            defaultValue={target}
            aria-label={t('books.countsAsFor', { account: name })}
            className="input"
          >
            {TARGETS.map((each) => (
              <option key={each} value={each}>
                {labelOf(each)}
              </option>
            ))}
          </select>
        </div>
      )}
    </li>
  );
}

function Turbines({ booking: { candidates, gsrns } }: { booking: Booking }): ReactNode {
  const t = useTranslations('books');
  const format = useFormat();
  return (
    <fieldset>
      <legend className="mb-1 text-base font-semibold">{t('turbines')}</legend>
      <div className="grid max-h-72 gap-2 overflow-y-auto p-1 sm:grid-cols-2">
        {candidates.map((turbine) => (
          <Choice
            key={turbine.gsrn}
            name="gsrns[]"
            value={turbine.gsrn}
            defaultChecked={gsrns.includes(turbine.gsrn)}
            label={turbine.gsrn}
            hint={`${turbineName(turbine, format)} · ${turbine.ownerName}`}
          />
        ))}
      </div>
    </fieldset>
  );
}

/** Every line of a trial balance, counted or not, with the choices that turn it into reports. */
export function Accounts({ id, booking }: { id: string; booking: Booking }): ReactNode {
  const t = useTranslations();
  const { lines, candidates, amountColumns, park, parks = [] } = booking;
  const marksNew = lines.some(({ remembered }) => remembered);
  const partOf = ({ target }: BookedLine): string =>
    target === 'leftOut' ? 'notCounted' : target === 'income' ? target : 'counted';
  const list = (part: 'income' | 'counted' | 'notCounted'): ReactNode =>
    lines.some((line) => partOf(line) === part) && (
      <div>
        <h3 className="border-b border-edge pb-1">{t(`books.${part}`)}</h3>
        <ul className="divide-y divide-line">
          {lines
            .filter((line) => partOf(line) === part)
            .map((line) => (
              <Account key={line.row} line={line} marksNew={marksNew} />
            ))}
        </ul>
      </div>
    );

  return (
    <Section title={t('books.title')} lead={t('books.lead')}>
      <Form action={mapAccounts} values={{ id }} className="max-w-4xl space-y-6">
        <div className="grid items-end gap-4 sm:grid-cols-3">
          <TextField name="year" inputMode="numeric" label={t('common.year')} defaultValue={booking.year} />
          {parks.length > 0 && (
            <SelectField
              name="park"
              label={t('books.park')}
              defaultValue={park ?? 'none'}
              options={[
                ...parks.map(({ id, name }) => ({ value: id, label: name })),
                { value: 'none', label: t('books.noPark') },
              ]}
            />
          )}
          {amountColumns.length > 1 && (
            <SelectField
              name="amountColumn"
              label={t('books.amountColumn')}
              defaultValue={booking.amountColumn}
              options={amountColumns.map(({ index, header }) => ({ value: index, label: header }))}
            />
          )}
          {candidates.length > 1 && (
            <SelectField
              name="split"
              label={t('common.split.label')}
              defaultValue={booking.split}
              options={SPLIT_METHODS.map((value) => ({ value, label: t(`common.split.${value}`) }))}
            />
          )}
        </div>
        {candidates.length > 1 && !park && <Turbines booking={booking} />}
        {list('income')}
        {list('counted')}
        {list('notCounted')}
        <UnlessEdited
          instead={
            <div className="sticky bottom-0 border-t border-line bg-white py-3">
              <Submit>{t('imports.update')}</Submit>
            </div>
          }
        />
      </Form>
    </Section>
  );
}
