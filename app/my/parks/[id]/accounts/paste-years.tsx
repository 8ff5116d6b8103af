'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useColumnLabel, useFieldText } from '@/components/cost-grid/labels';
import { PasteReport } from '@/components/cost-grid/paste-report';
import { useLeaveWarning } from '@/components/cost-grid/use-leave-warning';
import { Choice, TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { FormAction } from '@/components/ui/outcome';
import { Table } from '@/components/ui/table';
import { useSlips } from '@/components/year-form/use-slips';
import { planYearsPaste } from '@/lib/cost-sheets/paste/short-form';
import { cellsWith, FIELDS, isText, readCells, type Field } from '@/lib/costs/grid-cells';
import { isError, type Problem } from '@/lib/i18n/problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { dueYear, yearRanges } from '@/lib/units/years';
import { readYears, saveYears } from './actions';
import { useParkRead, type ParkVersion } from './use-park-read';

interface PasteYearsProps extends ParkVersion {
  /** Where a block without years begins. */
  year: number;
}

/** Several of a park's years from a spreadsheet, shown as they will be before all are saved. */
export function PasteYears({ year: topYear, ...park }: PasteYearsProps): ReactNode {
  const t = useTranslations();
  const problemText = useTranslations('problems') as (key: string, values: Problem['values']) => string;
  const [locale, label, show, slipsIn] = [useLocale(), useColumnLabel(), useFieldText(), useSlips('park')];
  const [text, setText] = useState('');
  const [isWhole, setIsWhole] = useState(false);
  const { data: years = [], failure } = useParkRead(readYears, park, text !== '');
  useLeaveWarning(text !== '', t('grid.leave'));

  const describe = ({ code, values }: Problem): string => problemText(code, values);
  const target = {
    years: years.map(({ year }) => year),
    at: { year: topYear, field: 'repairOre' as const },
    locale,
  };
  const plan = text.trim() && years.length > 0 ? planYearsPaste(parseClipboard(text), target) : null;
  const rows = years.flatMap((stored) => {
    const edits = plan?.edits.filter(({ year }) => year === stored.year) ?? [];
    if (edits.every((edit) => !edit.text)) return [];
    return { ...stored, ...readCells(cellsWith(stored.whole, edits, locale), stored.whole, locale) };
  });
  const isWrong = rows.some(({ values, problems }) => !values || problems.some(isError));
  const remarks = rows.flatMap(({ year, values, problems, slipBasis }) =>
    [
      ...problems.map((problem) => ({ field: problem.field, text: describe(problem) })),
      ...(values ? slipsIn(slipBasis, year, values) : []),
    ].map(({ field, text }) => `${label(field as Field)} ${year}: ${text}`),
  );
  const pastedYears = yearRanges(rows.map(({ year }) => year));
  const running = rows.find(({ year }) => year > dueYear())?.year;

  const save: FormAction = async () => {
    const changes = rows.map(({ year, values, seen }) => ({
      year,
      whole: values,
      seen,
      open: year === running && !isWhole,
    }));
    const outcome = await saveYears({ parkId: park.parkId, years: changes });
    if (!outcome.ok) return outcome;
    setText('');
    setIsWhole(false);
    const saved = `${t('grid.saved', { years: pastedYears })}.`;
    return { ok: true, data: { text: [saved, ...outcome.data.map(describe)].join(' ') } };
  };

  return (
    <Form action={save} className="space-y-4">
      <TextArea
        name="block"
        className="max-w-2xl"
        label={t('yearForm.park.pasteLabel')}
        hint={t('yearForm.park.pasteHint')}
        wrap="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {failure && (
        <Notice tone="bad" role="alert">
          {failure}
        </Notice>
      )}
      {plan && <PasteReport plan={plan} />}
      {rows.length > 0 && (
        <>
          <Table
            label={t('yearForm.park.pasted')}
            rows={rows}
            columns={[
              { header: t('common.year'), cell: ({ year }) => year },
              ...FIELDS.filter((field) => rows.some(({ values }) => values?.[field] != null)).map(
                (field) => ({
                  header: label(field),
                  numeric: !isText(field),
                  cell: ({ values }: (typeof rows)[number]) => show(values, field),
                }),
              ),
              rows.some(({ whole }) => whole) && {
                header: t('yearForm.park.replaces'),
                numeric: true,
                cell: ({ whole }) => show(whole, 'totalOre'),
              },
            ]}
          />
          {remarks.length > 0 && (
            <Notice tone={isWrong ? 'bad' : 'warn'}>
              {remarks.map((remark) => (
                <p key={remark}>{remark}</p>
              ))}
            </Notice>
          )}
          {running && (
            <Choice
              label={t('yearForm.park.isWhole', { year: String(running) })}
              hint={t('yearForm.park.isWholeHint')}
              checked={isWhole}
              onChange={({ target }) => setIsWhole(target.checked)}
            />
          )}
          {!isWrong && <Submit data-saves>{t('yearForm.save', { year: pastedYears })}</Submit>}
        </>
      )}
    </Form>
  );
}
