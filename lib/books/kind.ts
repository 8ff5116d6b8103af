import type { CostSheet, CostSheetOptions } from '@/lib/cost-sheets/read/read';
import type { FileKind } from '@/lib/file-kind/file-kind';
import { isError, Refusal } from '@/lib/i18n/problem';
import { isCost } from './book-lines';
import { planBooking, rememberBooking, sheetOf, type Booking, type BookingChoices } from './plan-booking';
import { readTrialBalance } from './read/read';

type Answers = CostSheetOptions & { books?: BookingChoices };

export const booksKind: FileKind<'books', { booking: Booking }, CostSheet, object, Answers> = {
  name: 'books',
  async read(workbook, { numberLocale, gsrn, park, year, books }, actor) {
    const choices = { year, ...books };
    const balance = readTrialBalance(workbook, { numberLocale, amountColumn: choices.amountColumn });
    if (!balance) return null;
    if (balance.problems.some(isError)) throw new Refusal(balance.problems);
    const file = workbook.fileName;
    const booking = await planBooking(actor, balance, choices, { gsrn, park });
    try {
      const content = sheetOf(booking, file, !(choices.year ?? balance.year));
      return { summary: { booking }, problems: [...balance.problems, ...content.problems], content };
    } catch (failure) {
      // The booking stays in the report, so that the user can mend it.
      if (!(failure instanceof Refusal)) throw failure;
      return { summary: { booking }, problems: failure.problems.map((problem) => ({ ...problem, file })) };
    }
  },
  describe: ({ booking: { lines, year } }, t) =>
    t('imports.files.books', {
      accounts: lines.filter(isCost).length,
      year: String(year),
    }),
  storedAs: 'costs',
  notAlone: 'booksNotAlone',
  asks: true,
  remember: (tx, actor, { booking }) => rememberBooking(tx, actor, booking),
};
