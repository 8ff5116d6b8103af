import { z } from 'zod';
import type { Actor } from '@/lib/access/permissions';
import {
  CATEGORIES,
  isItemised,
  REPAIR_COMPONENTS,
  sumOfCategoriesOre,
  type Category,
  type CategoryField,
  type ReportKey,
  type ReportValues,
} from '@/lib/costs/report';
import { listReports, putReport, type StoredReport } from '@/lib/costs/single-reports';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { error, Refusal } from '@/lib/i18n/problem';
import { failsWith } from '@/lib/i18n/validate';
import { toKroner, toOre, type Kroner, type Ore } from '@/lib/units/money';
import { gsrn, known, list, single, yearParameter } from '../endpoint';

const inOre = (kr: Kroner | null | undefined): Ore | null => (kr == null ? null : toOre(kr));
export const inKr = (ore: Ore | null): Kroner | null => (ore === null ? null : toKroner(ore));

export const kroner = z
  .number()
  .refine((kr) => Math.abs(kr - toKroner(toOre(kr))) < 1e-6, failsWith('amountTooPrecise'))
  .nullable()
  .describe('Kroner without VAT, to the øre.');

export const figures = z.object({
  ...(Object.fromEntries(CATEGORIES.map((category) => [`${category}Kr`, kroner])) as Record<
    `${Category}Kr`,
    typeof kroner
  >),
  totalKr: kroner.describe('The sum of the categories, or by itself a total-only report.'),
  downtimeHours: known,
  productionKwh: known.describe('The owner’s own figure.'),
  repairComponent: z.enum(REPAIR_COMPONENTS).nullable(),
  note: z.string().nullable(),
  source: z.string().nullable(),
  incomeKr: kroner
    .optional()
    .describe('For the owner and admins only. A PUT that leaves it out keeps it, and null clears it.'),
});

const report = z.object({
  gsrn,
  year: z.int(),
  version: z.int(),
  excluded: z.boolean(),
  ...figures.shape,
  open: z.boolean().describe('Only some of the year’s bills are in, so it is no report yet.'),
  isShare: z.boolean().describe('A part of one set of accounts for several turbines.'),
  parkId: z.uuid().nullable().describe('The park that the turbine was in that year.'),
});
const withOpen = z.stringbool().optional().describe('Open years too, for the owner and admins.');
export const warnings = z.array(z.object({ code: z.string(), message: z.string() }));
const key = z.object({ gsrn, year: yearParameter });
const BASE_VERSION =
  'The version that is being replaced. Without it, only a year that has no report can be written.';

export function figuresOf(values: ReportValues): z.input<typeof figures> {
  const amounts = CATEGORIES.map((category) => [`${category}Kr`, inKr(values[`${category}Ore`])]);
  const income = values.incomeOre !== undefined && { incomeKr: inKr(values.incomeOre) };
  return { ...values, ...Object.fromEntries(amounts), totalKr: inKr(values.totalOre), ...income };
}

function reportOf({ values, ...about }: StoredReport): z.input<typeof report> {
  return { ...about, ...figuresOf(values) };
}

/** Only an open year may have income alone. */
export function valuesOf(given: Partial<z.output<typeof figures>>, open = false): ReportValues {
  const amounts = CATEGORIES.map((category) => [`${category}Ore`, inOre(given[`${category}Kr`])]);
  const categories = Object.fromEntries(amounts) as Record<CategoryField, number | null>;
  const totalOre = inOre(given.totalKr) ?? (isItemised(categories) ? sumOfCategoriesOre(categories) : null);
  if (totalOre === null && !(open && given.incomeKr != null))
    throw new Refusal(error('amountRequired', { field: 'totalKr' }));
  const {
    downtimeHours = null,
    productionKwh = null,
    repairComponent = null,
    note = null,
    source = null,
  } = given;
  const income = given.incomeKr !== undefined && { incomeOre: inOre(given.incomeKr) };
  return {
    ...categories,
    totalOre: totalOre ?? 0,
    downtimeHours,
    productionKwh,
    repairComponent,
    note,
    source,
    ...income,
  };
}

/** The store names a field as the grid does: `2021.totalOre`. */
export function inApiNames(failure: unknown): never {
  if (!(failure instanceof Refusal)) throw failure;
  throw new Refusal(
    failure.problems.map((problem) => ({
      ...problem,
      field: problem.field?.replace(/^\d+\./, '').replace(/Ore$/, 'Kr'),
    })),
  );
}

async function oneReport(
  actor: Actor | null,
  wanted: ReportKey & { withOpen?: boolean },
): Promise<z.input<typeof report>> {
  const [found] = await listReports(actor, wanted, { limit: 1, offset: 0 });
  if (!found) throw new Refusal(error('notFound'));
  return reportOf(found);
}

export const reportEndpoints = [
  list({
    path: '/reports',
    summary: 'The cost reports that the caller may read',
    access: 'readCosts',
    parameters: key.partial().extend({ withOpen }),
    item: report,
    rows: async (actor, filter, paging) => (await listReports(actor, filter, paging)).map(reportOf),
  }),
  single({
    method: 'GET',
    path: '/reports/{gsrn}/{year}',
    summary: 'One report',
    access: 'readCosts',
    parameters: key.extend({ withOpen }),
    item: report,
    answer: oneReport,
  }),
  single({
    method: 'PUT',
    path: '/reports/{gsrn}/{year}',
    summary: 'Write a whole report. Sending the same again changes nothing',
    access: 'writeCosts',
    parameters: key,
    body: z.strictObject({
      ...figures.partial().shape,
      open: z.boolean().optional().describe('Leaves the year open. Without it, the year is closed.'),
      baseVersion: z.int().min(1).max(1e9).optional().describe(BASE_VERSION),
    }),
    item: report.extend({
      warnings: warnings.describe('Likely slips. The report is stored all the same.'),
    }),
    async answer(actor, wanted, { baseVersion, open, ...given }) {
      const slips = await putReport(actor, wanted, valuesOf(given, open), baseVersion, open).catch(
        inApiNames,
      );
      return {
        ...(await oneReport(actor, { ...wanted, withOpen: true })),
        warnings: slips.map((slip) => ({ code: slip.code, message: describeProblem(slip, 'en') })),
      };
    },
  }),
  single({
    method: 'DELETE',
    path: '/reports/{gsrn}/{year}',
    summary: 'Delete a report. Its history stays',
    access: 'writeCosts',
    parameters: key.extend({
      baseVersion: z.coerce.number().int().min(1).max(1e9).describe('The version that is being deleted.'),
    }),
    item: z.object({ deleted: z.literal(true) }),
    async answer(actor, { baseVersion, ...wanted }) {
      await putReport(actor, wanted, null, baseVersion);
      return { deleted: true as const };
    },
  }),
];
