import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Tag } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import { cellsOf, COLUMNS, isField, type Field } from '@/lib/costs/grid-cells';
import { ratiosOf } from '@/lib/costs/ratios';
import { hasCosts, isItemised } from '@/lib/costs/report';
import { isError, type Problem } from '@/lib/i18n/problem';
import { Cell, type CellContext } from './cell';
import { ComponentPicker } from './component-picker';
import { cellId } from './keyboard';
import { useColumnLabel } from './labels';
import { isChanged, readRow, staysOpen, type Row } from './state';

/** A reviewer's question or exclusion: a tag for the folded card, and the whole of it. */
export interface YearReview {
  year: number;
  tag: ReactNode;
  content: ReactNode;
}

interface YearRowProps {
  row: Row;
  capacityKw: number | null;
  dueYear: number;
  slips: Problem[];
  /** What a click can fill into the year. */
  offers: ReactNode;
  review?: YearReview;
  /** Picks the problems that are ripe to be shown. */
  shows(problem: Problem): boolean;
  /** Whether the year's card is unfolded on a narrow screen. */
  open: boolean;
  onToggle(): void;
  /** Closes an open year, as it stands on the screen. */
  onClose(): void;
  context: CellContext;
}

export function YearRow({
  row,
  capacityKw,
  dueYear,
  slips,
  offers: fills,
  review,
  shows,
  open,
  onToggle,
  onClose,
  context,
}: YearRowProps): ReactNode {
  const t = useTranslations('grid');
  const tCommon = useTranslations('common');
  const locale = useLocale();
  const format = useFormat();
  const label = useColumnLabel();
  const { year, partYear, register } = row.saved;
  const reading = readRow(row, locale);
  const { values } = reading;
  const doubts = slips.filter(({ field }) => !reading.problems.some((problem) => problem.field === field));
  const problems = [...reading.problems, ...doubts].filter(shows);
  const changed = isChanged(row, locale);
  const savedCells = cellsOf(row.saved.values, locale);
  const ratios = ratiosOf(
    staysOpen(row, locale) ? null : (values?.totalOre ?? null),
    values?.productionKwh ?? register?.kwh ?? null,
    capacityKw,
  );
  const marks = { soFar: row.saved.open, running: year > dueYear, part: partYear, share: row.saved.share };
  const mark = (['soFar', 'running', 'part', 'share'] as const).find((each) => marks[each]);
  const note = mark && t(`year.${mark}`);
  const offers = (
    <>
      {row.saved.open && (
        <p>
          {t('year.isOpen', { year: String(year) })}{' '}
          {hasCosts(values) && (
            <Button look="link" onMouseDown={(event) => event.preventDefault()} onClick={onClose}>
              {t('year.close', { year: String(year) })}
            </Button>
          )}
        </p>
      )}
      {fills}
    </>
  );
  const deletes = changed && !values && reading.problems.length === 0;
  const describe = ({ code, values }: Problem): string =>
    (t as (key: string, values: Problem['values']) => string)(`problems.${code}`, values);

  function cell(field: Field): ReactNode {
    const computed = field === 'totalOre' && values !== null && isItemised(values);
    const problem = problems.find((each) => each.field === field);
    return (
      <Cell
        key={field}
        at={{ year, field }}
        text={computed ? format.kroner(values.totalOre) : row.cells[field]}
        placeholder={field === 'productionKwh' && register ? format.number(register.kwh) : undefined}
        computed={computed}
        changed={changed && !computed && row.cells[field] !== savedCells[field]}
        invalid={problem !== undefined && isError(problem)}
        message={problem && describe(problem)}
        context={context}
      />
    );
  }

  return (
    <div
      role="rowgroup"
      id={`year-${year}`}
      className="group/year border-line max-lg:rounded max-lg:border max-lg:px-3 lg:border-b lg:border-l"
    >
      <div role="row" className={`cost-row ${open ? '' : 'max-lg:*:not-first:hidden'}`}>
        <div
          role="rowheader"
          className="max-lg:-order-2 max-lg:col-span-full lg:bg-wash lg:group-focus-within/year:bg-brand-wash"
        >
          <p className="flex h-9 items-center justify-between gap-1 px-1.5 max-lg:hidden">
            <span className="font-semibold">{year}</span>{' '}
            <span className="text-xs leading-3 text-muted">{note}</span>
          </p>
          <button
            type="button"
            aria-expanded={open}
            onClick={onToggle}
            className="flex min-h-14 w-full items-center gap-2 text-left lg:hidden"
          >
            <span className="font-serif text-xl font-semibold">{year}</span>
            <span className="grow text-sm text-muted">{note}</span>
            {changed && <Tag tone={problems.some(isError) ? 'bad' : 'warn'}>{t('year.unsaved')}</Tag>}
            {!changed && review?.tag}
            {!changed && !review && problems.length > 0 && <Tag tone="warn">{t('year.doubtful')}</Tag>}
            {values && (
              <span className="figure whitespace-nowrap">
                {t('kroner', { amount: format.kroner(values.totalOre) })}
              </span>
            )}
            {!values && !changed && year === dueYear && <Tag>{t('year.missing')}</Tag>}
            <span aria-hidden className={`px-1 text-xl text-brand ${open ? '-rotate-90' : 'rotate-90'}`}>
              ›
            </span>
          </button>
        </div>
        <div role="cell" className="col-span-full space-y-2 text-base empty:hidden lg:hidden">
          {offers}
        </div>
        {COLUMNS.map((column) =>
          isField(column) ? (
            cell(column)
          ) : (
            <div key={column} role="cell" className="lg:bg-wash">
              <span className="block text-base lg:hidden">{label(column)}</span>
              <span className="figure block truncate bg-wash px-2.5 leading-11 max-lg:rounded lg:px-1.5 lg:leading-9">
                {format.number(ratios[column], column === 'orePerKwh' ? 1 : 0)}
              </span>
            </div>
          ),
        )}
        {Boolean(values?.repairOre || row.cells.repairComponent) && (
          <ComponentPicker
            year={year}
            text={row.cells.repairComponent}
            changed={row.cells.repairComponent !== savedCells.repairComponent}
            dispatch={context.dispatch}
          />
        )}
        <div
          role="cell"
          className="col-span-full flex items-center justify-between gap-3 pb-3 text-sm lg:hidden"
        >
          <span className="text-muted">
            {values?.productionKwh == null &&
              register &&
              `${label('productionKwh')}: ${tCommon(`productionSource.${register.source}`)}`}
          </span>
          <Button
            look="link"
            className="shrink-0"
            onClick={() => context.dispatch({ type: 'replace', year, values: null })}
          >
            {t('emptyYear', { year: String(year) })}
          </Button>
        </div>
        {review && (
          <div
            role="cell"
            className="col-span-full text-base max-lg:-order-1 lg:border-t"
            // The grid's shortcuts would take undo away from the answer.
            onKeyDown={(event) => event.stopPropagation()}
          >
            {review.content}
          </div>
        )}
      </div>
      <div role="row" className="has-[>:empty]:hidden max-lg:hidden">
        <div role="cell" className="border-t border-r border-line bg-brand-wash px-1.5 py-1 text-sm">
          {offers}
        </div>
      </div>
      {(problems.length > 0 || deletes) && (
        <div role="row" className={deletes ? '' : 'max-lg:hidden'}>
          <div
            role="cell"
            className="border-line pb-2 text-sm font-semibold lg:border-t lg:border-r lg:px-1.5 lg:py-1"
          >
            {deletes && <p className="text-warn">{t('year.deletes', { year: String(year) })}</p>}
            {problems.map((problem) => (
              <p
                key={`${problem.field} ${problem.code}`}
                id={`${cellId({ year, field: problem.field as Field })}-message`}
                className={isError(problem) ? 'text-bad' : 'text-warn'}
              >
                {label(problem.field as Field)} {year}: {describe(problem)}
              </p>
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
