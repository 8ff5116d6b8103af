import { group, sum } from 'd3-array';
import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, readableBy, seesIncomeOf, writableBy, type Actor } from '@/lib/access/permissions';
import { heldYears, type HeldYear } from '@/lib/costs/held-years';
import { parkYear, planSharedYear, saveParkYear } from '@/lib/costs/park-years';
import { CATEGORIES, REPAIR_COMPONENTS, type AmountField } from '@/lib/costs/report';
import { resultsByYear } from '@/lib/costs/results';
import { SPLIT_METHODS } from '@/lib/costs/split';
import { seenOf } from '@/lib/costs/shares';
import { db } from '@/lib/db/client';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { error, Refusal } from '@/lib/i18n/problem';
import { nameField, nameTurbine, parksOf, saveParks, type Park } from '@/lib/owners/parks';
import { toKroner, toOre } from '@/lib/units/money';
import { gsrn, known, list, single, slice, yearParameter } from '../endpoint';
import { figures, figuresOf, inApiNames, inKr, kroner, valuesOf, warnings } from './reports';

const id = z.string().max(36);
const ownerId = z
  .uuid()
  .optional()
  .describe('Needed only if several of the caller’s owners have held the turbine.');
const members = z.strictObject({ name: nameField, turbines: z.array(gsrn).min(1) });
const secret = known.optional().describe('For the owner and admins only.');

const park = z.object({
  id: z.uuid(),
  ownerId: z.uuid(),
  name: z.string(),
  split: z.enum(SPLIT_METHODS),
  turbines: z.array(gsrn),
  years: z
    .array(
      z.object({
        year: z.int(),
        status: z.enum(['missing', 'open', 'partial', 'closed']),
        costKr: known,
        productionKwh: known,
        breakEvenOrePerKwh: known,
        incomeKr: secret,
        resultKr: secret,
        achievedOrePerKwh: secret,
      }),
    )
    .describe('The figures are those of closed years.'),
});

const parkFigures = figures.omit({ repairComponent: true });
const own = z
  .array(
    z.strictObject({
      gsrn,
      category: z.enum([...CATEGORIES, 'total']),
      amountKr: kroner.unwrap(),
      component: z.enum(REPAIR_COMPONENTS).nullable().optional(),
    }),
  )
  .describe(
    'The parts of the park’s amounts that belong to single turbines. A PUT that leaves it out keeps them.',
  );
const yearKey = z.object({ id, year: yearParameter });
const wholeYear = z.object({ ...parkFigures.shape, version: z.int(), turbines: z.array(gsrn), own });
const named = z.object({ gsrn, ownerId: z.uuid(), name: z.string().nullable() });

async function withYears(actor: Actor, parks: Park[]): Promise<z.input<typeof park>[]> {
  const ownerIds = [...new Set(parks.map((each) => each.ownerId))];
  const held = await heldYears(actor, { ownerIds, parkId: parks.length === 1 ? parks[0]!.id : undefined });
  const byPark = group(held, ({ parkId }) => parkId);
  return parks.map(({ gsrns, ...about }) => ({
    ...about,
    turbines: gsrns,
    years: resultsByYear(byPark.get(about.id) ?? []).map(({ achievedOrePerKwh, ...result }) => ({
      ...result,
      costKr: inKr(result.costOre),
      ...(seesIncomeOf(actor, about.ownerId) && {
        incomeKr: inKr(result.incomeOre),
        resultKr: inKr(result.resultOre),
        achievedOrePerKwh,
      }),
    })),
  }));
}

async function requirePark(actor: Actor, wanted: string): Promise<Park> {
  const [found] = await parksOf(actor, { id: wanted });
  if (!found) throw new Refusal(error('notFound'));
  return found;
}

async function onePark(actor: Actor, wanted: string): Promise<z.input<typeof park>> {
  return (await withYears(actor, [await requirePark(actor, wanted)]))[0]!;
}

/** The one owner of the turbine that the caller may write for. */
async function ownerOf(actor: Actor, turbine: string, given?: string): Promise<string> {
  const where = { gsrn: turbine, AND: [writableBy(actor), { ownerId: given }] };
  const [first, another] = await db().ownership.findMany({ where, distinct: 'ownerId' });
  if (!first) throw new Refusal(error('turbineNotYours', { values: { gsrn: turbine } }));
  if (another) throw new Refusal(error('fieldInvalid', { field: 'ownerId' }));
  return first.ownerId;
}

/** It grows with every change to any of the turbines' years. */
const versionOf = (all: HeldYear[]): number => sum(all, ({ version }) => version);
const isReported = ({ values, open }: HeldYear): boolean => values !== null && !open;

async function oneYear(actor: Actor, key: z.output<typeof yearKey>): Promise<z.input<typeof wholeYear>> {
  const found = await requirePark(actor, key.id);
  const now = await parkYear(actor, found, key.year);
  if (!now.whole || !now.members.some(isReported)) throw new Refusal(error('notFound'));
  const incomeOre = seesIncomeOf(actor, found.ownerId) ? now.whole.incomeOre : undefined;
  return {
    ...figuresOf({ ...now.whole, incomeOre }),
    version: versionOf(now.members),
    turbines: now.members.map((member) => member.gsrn),
    own: now.own.map(({ gsrn, field, ore, component }) => ({
      gsrn,
      category: field.replace(/Ore$/, '') as z.output<typeof own>[number]['category'],
      amountKr: toKroner(ore),
      component,
    })),
  };
}

