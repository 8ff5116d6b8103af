import { z } from 'zod';
import { CATEGORIES } from '@/lib/costs/report';
import { error, Refusal } from '@/lib/i18n/problem';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { AGE_BANDS } from '@/lib/releases/grid';
import { listReleases, publishedRelease } from '@/lib/releases/published';
import { costStatistics, DIMENSIONS, type Dimension } from '@/lib/statistics/cost-statistics';
import { OWNER_CHOICES } from '@/lib/statistics/selection';
import { known, list, slice, textParameter, yearParameter } from '../endpoint';

const sample = { turbineYears: z.int(), turbines: z.int(), owners: z.int() };
const age = z.coerce.number().int().min(0).max(200);
const dimension = `(${DIMENSIONS.join('|')})`;

export const statisticsEndpoints = [
  list({
    path: '/releases',
    summary: 'The published releases, newest first',
    access: 'public',
    parameters: z.object({}),
    item: z.object({ id: z.int(), publishedAt: z.iso.datetime() }),
    rows: async (_actor, _parameters, paging) =>
      slice(await listReleases(), paging).map(({ id, publishedAt }) => ({
        id,
        publishedAt: publishedAt.toISOString(),
      })),
  }),
  list({
    path: '/releases/{id}',
    summary: 'A release’s cells',
    access: 'public',
    parameters: z.object({
      id: z
        .string()
        .regex(/^(latest|[1-9]\d{0,5})$/)
        .describe('A number, or `latest`.'),
    }),
    item: z.object({
      site: z.enum(SITES),
      size: z.enum(SIZE_CLASSES),
      ageBand: z.enum(AGE_BANDS),
      pricesOf: z.int(),
      ...sample,
      krPerKw: z.number(),
      orePerKwh: known,
      quartiles: z.array(z.number()).nullable().describe('Of the owners’ kr/kW.'),
      categories: z
        .array(z.object({ categories: z.array(z.enum(CATEGORIES)), krPerKw: z.number() }))
        .nullable(),
    }),
    async rows(_actor, { id }, paging) {
      const release = await publishedRelease(Number(id) || undefined);
      if (!release) throw new Refusal(error('notFound'));
      return slice(release.cells, paging).map((cell) => ({ ...cell, pricesOf: release.pricesOf }));
    },
  }),
  list({
    path: '/statistics',
    summary: 'Live øre/kWh and kr/kW by group, for analysts',
    access: 'analyse',
    parameters: z
      .object({
        prices: yearParameter.describe('Fixed prices of this year; nominal without it.'),
        site: z.enum(SITES),
        size: z.enum(SIZE_CLASSES),
        ownerType: z.enum(OWNER_CHOICES),
        make: textParameter,
        ageFrom: age,
        ageTo: age,
        yearFrom: yearParameter,
        yearTo: yearParameter,
        partYears: z.stringbool(),
      })
      .partial()
      .extend({ by: z.string().regex(new RegExp(`^${dimension}(,${dimension})*$`)) }),
    item: z.object({
      key: z
        .object({
          age: known,
          size: z.enum(SIZE_CLASSES).nullable(),
          ownerType: z.enum(OWNER_TYPES).nullable(),
          year: z.int(),
        })
        .partial(),
      ...sample,
      orePerKwh: known,
      krPerKw: known,
      krPerKwByCategory: z.record(z.enum(CATEGORIES), known),
    }),
    rows: async (actor, { by, prices, ...selection }, paging) =>
      slice(
        await costStatistics(actor, { by: by.split(',') as Dimension[], pricesOf: prices, selection }),
        paging,
      ),
  }),
];
