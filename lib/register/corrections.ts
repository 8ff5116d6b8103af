import { z } from 'zod';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import type { Locale } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { failsWith, lineField, orBlank } from '@/lib/i18n/validate';
import { decimalField } from '@/lib/sheets/fields';
import { markWindIndexStale, markRegisterChanged } from './cache';
import { canonicalMake } from './makes';
import type { RegisterRecord } from './master-data';
import { REGIONS } from './regions';
import { deriveProduction } from './store/derive';
import { CORRECTABLE, turbineColumns, type Corrections } from './turbine-columns';

export interface Amendment extends Required<Corrections> {
  siteName: string | null;
  indexRegion: number | null;
  meanWindMs: number | null;
  parkLossPercent: number | null;
}

/** Wide enough for anything in Denmark, and narrow enough to catch a wrong unit or swapped coordinates. */
export function amendmentSchema(locale: Locale): z.ZodType<Amendment> {
  const between = (least: number, most: number): z.ZodType<number | null> =>
    orBlank(decimalField(locale, least, most));
  return z
    .object({
      capacityKw: between(0.1, 30_000),
      make: orBlank(lineField().transform(canonicalMake)),
      model: orBlank(lineField()),
      rotorM: between(0.5, 400),
      hubM: between(1, 300),
      eastingM: between(100_000, 1_000_000),
      northingM: between(6_000_000, 6_500_000),
      siteName: orBlank(lineField()),
      indexRegion: orBlank(z.coerce.number().int().min(1).max(REGIONS.length)),
      meanWindMs: between(1, 15),
      parkLossPercent: between(0, 50),
    })
    .refine(({ eastingM, northingM }) => (eastingM === null) === (northingM === null), {
      ...failsWith('positionIncomplete'),
      path: ['northingM'],
    });
}

/** Replaces the turbine's corrections and added fields. A null correction gives the register's value back. */
export async function amendTurbine(actor: Actor, gsrn: string, amendment: Amendment): Promise<void> {
  authorize(actor, 'administer');
  const { siteName, indexRegion, meanWindMs, parkLossPercent } = amendment;
  const corrections: Corrections = Object.fromEntries(
    CORRECTABLE.filter((field) => amendment[field] !== null).map((field) => [field, amendment[field]]),
  );

  await db().$transaction(async (tx) => {
    // An import writes the same columns, from the corrections that it read.
    await lock(tx, 'import');
    const before = await tx.turbine.findUnique({ where: { gsrn } });
    if (!before) throw new Refusal(error('notFound'));
    const columns = { ...turbineColumns(before.register as RegisterRecord), ...corrections };
    const corrected = Object.fromEntries(CORRECTABLE.map((field) => [field, columns[field]]));
    await tx.turbine.update({
      where: { gsrn },
      data: { ...corrected, corrections, siteName, indexRegion, meanWindMs, parkLossPercent },
    });
    if (before.parkId && before.capacityKw !== columns.capacityKw) await deriveProduction(tx);
    await markWindIndexStale(tx);
    await markRegisterChanged(tx);
    await audit(tx, actor, 'turbine.correct', `${gsrn} ${Object.keys(corrections).join(' ')}`);
  });
}
