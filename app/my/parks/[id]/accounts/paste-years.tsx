'use client';

import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useColumnLabel, useFieldText } from '@/components/cost-grid/labels';
import { PasteReport } from '@/components/cost-grid/paste-report';
import { useLeaveWarning } from '@/components/cost-grid/use-leave-warning';
import { TextArea } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { FormAction } from '@/components/ui/outcome';
import { Table } from '@/components/ui/table';
import { useSlips } from '@/components/year-form/use-slips';
import { planYearsPaste } from '@/lib/cost-sheets/paste/short-form';
import { cellsWith, FIELDS, isText, readCells, type Field } from '@/lib/costs/grid-cells';
import type { ReportValues } from '@/lib/costs/report';
import type { SlipBasis } from '@/lib/costs/slip-basis';
import { isError, type Problem } from '@/lib/i18n/problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { yearRanges } from '@/lib/units/years';
import { saveYears } from './actions';

interface StoredYear {
  year: number;
  whole: ReportValues | null;
  seen: Record<string, number>;
  slipBasis: SlipBasis;
}

interface PasteYearsProps {
  parkId: string;
  /** Newest first. */
  years: StoredYear[];
  /** Where a block without years begins. */
  year: number;
}

/** Several of a park's years from a spreadsheet, shown as they will be before all are saved. */
export function PasteYears({ parkId, years, year: topYear }: PasteYearsProps): ReactNode {
  const t = useTranslations();
  const problemText = useTranslations('problems') as (key: string, values: Problem['values']) => string;
  const [locale, label, show, slipsIn] = [useLocale(), useColumnLabel(), useFieldText(), useSlips('park')];
  const [text, setText] = useState('');
  useLeaveWarning(text !== '', t('grid.leave'));

  const describe = ({ code, values }: Problem): string => problemText(code, values);
  const target = {
    years: years.map(({ year }) => year),
    at: { year: topYear, field: 'repairOre' as const },
    locale,
  };
  const plan = text.trim() ? planYearsPaste(parseClipboard(text), target) : null;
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

  const save: FormAction = async () => {
    const changes = rows.map(({ year, values, seen }) => ({ year, whole: values, seen }));
    const outcome = await saveYears({ parkId, years: changes });
    if (!outcome.ok) return outcome;
    setText('');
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
          {!isWrong && <Submit data-saves>{t('yearForm.save', { year: pastedYears })}</Submit>}
        </>
      )}
    </Form>
  );
}
