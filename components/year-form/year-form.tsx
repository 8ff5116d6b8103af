'use client';

import { unstable_rethrow } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ClipboardEvent, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Guidance } from '@/components/cost-grid/guidance';
import { useColumnLabel } from '@/components/cost-grid/labels';
import { PasteReport } from '@/components/cost-grid/paste-report';
import { useLeaveWarning } from '@/components/cost-grid/use-leave-warning';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { Message, Outcome } from '@/components/ui/outcome';
import { useFormat } from '@/components/use-format';
import type { PastePlan } from '@/lib/cost-sheets/paste/plan';
import {
  cellsOf,
  isAmount,
  isText,
  readCells,
  showValue,
  tidyCell,
  type Cells,
  type Field,
} from '@/lib/costs/grid-cells';
import {
  CATEGORY_FIELDS,
  hasCosts,
  isItemised,
  REPAIR_COMPONENTS,
  type ReportValues,
} from '@/lib/costs/report';
import { isError, type Problem } from '@/lib/i18n/problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { FigureRow } from './figure-row';

const AMOUNTS = [...CATEGORY_FIELDS, 'totalOre', 'incomeOre'] as const;

const saveButton = {
  'data-saves': true,
  className: 'px-7 max-sm:w-full',
  // Leaving a field can bring up a warning, which would move the button in mid-click.
  onMouseDown: (event: MouseEvent) => event.preventDefault(),
};

export interface Saving {
  /** The amounts are the year's so far. */
  open: boolean;
  /** The children asked for it, and not a button. */
  overrules: boolean;
}

interface YearFormProps {
  year: number;
  /** Left out for a park. */
  gsrn?: string;
  /** What the fields start from. Give the form a new `key` to start again. */
  values: ReportValues | null;
  /** They are an open year's bills so far. */
  open?: boolean;
  /** The year may not be whole yet, so the owner chooses between closing it and saving it so far. */
  mayStayOpen?: boolean;
  /** The year before. */
  previous: ReportValues | null;
  asksProduction: boolean;
  slipsIn?(values: ReportValues): Message[];
  save(values: ReportValues, how: Saving): Promise<Outcome<unknown>>;
  /** Something among the children is not saved. */
  hasOtherChanges?: boolean;
  onEdit?(): void;
  /** Stands above the button, and is given the year as it is typed. */
  children?(values: ReportValues | null, overrule: () => void): ReactNode;
}

