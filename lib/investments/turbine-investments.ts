import { audit } from '@/lib/access/audit';
import { authorize, readableBy, writableBy, type Actor, type OwnerScope } from '@/lib/access/permissions';
import { readableOn } from '@/lib/access/visibility';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import { investmentProblems, type InvestmentValues } from './investment';
import { investorsOf, writeInvestment, type Investor } from './write';

export interface VisibleInvestor extends Omit<Investor, 'ownerName'> {
  /** Null, as the texts are, where the actor sees the figures only because the owner has opened them. */
  ownerName: string | null;
  writable: boolean;
}

export interface InvestmentChange {
  gsrn: Gsrn;
  ownerId: OwnerId;
  /** The one that the writer has seen. */
  stamp: string | null;
  /** Null deletes the investment. */
  values: InvestmentValues | null;
}

export interface SaveOutcome extends Pick<Investor, 'values' | 'stamp'> {
  /** If false, the rest is what somebody else has saved in the meantime. */
  saved: boolean;
}

const includes = (scope: OwnerScope, ownerId: OwnerId): boolean =>
  scope.ownerId?.in.includes(ownerId) ?? true;

/** The turbine's owners whose investment the actor may see, entered or not, the earliest holder first. */
export async function investmentsOn(actor: Actor | null, gsrn: Gsrn): Promise<VisibleInvestor[]> {
  const investors = await investorsOf(db(), [gsrn], await readableOn(actor, gsrn));
  return (investors.get(gsrn) ?? []).map((investor) => {
    const { ownerId, values } = investor;
    if (includes(readableBy(actor), ownerId))
      return { ...investor, writable: includes(writableBy(actor), ownerId) };
    return {
      ...investor,
      ownerName: null,
      values: values && { ...values, otherText: null, comment: null },
      writable: false,
    };
  });
}

export async function saveInvestment(
  actor: Actor,
  { gsrn, ownerId, stamp, values }: InvestmentChange,
): Promise<SaveOutcome> {
  authorize(actor, 'writeCosts');
  const problems = values ? investmentProblems(values) : [];
  if (problems.length > 0) throw new Refusal(problems);

  return db().$transaction(async (tx) => {
    const current = async (): Promise<Investor> => {
      const investors = await investorsOf(tx, [gsrn], writableBy(actor));
      const investor = investors.get(gsrn)?.find((each) => each.ownerId === ownerId);
      if (!investor) throw new Refusal(error('investmentNotYours', { values: { gsrn } }));
      return investor;
    };
    const before = await current();
    const saved = before.stamp === stamp && (await writeInvestment(tx, before, values));
    if (saved) await audit(tx, actor, values ? 'investment.save' : 'investment.remove', gsrn);
    const after = await current();
    return { saved, values: after.values, stamp: after.stamp };
  });
}
