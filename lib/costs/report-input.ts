import { z } from 'zod';
import { gsrnField } from '@/lib/i18n/validate';
import { REPAIR_COMPONENTS } from './report';

export const versionInput = z.int().min(0).max(1e9);

/** The version that the writer has seen of each turbine. */
export const seenInput = z.record(gsrnField, versionInput);

const figure = z.number().nullable();
const text = z.string().nullable();

/** The shape of what a form sends. `reportProblems` judges the figures. */
export const valuesInput = z.object({
  repairOre: figure,
  serviceOre: figure,
  insuranceOre: figure,
  administrationOre: figure,
  landRentOre: figure,
  otherOre: figure,
  totalOre: z.number(),
  repairComponent: z.enum(REPAIR_COMPONENTS).nullable(),
  downtimeHours: figure,
  productionKwh: figure,
  note: text,
  source: text,
  incomeOre: figure.optional(),
});
