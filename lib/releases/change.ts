import { sum } from 'd3-array';
import { amountsOf, krOf, type Figure } from './edition';
import { difference, judge, type Amounts, type Rule, type Verdict } from './rule';

function add(amounts: Amounts, ownerId: string, kr: number): Amounts {
  return amounts.set(ownerId, (amounts.get(ownerId) ?? 0) + kr);
}

/** Each owner's change in kroner as reported, less what has only passed to another owner of the same turbine. */
function reportedChange(now: Figure, then: Figure): Amounts {
  const byTurbine = new Map<string, Amounts>();
  const count = ({ contributions, categories }: Figure, sign: number): void => {
    for (const { ownerId, reported } of contributions) {
      for (const costs of reported) {
        const { gsrn } = costs;
        byTurbine.set(gsrn, add(byTurbine.get(gsrn) ?? new Map(), ownerId, sign * krOf(costs, categories)));
      }
    }
  };
  count(now, 1);
  count(then, -1);

  const change: Amounts = new Map();
  for (const owners of byTurbine.values()) {
    const net = sum(owners.values());
    const sameWay = [...owners].filter(([, kr]) => kr * net > 0);
    const share = net / sum(sameWay, ([, kr]) => kr);
    for (const [ownerId, kr] of sameWay) add(change, ownerId, kr * share);
  }
  return change;
}

/**
 * What subtracting one release's figure from another's shows. It must pass in the kroner that were reported too:
 * a new value of the price index, or a report that moves from seller to buyer, is no news to hide behind.
 */
export function judgeChange(now: Figure, then: Figure, rule: Rule): Verdict {
  const inFixedPrices = difference(
    amountsOf(now.contributions, now.categories),
    amountsOf(then.contributions, then.categories),
  );
  const verdict = judge(inFixedPrices, rule);
  const isFirst = then.contributions.length === 0;
  return verdict === 'passes' && !isFirst ? judge(reportedChange(now, then), rule) : verdict;
}

export function changesSafely(now: Figure, then: Figure, rule: Rule): boolean {
  return ['passes', 'empty'].includes(judgeChange(now, then, rule));
}
