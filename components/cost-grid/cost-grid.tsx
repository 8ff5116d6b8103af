'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useReducer, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { planPaste } from '@/lib/cost-sheets/paste/paste';
import { type PastePlan } from '@/lib/cost-sheets/paste/plan';
import type { Field, Position } from '@/lib/costs/grid-cells';
import type { Revision } from '@/lib/costs/history';
import type { Prepayment } from '@/lib/costs/prepayments';
import type { TurbineWithCosts } from '@/lib/costs/turbine-costs';
import { isError, type Problem } from '@/lib/i18n/problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { yearRanges } from '@/lib/units/years';
import { AfterSaving, type YearRemark } from './after-saving';
import { Conflict } from './conflict';
import { CellGuidance, Guidance } from './guidance';
import { HeaderRow } from './header-row';
import { History } from './history';
import { focusCell, shortcutOf, uncover } from './keyboard';
import { Offers } from './offers';
import { PasteReport } from './paste-report';
import { slipsIn } from './row-drafts';
import { gridReducer, initialState, isChanged, readRow, type GridEvent, type Row } from './state';
import { Tools, type ToolActions } from './tools';
import { useLeaveWarning } from './use-leave-warning';
import { useSaving, type GridActions } from './use-saving';
import { YearRow, type YearReview } from './year-row';
import './grid.css';

interface CostGridProps {
  turbine: TurbineWithCosts;
  revisions: Revision[];
  prepayments: Prepayment[];
  remarks: YearRemark[];
  reviews: YearReview[];
  dueYear: number;
  /** The year that the user came to report. */
  startYear?: number;
  actions: GridActions & ToolActions;
}

