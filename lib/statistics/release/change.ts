import { amountsOf, type Contribution, type Figure } from './edition';
import { difference, judge, type Amounts, type Rule, type Verdict } from './rule';

export interface ChangeRule extends Rule {
  /** Stands for the owner and for all who have held the same turbines in the cell. */
  partyOf(ownerId: string): string;
}

export function changeRule(rule: Rule, today: Contribution[], earlier: Contribution[]): ChangeRule {
  const joinedTo = new Map<string, string>();
  const partyOf = (ownerId: string): string =>
    joinedTo.has(ownerId) ? partyOf(joinedTo.get(ownerId)!) : ownerId;
  const join = (one: string, other: string): void => {
    const [a, b] = [partyOf(one), partyOf(other)];
    if (a === b) return;
    // A party with open figures in it hides nobody.
    if (rule.opened.has(a)) joinedTo.set(b, a);
    else joinedTo.set(a, b);
  };

  const firstHolders = new Map<string, string>();
  for (const { ownerId, gsrns } of earlier) {
    for (const gsrn of gsrns) if (!firstHolders.has(gsrn)) firstHolders.set(gsrn, ownerId);
  }
  for (const { ownerId, gsrns } of [...earlier, ...today]) {
    for (const gsrn of gsrns) join(ownerId, firstHolders.get(gsrn) ?? ownerId);
  }
  return { ...rule, partyOf };
}

function inFixedPrices({ contributions, categories }: Figure): Amounts {
  return amountsOf(contributions, categories);
}

function asReported({ contributions, categories }: Figure, { partyOf }: ChangeRule): Amounts {
  return amountsOf(
    contributions.map(({ ownerId, reported }) => ({ ownerId: partyOf(ownerId), ...reported })),
    categories,
  );
}

/**
 * What subtracting one release's figure from another's shows. It must pass in the kroner that were reported too:
 * a new value of the price index, or a report that moves from seller to buyer, is no news to hide behind.
 */
export function judgeChange(now: Figure, then: Figure, rule: ChangeRule): Verdict {
  const verdict = judge(difference(inFixedPrices(now), inFixedPrices(then)), rule);
  if (verdict !== 'passes') return verdict;
  return judge(difference(asReported(now, rule), asReported(then, rule)), rule);
}

export function changesSafely(now: Figure, then: Figure, rule: ChangeRule): boolean {
  return ['passes', 'empty'].includes(judgeChange(now, then, rule));
}
