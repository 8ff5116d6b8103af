import { isItemised, sumOfCategoriesOre, type ReportValues } from '@/lib/costs/report';
import type { SampleReport } from './costs';

type Mistake = (values: ReportValues, before: ReportValues) => Partial<ReportValues>;

const MISTAKES: Mistake[] = [
  // In whole thousands of kroner.
  ({ insuranceOre }) => ({ insuranceOre: 100 * Math.round((insuranceOre ?? 0) / 100_000) }),
  // Last year's fee with VAT.
  (_, { serviceOre }) => ({ serviceOre: (serviceOre ?? 0) * 1.25 }),
  // Twenty years of a service agreement, booked in one.
  ({ serviceOre }) => ({ serviceOre: (serviceOre ?? 0) * 20 }),
];

/** Spoils `year` for a few of the turbines whose reports are given, so that the review has something to show. */
export function addMistakes(turbines: SampleReport[][], year: number): void {
  const left = [...MISTAKES];
  for (const reports of turbines) {
    const [before, report, after] = [-1, 0, 1].map((step) =>
      reports.find((each) => each.year === year + step),
    );
    if (!before || !report || !after || !isItemised(report.values)) continue;
    const mistake = left.shift();
    if (!mistake) return;
    const values = { ...report.values, ...mistake(report.values, before.values) };
    report.values = { ...values, totalOre: sumOfCategoriesOre(values) };
  }
}