export const parkEndpoints = [
  list({
    path: '/parks',
    summary: 'The parks that the caller may read, with their years and results',
    access: 'readCosts',
    parameters: z.object({}),
    item: park,
    async rows(actor, _filter, paging) {
      authorize(actor, 'readCosts');
      await audit(db(), actor, 'costs.export', `API ${readableBy(actor).ownerId?.in.join(' ') ?? '*'}`);
      return withYears(actor, slice(await parksOf(actor, {}), paging));
    },
  }),
  single({
    method: 'POST',
    path: '/parks',
    summary: 'Create a park. Its turbines leave the parks that they were in',
    access: 'writeCosts',
    parameters: z.object({}),
    body: members.extend({ ownerId }),
    item: park,
    async answer(actor, _parameters, { name, turbines, ownerId }) {
      const owner = await ownerOf(actor!, turbines[0]!, ownerId);
      const [created] = await saveParks(actor!, owner, [{ name, gsrns: turbines }]);
      return onePark(actor!, created!);
    },
  }),
  single({
    method: 'GET',
    path: '/parks/{id}',
    summary: 'One park',
    access: 'readCosts',
    parameters: z.object({ id }),
    item: park,
    answer: (actor, { id }) => onePark(actor!, id),
  }),
  single({
    method: 'PUT',
    path: '/parks/{id}',
    summary: 'Change a park’s name and turbines. Its reported years keep the turbines that they had',
    access: 'writeCosts',
    parameters: z.object({ id }),
    body: members,
    item: park,
    async answer(actor, { id }, { name, turbines }) {
      const { ownerId } = await requirePark(actor!, id);
      await saveParks(actor!, ownerId, [{ id, name, gsrns: turbines }]);
      return onePark(actor!, id);
    },
  }),
  single({
    method: 'GET',
    path: '/parks/{id}/years/{year}',
    summary: 'A park’s year, added up over its turbines',
    access: 'readCosts',
    parameters: yearKey,
    item: wholeYear,
    answer: (actor, key) => oneYear(actor!, key),
  }),
  single({
    method: 'PUT',
    path: '/parks/{id}/years/{year}',
    summary:
      'Write a park’s whole year, which is split among its turbines. Sending the same again changes nothing',
    access: 'writeCosts',
    parameters: yearKey,
    body: z.strictObject({
      ...parkFigures.partial().shape,
      own: own.optional(),
      split: z.enum(SPLIT_METHODS).optional().describe('By default as the last time.'),
      baseVersion: z
        .int()
        .min(1)
        .optional()
        .describe(
          'The version that is being replaced. Without it, only a year that has no reports can be written.',
        ),
    }),
    item: wholeYear.extend({ warnings }),
    async answer(actor, key, { baseVersion, split, own: amounts, ...given }) {
      authorize(actor, 'writeCosts');
      const found = await requirePark(actor, key.id);
      const { members } = await parkYear(actor, found, key.year);
      const whole = valuesOf(given);
      const own = amounts?.map(({ category, amountKr, ...rest }) => ({
        ...rest,
        field: `${category}Ore` as AmountField,
        ore: toOre(amountKr),
      }));
      if (baseVersion === undefined ? members.some(isReported) : baseVersion !== versionOf(members)) {
        const repeat = { sharedIn: found.id, members, whole, own, split: found.split };
        const isRepeat =
          members.length > 0 &&
          (split ?? found.split) === found.split &&
          (await planSharedYear(db(), actor, repeat).catch(inApiNames)).changes.length === 0;
        if (!isRepeat) throw new Refusal(error('versionConflict'));
      }
      const seen = seenOf(members);
      const change = { parkId: found.id, year: key.year, whole, own, split, seen };
      const problems = await saveParkYear(actor, change).catch(inApiNames);
      return {
        ...(await oneYear(actor, key)),
        warnings: problems.map((problem) => ({
          code: problem.code,
          message: describeProblem(problem, 'en'),
        })),
      };
    },
  }),
  list({
    path: '/turbine-names',
    summary: 'The names that owners have given their turbines',
    access: 'readCosts',
    parameters: z.object({}),
    item: named,
    rows: (actor, _filter, { limit, offset }) =>
      db().ownedTurbine.findMany({
        where: { name: { not: null }, ...readableBy(actor) },
        orderBy: [{ gsrn: 'asc' }, { ownerId: 'asc' }],
        take: limit,
        skip: offset,
      }),
  }),
  single({
    method: 'PUT',
    path: '/turbine-names/{gsrn}',
    summary: 'Name a turbine, or with null take its name away',
    access: 'writeCosts',
    parameters: z.object({ gsrn }),
    body: z.strictObject({ name: nameField.nullable(), ownerId }),
    item: named,
    async answer(actor, { gsrn }, { name, ownerId: given }) {
      const ownerId = await ownerOf(actor!, gsrn, given);
      await nameTurbine(actor!, ownerId, gsrn, name);
      return { gsrn, ownerId, name };
    },
  }),
];
