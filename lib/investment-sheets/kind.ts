import type { FileKind } from '@/lib/file-kind/file-kind';
import { readInvestmentSheet, type InvestmentSheet } from './read';
import { storeInvestmentSheets, type InvestmentChanges } from './store';

export const investmentSheetKind: FileKind<
  'investments',
  { rows: number },
  InvestmentSheet,
  InvestmentChanges
> = {
  name: 'investments',
  read(workbook, { numberLocale }) {
    const content = readInvestmentSheet(workbook, numberLocale);
    return content && { summary: { rows: content.rows.length }, problems: content.problems, content };
  },
  describe: ({ rows }, t) => t('imports.files.investments', { rows }),
  store: storeInvestmentSheets,
  counts: ({ counts }, t) => [{ label: t('imports.changes.investments'), ...counts }],
};
