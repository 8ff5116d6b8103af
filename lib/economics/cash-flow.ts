import { annuity } from './finance';

type Depreciation = { decliningRate: number } | { linearYears: number };

export interface Investment {
  /** Paid at the end of this year, 0 being now, and depreciated from the next. */
  year: number;
  amount: number;
  /** Without it, the amount is never deducted. */
  depreciation?: Depreciation;
}

/** Drawn now. An annuity has equal payments; a serial loan, equal repayments. */
interface Loan {
  amount: number;
  rate: number;
  years: number;
  kind: 'annuity' | 'serial';
}

/** Nominal amounts in any one currency. Rates are fractions. */
export interface Plan {
  /** For year 1 and on. Its length is the plan's life. */
  revenue: readonly number[];
  operatingCost: readonly number[];
  investments?: readonly Investment[];
  /** Residual value less decommissioning, in the last year. It is taxed. */
  endValue?: number;
  /** A loss is offset against other income at once. */
  taxRate?: number;
  /**
   * What is left to depreciate is deducted in the last year. With this rate, a declining balance is
   * instead worth the present value of its deductions for ever after.
   */
  leftoverDiscountRate?: number;
  loans?: readonly Loan[];
}

export interface CashFlowYear {
  year: number;
  revenue: number;
  operatingCost: number;
  ebitda: number;
  depreciation: number;
  ebit: number;
  investment: number;
  endValue: number;
  beforeTax: number;
  /** As if there were no loans, and in the last year less the tax value of what is left to depreciate. */
  tax: number;
  afterTax: number;
  interest: number;
  /** Negative in year 0, when the loans are drawn. What is still owed is repaid in the last year. */
  repayment: number;
  /** After tax and loans, with the interest deducted. */
  toEquity: number;
}

/** Enters the investment in the rows, and returns the deduction that its remaining balance is worth at the end. */
function invest(
  rows: CashFlowYear[],
  { year, amount, depreciation }: Investment,
  leftoverRate?: number,
): number {
  if (!rows[year]) return 0;
  rows[year].investment += amount;
  if (!depreciation) return 0;

  const declines = 'decliningRate' in depreciation;
  let balance = amount;
  for (const row of rows.slice(year + 1)) {
    const part = declines
      ? balance * depreciation.decliningRate
      : Math.min(balance, amount / depreciation.linearYears);
    row.depreciation += part;
    balance -= part;
  }
  if (!declines || leftoverRate === undefined) return balance;
  const { decliningRate } = depreciation;
  return decliningRate === 0 ? 0 : (balance * decliningRate) / (Math.max(0, leftoverRate) + decliningRate);
}

function borrow(rows: CashFlowYear[], { amount, rate, years, kind }: Loan): void {
  const lastYear = Math.min(years, rows.length - 1);
  if (lastYear < 1) return;
  rows[0]!.repayment -= amount;
  let owed = amount;
  for (const row of rows.slice(1, lastYear + 1)) {
    const interest = owed * rate;
    const due = kind === 'serial' ? amount / years : annuity(amount, rate, years) - interest;
    const repayment = row.year === lastYear ? owed : due;
    row.interest += interest;
    row.repayment += repayment;
    owed -= repayment;
  }
}

function operatingYear(year: number, revenue: number, operatingCost: number): CashFlowYear {
  const ebitda = revenue - operatingCost;
  return {
    year,
    revenue,
    operatingCost,
    ebitda,
    depreciation: 0,
    ebit: 0,
    investment: 0,
    endValue: 0,
    beforeTax: 0,
    tax: 0,
    afterTax: 0,
    interest: 0,
    repayment: 0,
    toEquity: 0,
  };
}

/** The one model behind every calculator: a row for now, and one for each year of the plan. */
export function cashFlow(plan: Plan): CashFlowYear[] {
  const { investments = [], loans = [], endValue = 0, taxRate = 0 } = plan;
  const rows = [operatingYear(0, 0, 0)];
  for (const revenue of plan.revenue)
    rows.push(operatingYear(rows.length, revenue, plan.operatingCost[rows.length - 1] ?? 0));
  const last = rows.at(-1)!;
  last.endValue = endValue;
  const leftover = investments.reduce((sum, each) => sum + invest(rows, each, plan.leftoverDiscountRate), 0);
  for (const loan of loans) borrow(rows, loan);

  for (const row of rows) {
    row.ebit = row.ebitda - row.depreciation;
    row.beforeTax = row.ebitda - row.investment + row.endValue;
    row.tax = taxRate * (row.ebit + row.endValue - (row === last ? leftover : 0));
    row.afterTax = row.beforeTax - row.tax;
    row.toEquity = row.afterTax - row.interest * (1 - taxRate) - row.repayment;
  }
  return rows;
}

/** The years, in order, of the items that a plan ending in `lastYear` never reaches. */
export function yearsAfter(lastYear: number, items: readonly { year: number }[]): number[] {
  return [...new Set(items.map(({ year }) => year))].filter((year) => year > lastYear).sort((a, b) => a - b);
}

export function column(rows: readonly CashFlowYear[], name: keyof CashFlowYear): number[] {
  return rows.map((row) => row[name]);
}
