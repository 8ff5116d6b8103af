import { createHash } from 'node:crypto';
import { can, writableBy, type Actor } from '@/lib/access/permissions';
import { adoptOwners, type OwnerChanges } from '@/lib/cost-sheets/store/owners';
import { inRegister, MAX_SHOWN_CHANGES } from '@/lib/cost-sheets/store/store';
import type { Transaction } from '@/lib/db/client';
import { error, isError, Refusal, type Problem } from '@/lib/i18n/problem';
import {
  BUILDING_FIELDS,
  investmentFrom,
  investmentProblems,
  isItemised,
  isSameInvestment,
  type InvestmentValues,
} from '@/lib/investments/investment';
import { investorsOf, likeliest, writeInvestment, type Investor } from '@/lib/investments/write';
import { ownerNameKey } from '@/lib/owners/owners';
import type { InvestmentRow, InvestmentSheet } from './read';

export interface InvestmentChanges extends OwnerChanges {
  counts: { new: number; changed: number; unchanged: number };
  /** Those that replace an investment come first. */
  samples: { gsrn: string; ownerName: string; before: InvestmentValues | null; after: InvestmentValues }[];
  /** A digest of the changes and of what they replace, by which a preview is known to be out of date. */
  basis: string;
}

interface Change {
  investor: Investor;
  values: InvestmentValues;
  row: InvestmentRow;
}

const gsrnsOf = (rows: InvestmentRow[]): string[] => [...new Set(rows.map(({ gsrn }) => gsrn))];

function namedIn({ owner }: InvestmentRow, investors: Investor[] = []): Investor | undefined {
  return investors.find(({ ownerName }) => owner !== null && ownerNameKey(ownerName) === ownerNameKey(owner));
}

/** The sheet decides the fields that it has columns for. A turnkey price and the items replace each other. */
function merged(stored: InvestmentValues | null, { values, labels }: InvestmentRow): InvestmentValues {
  const replaced: readonly string[] =
    values.turnkeyOre !== null
      ? ['turnkeyOre', ...BUILDING_FIELDS]
      : isItemised(values)
        ? ['turnkeyOre']
        : [];
  return investmentFrom(
    (field) => (stored && !labels.has(field) && !replaced.includes(field) ? stored : values)[field],
  );
}

/** A named owner gets a turbine that nobody holds. It takes one over only from a year that the sheet states. */
async function adoptNewOwners(tx: Transaction, rows: InvestmentRow[]): Promise<OwnerChanges> {
  const gsrns = gsrnsOf(rows);
  const investors = await investorsOf(tx, gsrns, {});
  const turbines = await tx.turbine.findMany({
    where: { gsrn: { in: gsrns } },
    select: { gsrn: true, connectedOn: true },
  });
  const connectedIn = new Map(turbines.map(({ gsrn, connectedOn }) => [gsrn, connectedOn?.getUTCFullYear()]));
  const claims = rows.flatMap((row) => {
    const year = row.ownedFrom ?? (investors.has(row.gsrn) ? undefined : connectedIn.get(row.gsrn));
    return year && !namedIn(row, investors.get(row.gsrn)) ? { ...row, year } : [];
  });
  return adoptOwners(tx, claims);
}

async function changesOf(
  tx: Transaction,
  actor: Actor,
  rows: InvestmentRow[],
  problems: Problem[],
): Promise<Change[]> {
  const investors = await investorsOf(tx, gsrnsOf(rows), writableBy(actor));
  const forAnyone = can(actor, 'writeAllCosts');
  const changes = new Map<Investor, Change>();
  for (const row of rows) {
    const { gsrn, owner, place, labels } = row;
    const own = investors.get(gsrn) ?? [];
    const investor =
      namedIn(row, own) ?? (owner && (forAnyone || own.length > 1) ? undefined : likeliest(own));
    if (!investor) {
      const forStaff = owner ? 'investorNotHolder' : 'investmentWithoutOwner';
      const code = forAnyone ? forStaff : own.length > 1 ? 'investorUnclear' : 'investmentNotYours';
      problems.push(error(code, { ...place, values: { gsrn, owner: owner ?? '' } }));
      continue;
    }
    const values = merged(investor.values, row);
    for (const problem of investmentProblems(values))
      problems.push({ ...problem, ...place, column: labels.get(problem.field ?? '') });
    const earlier = changes.get(investor);
    if (!earlier) changes.set(investor, { investor, values, row });
    else if (!isSameInvestment(earlier.values, values)) {
      const { file = '', row: number } = earlier.row.place;
      problems.push(error('investmentRepeated', { ...place, values: { gsrn, file, row: String(number) } }));
    }
  }
  return [...changes.values()];
}

/** Stores the sheets' rows, or refuses with everything that is wrong with them. */
export async function storeInvestmentSheets(
  tx: Transaction,
  actor: Actor,
  sheets: InvestmentSheet[],
): Promise<InvestmentChanges> {
  const problems: Problem[] = [];
  const rows = await inRegister(
    tx,
    sheets.flatMap((sheet) => sheet.rows),
    problems,
  );
  const owners = await adoptNewOwners(tx, can(actor, 'administer') ? rows : []);
  problems.push(...owners.problems);
  const all = await changesOf(tx, actor, rows, problems);
  if (problems.some(isError)) throw new Refusal(problems);

  // All imports take their rows in one order, so that they cannot deadlock.
  const keyOf = ({ investor }: Change): string => investor.gsrn + investor.ownerName;
  const changes = all
    .filter(({ investor, values }) => !isSameInvestment(investor.values, values))
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  for (const { investor, values } of changes) {
    if (!(await writeInvestment(tx, investor, values))) throw new Refusal(error('savedMeanwhile'));
  }

  const replacing = changes.filter(({ investor }) => investor.values);
  const added = changes.filter(({ investor }) => !investor.values);
  return {
    ...owners,
    problems,
    counts: { new: added.length, changed: replacing.length, unchanged: all.length - changes.length },
    samples: [...replacing, ...added]
      .slice(0, MAX_SHOWN_CHANGES)
      .map(({ investor: { gsrn, ownerName, values: before }, values }) => ({
        gsrn,
        ownerName,
        before,
        after: values,
      })),
    basis: createHash('sha256')
      .update(JSON.stringify(changes.map((change) => [keyOf(change), change.investor.stamp, change.values])))
      .digest('hex'),
  };
}