export function CostGrid({
  turbine,
  revisions,
  prepayments,
  remarks,
  reviews,
  dueYear,
  startYear,
  actions,
}: CostGridProps): ReactNode {
  const t = useTranslations('grid');
  const locale = useLocale();
  const [state, reduce] = useReducer(gridReducer, null, () => initialState(turbine.years, locale));
  const { rows, typing } = state;
  const years = rows.map(({ saved }) => saved.year);
  const [cursor, setCursor] = useState<Position | null>(null);
  const likelyYear = startYear ?? years.find((year) => year <= dueYear) ?? years[0];
  const [openYear, setOpenYear] = useState(likelyYear);
  const [pasted, setPasted] = useState<{
    at: Position;
    text: string;
    plan: PastePlan;
    changed: boolean;
  } | null>(null);
  const [triedToSave, setTriedToSave] = useState(false);
  const [showsRemark, setShowsRemark] = useState(false);
  const saveBar = useRef<HTMLDivElement>(null);
  const saving = useSaving(turbine.gsrn, actions, state, dispatch);
  const changed = rows.filter((row) => isChanged(row, locale));
  const changedYears = yearRanges(changed.map(({ saved }) => saved.year));
  const blocked = triedToSave && firstError(changed) !== undefined;
  const cursorRow = rows.find(({ saved }) => saved.year === cursor?.year);

  useLeaveWarning(changed.length > 0, t('leave'));
  useEffect(() => {
    if (document.activeElement === document.body) focusCell({ year: startYear, field: 'repairOre' });
  }, [startYear]);

  useEffect(() => uncover(cursor, saveBar.current), [cursor, blocked]);

  function dispatch(event: GridEvent): void {
    if (event.type !== 'leave') setPasted(null);
    if (event.type === 'saved') setShowsRemark(true);
    reduce(event);
  }

  function firstError(among: Row[]): Position | undefined {
    return among.flatMap((row) =>
      readRow(row, locale)
        .problems.filter(isError)
        .map(({ field }) => ({ year: row.saved.year, field: field as Field })),
    )[0];
  }

  function save(toSave: Row[]): void {
    const wrong = firstError(toSave);
    flushSync(() => {
      dispatch({ type: 'leave' });
      setTriedToSave(wrong !== undefined);
      if (wrong) setOpenYear(wrong.year);
    });
    if (wrong) focusCell(wrong);
    else if (toSave.length > 0) saving.save(toSave);
  }

  function paste(at: Position, text: string, literally = false): void {
    const plan = planPaste(parseClipboard(text), { gsrn: turbine.gsrn, years, at, locale }, literally);
    const fill = { type: 'fill', edits: plan.edits } as const;
    if (literally && pasted?.changed) dispatch({ type: 'undo' });
    dispatch(fill);
    setPasted({ at, text, plan, changed: gridReducer(state, fill).undo !== state.undo });
  }

  /** The remark lies over the grid, so it gives way when the user goes back to the cells. */
  function enter(position: Position): void {
    setCursor(position);
    setShowsRemark(false);
  }

  function toggle(year: number): void {
    flushSync(() => setOpenYear(year === openYear ? undefined : year));
    // The card that folds away above would otherwise pull this one out of view.
    if (year !== openYear) document.getElementById(`year-${year}`)?.scrollIntoView();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    if (!shortcut) return;
    event.preventDefault();
    if (shortcut === 'save') save(changed);
    else dispatch({ type: shortcut });
  }

  /** A figure that is half typed, or a year that is half filled, is not yet wrong. */
  function isDueToShow(year: number, { field, code }: Problem): boolean {
    if (code === 'amountRequired') return triedToSave || cursor?.year !== year;
    const isPartialSum =
      field === 'totalOre' && code.startsWith('slip') && cursor?.year === year && cursor.field !== field;
    if (isPartialSum) return !changed.some(({ saved }) => saved.year === year);
    return typing?.year !== year || typing.field !== field;
  }

  function status(): string {
    if (saving.pending) return t('saving');
    if (changed.length > 0) return t('unsaved', { years: changedYears });
    return saving.savedYears.length > 0
      ? t('saved', { years: yearRanges(saving.savedYears) })
      : t('unchanged');
  }

  return (
    <div className="space-y-10" onKeyDown={onKeyDown}>
      <div className="space-y-4">
        <div className="space-y-1">
          <Guidance />
          <Tools
            gsrn={turbine.gsrn}
            state={state}
            prepayments={prepayments}
            year={likelyYear}
            actions={actions}
            dispatch={dispatch}
          />
        </div>
        {rows.map(
          ({ conflict, ...row }) =>
            conflict && (
              <Conflict
                key={conflict.year}
                year={conflict.year}
                mine={readRow({ ...row, conflict }, locale).values}
                theirs={conflict.values}
                revision={revisions.find(
                  ({ year, version }) => year === conflict.year && version === conflict.version,
                )}
                disabled={saving.pending}
                onKeepMine={() => save([{ ...row, saved: conflict, conflict: null }])}
                onTakeTheirs={() => dispatch({ type: 'takeTheirs', year: conflict.year })}
              />
            ),
        )}
        <div
          role="table"
          aria-label={t('title')}
          className="max-lg:space-y-2 lg:text-[0.8125rem] xl:text-[0.9375rem]"
        >
          <HeaderRow />
          {rows.map((row) => (
            <YearRow
              key={row.saved.year}
              row={row}
              capacityKw={turbine.capacityKw}
              dueYear={dueYear}
              slips={slipsIn(row, state, turbine)}
              offers={
                <Offers
                  row={row}
                  state={state}
                  prepayments={prepayments}
                  dueYear={dueYear}
                  dispatch={dispatch}
                />
              }
              review={reviews.find(({ year }) => year === row.saved.year)}
              shows={(problem) => isDueToShow(row.saved.year, problem)}
              open={row.saved.year === openYear}
              onToggle={() => toggle(row.saved.year)}
              onClose={() => save([row])}
              context={{ years, dispatch, onFocus: enter, onPaste: paste }}
            />
          ))}
        </div>
        <div
          ref={saveBar}
          className="sticky bottom-0 z-20 space-y-2 border-t border-edge bg-white py-2 lg:py-3 print:hidden"
        >
          <AfterSaving
            remarks={showsRemark && changed.length === 0 ? remarks : []}
            saved={rows.map(({ saved }) => saved).filter(({ year }) => saving.savedYears.includes(year))}
            onClose={() => setShowsRemark(false)}
          />
          {pasted && (
            <PasteReport plan={pasted.plan} onLiterally={() => paste(pasted.at, pasted.text, true)} />
          )}
          {changed.length > 0 && (blocked || saving.failures.length > 0) && (
            <Notice tone="bad" role="alert">
              <p className="text-base">{blocked ? t('mendErrors') : saving.failures.join(' ')}</p>
            </Notice>
          )}
          <div className="flex items-center gap-x-8 gap-y-2 max-lg:flex-wrap">
            <div className={`grow max-lg:w-full max-lg:empty:hidden ${blocked ? 'max-lg:hidden' : ''}`}>
              {cursor && cursorRow && (
                <CellGuidance
                  field={cursor.field}
                  saved={cursorRow.saved}
                  onEmpty={() => dispatch({ type: 'replace', year: cursor.year, values: null })}
                />
              )}
            </div>
            <div className="flex shrink-0 items-center gap-3 max-lg:w-full">
              <p
                role="status"
                className={`grow text-sm font-semibold lg:max-w-56 lg:text-right lg:text-base ${changed.length > 0 ? 'text-warn' : 'text-good'}`}
              >
                {status()}
              </p>
              <Button
                look="secondary"
                disabled={state.undo.length === 0}
                onClick={() => dispatch({ type: 'undo' })}
              >
                {t('undo')}
              </Button>
              <Button
                className="px-7"
                aria-busy={saving.pending}
                // Leaving a cell can bring up a warning, which would move the button in mid-click.
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => save(changed)}
              >
                {t('save')}
              </Button>
            </div>
          </div>
        </div>
      </div>
      <History revisions={revisions} disabled={saving.pending} onRestore={saving.restore} />
    </div>
  );
}
