import type { Random } from '@/lib/math/random';
import type { OwnerType } from '@/lib/owners/owner-types';
import type { Site } from '@/lib/register/classes';
import type { MasterData } from '@/lib/register/master-data';
import { MODELS, type Model } from './models';
import { PLACES, type Place } from './places';

export interface SampleOwner {
  name: string;
  type: OwnerType;
  /** How dear this owner's running is; 1 is ordinary. */
  costLevel: number;
  paysLandRent: boolean;
  reportsFrom: number;
}

export interface SampleTurbine {
  gsrn: string;
  owner: SampleOwner;
  master: MasterData & Required<Pick<MasterData, 'capacityKw' | 'connectedOn' | 'site'>>;
  fullLoadHours: number;
  /** A new gearbox shows in the costs and, as an outage, in the production. */
  gearboxYears: number[];
  ailing: boolean;
}

/** The owner that the demo's login acts for. */
export const DEMO_OWNER: SampleOwner = {
  name: 'Demo Vindmøllelaug',
  type: 'cooperative',
  costLevel: 1,
  paysLandRent: true,
  reportsFrom: 0,
};

/** Danish turbine numbers begin with 57. */
const NUMBER_PREFIX = '999999';
const ROWS_AT_A_PLACE = 7;
const ROW_SPACING_M = 700;
const OFFSHORE_FARMS = 8;

const KINDS: {
  type: OwnerType;
  owners: number;
  name: string;
  turbines: [number, number];
  largeShare: number;
}[] = [
  { type: 'utility', owners: 6, name: 'Eksempel Energi # A/S', turbines: [5, 8], largeShare: 0.4 },
  { type: 'company', owners: 21, name: 'Eksempel Vind # ApS', turbines: [3, 6], largeShare: 0.65 },
  { type: 'cooperative', owners: 28, name: 'Eksempellaug #', turbines: [2, 4], largeShare: 0.25 },
  { type: 'individual', owners: 45, name: 'Eksempelgård #', turbines: [1, 2], largeShare: 0.1 },
];

/** Turbines of one model that were put up together, in a row. */
interface Project {
  owner: SampleOwner;
  site: Site;
  model: Model;
  count: number;
}

function planProjects(random: Random): Project[] {
  const onshore = KINDS.flatMap(({ type, owners, name, turbines, largeShare }) =>
    Array.from({ length: owners }, (_, index): Project => ({
      owner: {
        name: name.replace('#', String(index + 1).padStart(2, '0')),
        type,
        costLevel: Math.exp(random.normal(0, 0.12)),
        paysLandRent: index % 3 === 0,
        reportsFrom: random.chance(0.3) ? random.integer(2001, 2016) : 0,
      },
      site: 'onshore',
      model: random.pick(random.chance(largeShare) ? MODELS.large : MODELS.small),
      count: random.integer(...turbines),
    })),
  );
  const offshore = onshore.slice(0, OFFSHORE_FARMS).map(({ owner }, index): Project => ({
    owner,
    site: 'offshore',
    model: inTurn(MODELS.offshore, index),
    count: random.integer(4, 6),
  }));
  const demo = (name: string, count: number): Project[] =>
    [...MODELS.small, ...MODELS.large]
      .filter(({ model }) => model === name)
      .map((model) => ({ owner: DEMO_OWNER, site: 'onshore', model, count }));
  return [...demo('V52', 2), ...demo('V112', 1), ...onshore, ...offshore];
}

function inTurn<Item>(items: readonly [Item, ...Item[]], turn: number): Item {
  return items[turn % items.length] ?? items[0];
}

function gearboxChance(age: number): number {
  if (age === 8 || age === 9) return 0.22;
  if (age === 7 || age === 10) return 0.06;
  return age < 5 ? 0 : 0.025;
}

function dayIn(random: Random, year: number): string {
  return new Date(Date.UTC(year, 0, random.integer(1, 365))).toISOString().slice(0, 10);
}

/** Each project at a place takes the next row, so that no two turbines stand on the same spot. */
function layOut(
  random: Random,
  { model, count }: Project,
  [, , eastingKm, northingKm]: Place,
  row: number,
): [number, number][] {
  const spacingM = Math.min(4 * model.rotorM, 500);
  const middleM = eastingKm * 1000 + random.uniform(-1200, 1200);
  const northingM = northingKm * 1000 + (row - (ROWS_AT_A_PLACE - 1) / 2) * ROW_SPACING_M;
  const slope = random.uniform(-0.15, 0.15);
  return Array.from({ length: count }, (_, index) => {
    const offsetM = (index - (count - 1) / 2) * spacingM;
    return [Math.round(middleM + offsetM), Math.round(northingM + slope * offsetM)];
  });
}

export function makeFleet(random: Random): SampleTurbine[] {
  const placed = { onshore: 0, offshore: 0 };
  let serial = 0;

  return planProjects(random).flatMap((project) => {
    const { owner, site } = project;
    const { built, fullLoadHours, ...type } = project.model;
    const turn = placed[site]++;
    const place = inTurn(PLACES[site], turn);
    const firstYear = random.integer(...built);
    const connectedOn = dayIn(random, firstYear);
    const retired = firstYear < 1997 && random.chance(0.4);
    const decommissionedOn = retired ? dayIn(random, firstYear + random.integer(20, 27)) : undefined;
    const siteQuality = random.normal(1, site === 'onshore' ? 0.09 : 0.03);

    return layOut(random, project, place, Math.floor(turn / PLACES[site].length) + 1).map((position) => ({
      gsrn: NUMBER_PREFIX + String(++serial).padStart(12, '0'),
      owner,
      master: {
        ...type,
        site,
        connectedOn,
        ...(decommissionedOn && { decommissionedOn }),
        municipalityCode: place[0],
        municipality: place[1],
        position,
      },
      fullLoadHours: fullLoadHours * siteQuality * random.normal(1, 0.02),
      gearboxYears: [...Array(40).keys()]
        .filter((age) => random.chance(gearboxChance(age)))
        .map((age) => firstYear + age),
      ailing: serial === 1,
    }));
  });
}

/** The calendar years in which a turbine has run, to `lastYear`, with the part of each that it ran. */
export function yearsInService(
  { master }: SampleTurbine,
  lastYear: number,
): { year: number; age: number; share: number }[] {
  const firstYear = Number(master.connectedOn.slice(0, 4));
  const finalYear = Math.min(lastYear, Number(master.decommissionedOn?.slice(0, 4) ?? Infinity));
  return Array.from({ length: finalYear - firstYear + 1 }, (_, age) => {
    const year = firstYear + age;
    return { year, age, share: shareInService(master, Date.UTC(year, 0), Date.UTC(year + 1, 0)) };
  });
}

export function shareInService(master: SampleTurbine['master'], fromMs: number, toMs: number): number {
  const start = Math.max(fromMs, Date.parse(master.connectedOn));
  const end = master.decommissionedOn ? Math.min(toMs, Date.parse(master.decommissionedOn)) : toMs;
  return Math.max(end - start, 0) / (toMs - fromMs);
}
