import { audit } from '@/lib/access/audit';
import { authorize, readableBy, writableBy, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import type { Paging } from '@/lib/register/listing';
import { isSameReport, REPORT_FIELDS, type ReportKey, type ReportValues } from './report';
import { currentReports } from './revisions';
import { storedSlips } from './slips';
import { writeReports } from './write';

export interface StoredReport extends ReportKey {
  version: number;
  excluded: boolean;
  values: ReportValues;
}

/** Reading more than one turbine's reports is an export, and is audited as one. */
export async function listReports(
  actor: Actor | null,
  { gsrn, year }: Partial<ReportKey>,
  { limit, offset }: Paging,
): Promise<StoredReport[]> {
  authorize(actor, 'readCosts');
  const scope = readableBy(actor);
  if (!gsrn) await audit(db(), actor, 'costs.export', `API ${scope.ownerId?.in.join(' ') ?? '*'}`);
  const reports = await db().costReport.findMany({
    where: { gsrn, year, ...scope },
    orderBy: [{ gsrn: 'asc' }, { year: 'asc' }],
    take: limit,
    skip: offset,
  });
  return reports.map((report) => {
    const values = REPORT_FIELDS.map((field) => [
      field,
      typeof report[field] === 'bigint' ? Number(report[field]) : report[field],
    ]);
    return {
      gsrn: report.gsrn,
      year: report.year,
      version: report.version,
      excluded: report.excludedAt !== null,
      values: Object.fromEntries(values),
    };
  });
}

/**
 * Writes one report for a program, or with null deletes it, and returns its likely slips. Without
 * `baseVersion` the year must have no report. A repeat of what is stored succeeds and changes nothing.
 */
export async function putReport(
  actor: Actor | null,
  key: ReportKey,
  values: ReportValues | null,
  baseVersion?: number,
): Promise<Problem[]> {
  authorize(actor, 'writeCosts');
  return db().$transaction(async (tx) => {
    const [current] = await currentReports(tx, actor, [key]);
    // Comparing with another owner's report would let a caller test guesses at it.
    const isOwn = current !== undefined && (writableBy(actor).ownerId?.in.includes(current.ownerId) ?? true);
    const wanted = values && {
      ...values,
      incomeOre: values.incomeOre === undefined ? current?.values?.incomeOre : values.incomeOre,
    };
    if (!isOwn || current.open || !isSameReport(current.values, wanted)) {
      const base = baseVersion ?? (current && (!current.values || current.open) ? current.version : 0);
      const { conflicts } = await writeReports(tx, actor, 'api', [{ ...key, values, baseVersion: base }]);
      if (conflicts.length > 0) throw new Refusal(error('versionConflict'));
      await audit(tx, actor, 'report.save', `${key.gsrn} ${key.year}`);
    }
    return (await storedSlips(tx, [key])).flatMap(({ slips }) => slips);
  });
}
