import { group, sum } from 'd3-array';
import { CATEGORIES, type Category } from '@/lib/costs/report';
import { changesSafely, judgeChange } from './change';
import { amountsOf, derivableTotals, kindOf, unionsOf, type Contribution, type Edition } from './edition';
import { differSafely, judge, type Rule } from './rule';

export type Decision =
  | { status: 'new' | 'moved'; edition: Edition }
  | { status: 'kept'; edition: Edition; why: 'unchanged' | 'fewChanges' }
  | { status: 'withheld'; why: 'fewOwners' | 'dominated' | 'fewChanges' };

function totalsAreSafe(edition: Edition, earlier: Edition[], rule: Rule): boolean {
  const totals = derivableTotals(edition);
  const amounts = totals.map(({ contributions }) => amountsOf(contributions));
  return (
    amounts.every(
      (total) =>
        judge(total, rule) === 'passes' && amounts.every((other) => differSafely(total, other, rule)),
    ) &&
    // Against every earlier edition, not just the last: two safe steps can cancel to one report.
    earlier.every(
      (before) =>
        judgeChange(edition, before, rule) === 'passes' &&
        derivableTotals(before).every((old) => totals.every((total) => changesSafely(total, old, rule))),
    )
  );
}

/** A group that cannot be shown: by itself, against an earlier group, or summed with others as they were then. */
function unsafeGroup(
  contributions: Contribution[],
  groups: Category[][],
  earlier: Edition[],
  rule: Rule,
): Category[] | undefined {
  const alone = groups.findLast((group) => judge(amountsOf(contributions, group), rule) !== 'passes');
  if (alone) return alone;

  for (const { contributions: old, groups: oldGroups } of earlier) {
    if (!oldGroups) continue;
    const leaks = (now: Category[], then: Category[]): boolean =>
      !changesSafely({ contributions, categories: now }, { contributions: old, categories: then }, rule);
    const wasDerivable = (union: Category[]): boolean =>
      oldGroups.every((group) => new Set(group.map((category) => union.includes(category))).size === 1);
    const leaking =
      groups.findLast((group) => oldGroups.some((oldGroup) => leaks(group, oldGroup))) ??
      unionsOf(groups).find((union) => wasDerivable(union) && leaks(union, union));
    if (leaking) return groups.findLast((group) => leaking.includes(group[0]!));
  }
}

/** Whether an edition that has been published still passes, as the rule now stands. */
export function isStillSafe(edition: Edition, earlier: Edition[], rule: Rule): boolean {
  const { contributions, groups } = edition;
  return (
    totalsAreSafe(edition, earlier, rule) && !(groups && unsafeGroup(contributions, groups, earlier, rule))
  );
}

/** Merges each category that fails into "other", and that into the one before it. Null when no split is left. */
function safeGroups(contributions: Contribution[], earlier: Edition[], rule: Rule): Category[][] | null {
  let groups: Category[][] = CATEGORIES.map((category) => [category]);
  while (groups.length > 1) {
    const unsafe = unsafeGroup(contributions, groups, earlier, rule);
    if (!unsafe) return groups;
    const others = groups.filter((group) => group !== unsafe);
    const merged = [...unsafe, ...others.pop()!];
    groups = [...others, CATEGORIES.filter((category) => merged.includes(category))];
  }
  return null;
}

/** Each choice of kinds of report and of figures, the most informative first. */
function candidates(contributions: Contribution[]): Edition[] {
  const unmerged = CATEGORIES.map((category) => [category]);
  const worth = ({ contributions: some, showsPerKwh, groups }: Edition): number =>
    sum(some, ({ turbineYears }) => turbineYears) * (1 + Number(showsPerKwh) + Number(groups !== null));

  return unionsOf([...group(contributions, kindOf).values()])
    .flatMap((some) => {
      const kinds = new Set(some.map(kindOf));
      const leftOut = contributions.filter((one) => !kinds.has(kindOf(one)));
      const perKwh = some.some(({ productionKwh }) => productionKwh) ? [true, false] : [false];
      const splits = some.some(({ categoryKr }) => categoryKr) ? [unmerged, null] : [null];
      return perKwh.flatMap((showsPerKwh) =>
        splits.map((groups) => ({ contributions: some, leftOut, showsPerKwh, groups })),
      );
    })
    .sort((a, b) => worth(b) - worth(a));
}

function allBehind(edition: Edition | undefined): Contribution[] {
  return edition ? [...edition.contributions, ...edition.leftOut] : [];
}

/** Merely showing another part of the same reports is no reason to move. */
function bringsNews({ contributions }: Edition, last: Edition | undefined, rule: Rule): boolean {
  const kinds = new Set(contributions.map(kindOf));
  const before = allBehind(last).filter((contribution) => kinds.has(kindOf(contribution)));
  return judgeChange({ contributions }, { contributions: before }, rule) === 'passes';
}

function safestEdition(contributions: Contribution[], earlier: Edition[], rule: Rule): Edition | undefined {
  for (const edition of candidates(contributions)) {
    if (!bringsNews(edition, earlier.at(-1), rule) || !totalsAreSafe(edition, earlier, rule)) continue;
    if (!edition.groups) return edition;
    const groups = safeGroups(edition.contributions, earlier, rule);
    if (groups) return { ...edition, groups };
  }
}

/** What a cell may show, given today's reports and all that it has shown before, oldest first. */
export function decide(contributions: Contribution[], earlier: Edition[], rule: Rule): Decision {
  const last = earlier.at(-1);
  const verdict = judge(amountsOf(contributions), rule);

  const edition = verdict === 'passes' && safestEdition(contributions, earlier, rule);
  if (edition) return { status: last ? 'moved' : 'new', edition };
  if (last && judge(amountsOf(last.contributions), rule) === 'passes') {
    const change = judgeChange({ contributions }, { contributions: allBehind(last) }, rule);
    return { status: 'kept', edition: last, why: change === 'empty' ? 'unchanged' : 'fewChanges' };
  }
  if (verdict === 'passes') return { status: 'withheld', why: 'fewChanges' };
  return { status: 'withheld', why: verdict === 'empty' ? 'fewOwners' : verdict };
}
