import { group } from 'd3-array';
import { heldOre } from '@/lib/costs/booking';
import { includedParts } from '@/lib/costs/prepayments';
import type { ReportKey, ReportValues } from '@/lib/costs/report';
import type { Transaction } from '@/lib/db/client';
import { warning, type Problem } from '@/lib/i18n/problem';

interface Change extends ReportKey {
  before: ReportValues | null;
  values: ReportValues;
  baseVersion: number;
}

/**
 * A file cannot say whether its amount holds a prepayment's part, and the year goes on counting the part as
 * included. So its owner is asked wherever such an amount changes. An emptied cell offers its part again.
 */
export async function replacedPrepaid(
  tx: Transaction,
  changes: Change[],
): Promise<(Problem & { report: ReportKey })[]> {
  const replacing = changes.filter(({ before }) => before);
  const prepaying = await tx.$queryRaw<{ gsrn: string }[]>`
    SELECT DISTINCT gsrn FROM "Prepayment" WHERE gsrn = ANY(${[...new Set(replacing.map(({ gsrn }) => gsrn))]}::text[])`;
  const gsrns = new Set(prepaying.map(({ gsrn }) => gsrn));
  const atStake = replacing.filter(({ gsrn }) => gsrns.has(gsrn));

  const problems = [];
  for (const [year, ofYear] of group(atStake, (change) => change.year)) {
    const versions = ofYear.map(({ gsrn, baseVersion }) => ({ gsrn, version: baseVersion }));
    const parts = await includedParts(tx, year, versions);
    for (const { gsrn, before, values } of ofYear) {
      for (const { item, ore } of parts.get(gsrn) ?? []) {
        const [was, is] = [heldOre(before, item), heldOre(values, item)];
        if (was === null || is === null || was === is) continue;
        const amounts = { before: was / 100, part: ore / 100, after: is / 100 };
        problems.push({ ...warning('prepaidPartReplaced', { values: amounts }), report: { gsrn, year } });
      }
    }
  }
  return problems;
}