/** One year of a turbine or a park. It needs the messages `yearForm`, `grid` and `problems`. */
export function YearForm(props: YearFormProps): ReactNode {
  const { year, gsrn, open, mayStayOpen, previous, asksProduction, slipsIn, save, onEdit, children } = props;
  const t = useTranslations();
  const describe = useTranslations('problems') as (key: string, values: Problem['values']) => string;
  const [locale, format, label] = [useLocale(), useFormat(), useColumnLabel()];
  const [form, setForm] = useState<HTMLFormElement | null>(null);
  const [start] = useState(props.values);
  const [typed, setTyped] = useState<Partial<Cells>>({});
  const [typing, setTyping] = useState<Field | null>(null);
  const [pasted, setPasted] = useState<{ plan: PastePlan; before: Partial<Cells> } | null>(null);
  const [status, setStatus] = useState<'untouched' | 'changed' | 'tried' | 'saving' | 'saved'>('untouched');
  const [failures, setFailures] = useState<Message[]>([]);
  const [staysOpen, setStaysOpen] = useState(false);

  const soFar = open ? cellsOf(start, locale) : null;
  const cells = { ...cellsOf(start, locale), ...(open && !hasCosts(start) && { totalOre: '' }), ...typed };
  const { values, problems } = readCells(cells, start, locale);
  const errors = problems.filter((problem) => isError(problem) && problem.code !== 'amountRequired');
  const slips = (values && slipsIn?.(values)) ?? [];
  const isInUse = (field: Field): boolean => field in typed || cells[field] !== '';
  const fields: Field[] = [
    ...AMOUNTS,
    ...(['productionKwh', 'downtimeHours', 'note', 'source'] as const).filter(
      (field) =>
        isInUse(field) ||
        (field === 'productionKwh' && asksProduction) ||
        (field === 'note' && cells.otherOre),
    ),
  ];
  const isUnsaved = (status !== 'untouched' && status !== 'saved') || Boolean(props.hasOtherChanges);
  useLeaveWarning(isUnsaved, t('grid.leave'), { byQuery: true });

  function change(next: Partial<Cells>): void {
    setTyped((now) => ({ ...now, ...next }));
    setStatus((now) => (now === 'saving' ? now : 'changed'));
    setFailures([]);
    setPasted(null);
    onEdit?.();
  }

  async function paste(field: Field, event: ClipboardEvent): Promise<void> {
    const copied = event.clipboardData.getData('text/plain');
    if (isText(field) || !/[\t\r\n]/.test(copied)) return;
    event.preventDefault();
    const { planFormPaste } = await import('@/lib/cost-sheets/paste/short-form');
    const target = { gsrn, years: [year], at: { year, field }, locale };
    const plan = planFormPaste(parseClipboard(copied), target, fields);
    change(Object.fromEntries(plan.edits.map(({ field, text }) => [field, tidyCell(field, text, locale)])));
    setTyping(null);
    setPasted({ plan, before: typed });
  }

  function showFirstError(): void {
    const wrong = form?.querySelector<HTMLElement>('[aria-invalid=true]');
    wrong?.focus({ preventScroll: true });
    wrong?.scrollIntoView({ block: 'center' });
  }

  async function submit(how: Saving): Promise<void> {
    if (status === 'saving') return;
    const isReady = values !== null && errors.length === 0;
    flushSync(() => {
      setTyping(null);
      setStaysOpen(how.open);
      setStatus(isReady ? 'saving' : 'tried');
    });
    if (!isReady) return showFirstError();
    const outcome = await save(values, how).catch((failure: unknown) => {
      unstable_rethrow(failure);
      return { ok: false as const, messages: [{ text: t('common.form.unreachable') }] };
    });
    flushSync(() => {
      setStatus(outcome.ok ? 'saved' : 'tried');
      setFailures(outcome.ok ? [] : outcome.messages);
    });
    showFirstError();
  }

  /** Saving closes the year, so Enter goes on to the next field instead. */
  function goOn(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const stops = [...form!.querySelectorAll<HTMLElement>('input:read-write, [type=submit]')];
    const follows = (stop: HTMLElement): boolean =>
      Boolean((event.target as Node).compareDocumentPosition(stop) & Node.DOCUMENT_POSITION_FOLLOWING);
    stops.find((stop) => follows(stop) && !stop.closest('details:not([open])'))?.focus();
  }

  /** A figure that is half typed, or the sum of a year that is half filled, is not yet wrong. */
  function messageOn(field: Field): { text: string; isError: boolean } | undefined {
    const failure = failures.find((each) => each.field === field);
    if (failure) return { text: failure.text, isError: true };
    if (field === typing) return undefined;
    if (field === 'repairOre' && status === 'tried' && !values && errors.length === 0) {
      return { text: t('yearForm.amountRequired'), isError: true };
    }
    const problem = problems.find((each) => each.field === field && each.code !== 'amountRequired');
    if (problem) return { text: describe(problem.code, problem.values), isError: isError(problem) };
    const slip = slips.find((each) => each.field === field);
    return slip && !(field === 'totalOre' && typing) ? { text: slip.text, isError: false } : undefined;
  }

  function asideOf(field: Field): string {
    const before = isText(field) ? '' : showValue(field, previous?.[field], locale);
    const billed = isAmount(field) && (field === 'incomeOre' || hasCosts(start)) && soFar?.[field];
    return [
      before && `${year - 1}: ${before}`,
      billed && t('yearForm.soFar', { amount: billed }),
      field === 'productionKwh' && asksProduction && t('yearForm.noProduction'),
      field === 'totalOre' && !before && !(values && isItemised(values)) && t('yearForm.orTotal'),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  function row(field: Field): ReactNode {
    const isSum = field === 'totalOre' && values !== null && isItemised(values);
    const hasOwnLabel = field === 'incomeOre' || field === 'productionKwh' || field === 'downtimeHours';
    return (
      <div key={field} className={field === 'totalOre' ? 'border-y border-line py-1.5' : undefined}>
        <FigureRow
          label={hasOwnLabel ? t(`yearForm.label.${field}`) : label(field)}
          aside={asideOf(field)}
          text={isSum ? format.kroner(values.totalOre) : cells[field]}
          isAmount={isAmount(field)}
          inputMode={isText(field) ? 'text' : 'decimal'}
          readOnly={isSum || status === 'saving'}
          message={messageOn(field)}
          onType={(text) => {
            change({ [field]: text });
            setTyping(field);
          }}
          onBlur={() => {
            setTyping(null);
            if (field in typed)
              setTyped((now) => ({ ...now, [field]: tidyCell(field, cells[field], locale) }));
          }}
          onPaste={(event) => void paste(field, event)}
        />
      </div>
    );
  }

  const general = failures.filter(({ field }) => !fields.some((each) => each === field));
  return (
    <form
      ref={setForm}
      // Sends nothing, and so loses nothing, until the page's scripts have loaded.
      method="dialog"
      noValidate
      className="max-w-lg space-y-4"
      onKeyDown={goOn}
      onSubmit={(event) => {
        event.preventDefault();
        void submit({ open: false, overrules: false });
      }}
    >
      <div className="space-y-1.5">{fields.map(row)}</div>
      {gsrn && (cells.repairOre || cells.repairComponent) && (
        <SelectField
          name="repairComponent"
          label={label('repairComponent')}
          optional
          blank={t('grid.noComponent')}
          options={REPAIR_COMPONENTS.map((value) => ({ value, label: t(`grid.component.${value}`) }))}
          value={cells.repairComponent}
          onChange={({ target }) => change({ repairComponent: target.value })}
        />
      )}
      {pasted && (
        <PasteReport
          plan={pasted.plan}
          onUndo={() => {
            setTyped(pasted.before);
            setPasted(null);
          }}
        />
      )}
      {children?.(values, () => void submit({ open: staysOpen, overrules: true }))}
      {general.length > 0 && (
        <Notice tone="bad" role="alert">
          {general.map(({ text }) => text).join(' ')}
        </Notice>
      )}
      {mayStayOpen && <p className="text-base">{t('yearForm.wholeOrSoFar', { year: String(year) })}</p>}
      <div className="flex flex-wrap gap-3">
        <Button type="submit" {...saveButton} aria-busy={status === 'saving' && !staysOpen}>
          {t(open || mayStayOpen ? 'yearForm.saveAndClose' : 'yearForm.save', { year: String(year) })}
        </Button>
        {mayStayOpen && (
          <Button
            look="secondary"
            {...saveButton}
            aria-busy={status === 'saving' && staysOpen}
            onClick={() => void submit({ open: true, overrules: false })}
          >
            {t('yearForm.saveSoFar')}
          </Button>
        )}
      </div>
      <Guidance fields={AMOUNTS} />
    </form>
  );
}
