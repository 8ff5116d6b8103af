/** The portfolio's list: one line for a park or a turbine, and what is wrong with it. Pure. */
import { group, sum } from 'd3-array';
import type { HeldYear } from '@/lib/costs/held-years';
import type { Holding } from '@/lib/costs/holdings';
import { resultOf, type YearResult } from '@/lib/costs/results';
import type { Park } from '@/lib/owners/parks';
import { finderOf, searchTextOf } from '@/lib/owners/turbine-finding';
import type { Verdict } from '@/lib/wind/health';
import { directionOf, type Gap } from './compare';
import type { PortfolioRow } from './portfolio';

export const TROUBLES = ['above', 'loss', 'losing'] as const;
export type Trouble = (typeof TROUBLES)[number];
export const FILTERS = [...TROUBLES, 'unreported', 'noProduction'] as const;
export const ORDERS = ['against', 'result', 'cost', 'breakEven', 'name'] as const;

/** A turbine in one owner's hands, in the year that is shown. */
export interface Member {
  holding: Holding;
  name: string;
  /** The park of that year; today's where it was not the owner's then. */
  park: (Pick<Park, 'id' | 'name'> & { verdict: Verdict | undefined }) | undefined;
  parkToday: Member['park'];
  held: HeldYear | undefined;
  gap: PortfolioRow['gap'];
  verdict: Verdict | undefined;
}

export interface Line {
  key: string;
  name: string;
  /** Set where the line is a whole park. */
  parkId: string | null;
  /** Set on a line without figures: the park whose line has them, as its turbines were there that year. */
  countedIn?: string;
  members: [Member, ...Member[]];
  result: YearResult;
  verdict: Verdict | undefined;
  /** `outside`: some of it is held against the technology catalogue. */
  gap: (Gap & { outside: boolean }) | null;
  /** How bad each trouble is: kroner above published peers, kroner of loss, and turbines that lose production. */
  troubles: Record<Trouble, number>;
}

export interface LineChoice {
  search?: string;
  /** Lists a park's turbines instead of the park. */
  byTurbine?: boolean;
  filter?: (typeof FILTERS)[number];
  order?: (typeof ORDERS)[number];
}

function sumOf(gaps: Gap[]): Gap {
  return { ownKr: sum(gaps, ({ ownKr }) => ownKr), peerKr: sum(gaps, ({ peerKr }) => peerKr) };
}

export function isLosing({ verdict }: { verdict: Verdict | undefined }): boolean {
  return (verdict?.kind === 'behind' || verdict?.kind === 'stopped') && verdict.isCurrent;
}

function lineOf(year: number, members: Line['members'], park?: Member['park']): Line {
  const [{ holding, name, verdict }] = members;
  const held = members.flatMap((member) => member.held ?? []);
  const result = resultOf(year, held);
  const gaps = members.flatMap(({ gap }) => gap ?? []);
  // The catalogue is for new, large turbines: being above it is no finding.
  const published = gaps.filter(({ source }) => source !== 'outside');
  const against = sumOf(published);
  return {
    key: park?.id ?? `${holding.gsrn} ${holding.ownerId}`,
    name: park?.name ?? name,
    parkId: park?.id ?? null,
    members,
    result,
    verdict: park ? park.verdict : verdict,
    gap: gaps.length > 0 ? { ...sumOf(gaps), outside: published.length < gaps.length } : null,
    troubles: {
      above: directionOf(against) === 'above' ? against.ownKr - against.peerKr : 0,
      loss: Math.max(0, -(result.resultOre ?? 0) / 100),
      losing: park && isLosing(park) ? members.length : members.filter(isLosing).length,
    },
  };
}

/** Today's turbines and parks that would have no line, because the year's figures are in a park that they have left. */
function movedLines(year: number, lines: Line[], isFound: (member: Member) => boolean): Line[] {
  const listed = new Set(lines.map(({ parkId }) => parkId));
  const moved = lines
    .flatMap(({ parkId, members }) => (parkId ? members : []))
    .filter(({ parkToday }) => !parkToday || !listed.has(parkToday.id));
  return [...group(moved, ({ parkToday, holding }) => parkToday?.id ?? holding).values()].flatMap((all) => {
    const park = all[0]!.parkToday && { ...all[0]!.parkToday, verdict: undefined };
    const blank = all.map((one): Member => ({
      ...one,
      park,
      held: undefined,
      gap: null,
      verdict: undefined,
    }));
    const countedIn = [...new Set(all.map((one) => one.park!.name))].join(', ');
    return blank.some(isFound) ? { ...lineOf(year, blank as Line['members'], park), countedIn } : [];
  });
}

/** Whether the turbines are all in the same park today. */
export function areOnePark(members: Member[]): boolean {
  const parkIds = new Set(members.map(({ parkToday }) => parkToday?.id));
  return parkIds.size === 1 && !parkIds.has(undefined);
}

/** Reported, but with no øre/kWh to show for it. */
export function lacksProduction({ values, open, registerKwh }: HeldYear): boolean {
  return values !== null && !open && (values.productionKwh ?? registerKwh) === null;
}

function passes({ result, troubles, members }: Line, filter: LineChoice['filter']): boolean {
  if (filter === 'unreported') return result.closed < result.turbines;
  if (filter === 'noProduction') return members.some(({ held }) => held && lacksProduction(held));
  return !filter || troubles[filter] > 0;
}

/** The highest comes first, and the unknown last. */
const RANKS: Record<(typeof ORDERS)[number], (line: Line) => number | null> = {
  against: ({ gap }) => gap && gap.ownKr - gap.peerKr,
  result: ({ result }) => result.resultOre && -result.resultOre,
  cost: ({ result }) => result.costOre,
  breakEven: ({ result }) => result.breakEvenOrePerKwh,
  name: () => null,
};
const ALPHABET = new Intl.Collator('da', { numeric: true });

/** A search that finds only some of a park's turbines lists those, so that a line's figures are always its name's. */
export function linesOf(
  year: number,
  members: Member[],
  { search = '', byTurbine, filter, order = 'against' }: LineChoice = {},
): Line[] {
  const finds = finderOf(search);
  const isFound = ({ holding, park }: Member): boolean => !search || finds(searchTextOf(holding, park?.name));
  const lines = [...group(members, ({ park }) => park?.id).values()].flatMap((all) => {
    const { park } = all[0]!;
    const found = all.filter(isFound);
    return park && !byTurbine && found.length === all.length
      ? lineOf(year, all as Line['members'], park)
      : found.map((member) => lineOf(year, [member]));
  });
  const rank = (line: Line): number => RANKS[order](line) ?? -Number.MAX_VALUE;
  const isIdle = ({ result }: Line): number => Number(result.turbines === 0);
  const isLone = ({ parkId }: Line): number => Number(order !== 'name' && !parkId);
  return [...lines, ...movedLines(year, lines, isFound)]
    .filter((line) => passes(line, filter))
    .sort(
      (a, b) =>
        isIdle(a) - isIdle(b) ||
        rank(b) - rank(a) ||
        isLone(a) - isLone(b) ||
        ALPHABET.compare(a.name, b.name),
    );
}

/** The lines that have the trouble, the worst first. */
export function worstOf(lines: Line[], trouble: Trouble): Line[] {
  return lines
    .filter(({ troubles }) => troubles[trouble] > 0)
    .sort((a, b) => b.troubles[trouble] - a.troubles[trouble]);
}
