import { z } from 'zod';
import { maySeeProduction } from '@/lib/access/visibility';
import { error, Refusal } from '@/lib/i18n/problem';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { listProduction, listTurbines } from '@/lib/register/listing';
import { NATIONAL, REGIONS } from '@/lib/register/regions';
import { STATUSES } from '@/lib/register/search';
import { findTurbine } from '@/lib/register/turbine';
import { indexInUse } from '@/lib/wind/index-in-use';
import { gsrn, known, list, single, slice, textParameter, yearParameter } from '../endpoint';

const text = z.string().nullable();
const day = z.iso.date().nullable();

const turbine = z.object({
  gsrn,
  capacityKw: known,
  rotorM: known,
  hubM: known,
  make: text,
  model: text,
  connectedOn: day,
  decommissionedOn: day,
  site: z.enum(SITES).nullable(),
  municipalityCode: known,
  municipality: text,
  eastingM: known.describe('UTM zone 32, ETRS89.'),
  northingM: known,
  parkId: text,
});

export const registerEndpoints = [
  list({
    path: '/turbines',
    summary: 'The Danish Energy Agency’s register, with the admins’ corrections',
    access: 'public',
    parameters: z
      .object({
        q: textParameter,
        municipality: textParameter,
        make: textParameter,
        size: z.enum(SIZE_CLASSES),
        site: z.enum(SITES),
        status: z.enum(STATUSES),
      })
      .partial(),
    item: turbine,
    rows: (_actor, { q, ...filter }, paging) => listTurbines({ text: q, ...filter }, paging),
  }),
  single({
    method: 'GET',
    path: '/turbines/{gsrn}',
    summary: 'One turbine',
    access: 'public',
    parameters: z.object({ gsrn }),
    item: turbine,
    async answer(_actor, parameters) {
      const found = await findTurbine(parameters.gsrn);
      if (!found) throw new Refusal(error('notFound'));
      return found;
    },
  }),
  list({
    path: '/production',
    summary: 'The register’s production, as far as the installation shows it to the caller',
    access: 'public',
    parameters: z.object({
      period: z.enum(['year', 'month']).default('year'),
      gsrn: gsrn.optional(),
      year: yearParameter.optional(),
    }),
    item: z.object({
      gsrn,
      year: z.int(),
      month: z.int().nullable(),
      productionKwh: z.number(),
      source: z.enum(['yearly', 'monthly', 'months', 'parkShare']),
    }),
    async rows(actor, parameters, paging) {
      if (parameters.gsrn && !(await maySeeProduction(actor, parameters.gsrn)))
        throw new Refusal(error('notFound'));
      return listProduction(actor, parameters, paging);
    },
  }),
  list({
    path: '/wind-index',
    summary: 'The wind index in use; 100 is normal',
    access: 'public',
    parameters: z.object({
      period: z.enum(['year', 'month']).default('year'),
      region: z.coerce
        .number()
        .int()
        .min(NATIONAL)
        .max(REGIONS.length)
        .default(NATIONAL)
        .describe('0 is the whole country.'),
    }),
    item: z.object({
      region: z.int(),
      year: z.int(),
      month: z.int().nullable(),
      index: z.number(),
      source: z.enum(['own', 'official']),
    }),
    async rows(_actor, { period, region }, paging) {
      const { source, values } = await indexInUse(region);
      const wanted = values.filter(({ month }) => Boolean(month) === (period === 'month'));
      return slice(wanted, paging).map(({ year, month, value }) => ({
        region,
        year,
        month: month || null,
        index: value,
        source,
      }));
    },
  }),
];
