import { z } from 'zod';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { describeProblem } from '@/lib/i18n/describe-problem';
import type { Locale } from '@/lib/i18n/locale';
import { error, isError, Refusal } from '@/lib/i18n/problem';
import { validate, yearField } from '@/lib/i18n/validate';
import { allowanceFor } from '@/lib/imports/allowance';
import { startImportProcess } from '@/lib/imports/process';
import {
  describeFile,
  changeCounts,
  refusedReport,
  type ImportReport,
  type ProblemGroup,
} from '@/lib/imports/report';
import type { Answers } from '@/lib/imports/upload';
import { ownerIdByName, ownerNameKey } from '@/lib/owners/owners';
import { parksOf } from '@/lib/owners/parks';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { withDatabase } from '../database';
import { loadFile } from '../load-file';
import { print, tableLines, type OutputOptions } from '../output';
import { builtFile } from '../paths';
import { format, t, terminalLocale } from '../terminal';

interface Options extends OutputOptions {
  dryRun?: boolean;
  numbers?: Locale;
  owner?: string;
  park?: string;
  turbine?: string;
  year?: string;
}

/** What the files are about. Accounts cover just that, or all of the owner's turbines, whatever was chosen last time. */
async function subjectOf({ park, turbine }: Options, ownerId?: string): Promise<Answers> {
  if (turbine !== undefined) {
    const parsed = parseGsrn(turbine);
    if (!parsed.ok) throw new Refusal(parsed.problem);
    if (!parsed.value) throw new Refusal(error('costGsrnMissing'));
    return { gsrn: parsed.value, books: { gsrns: [parsed.value] } };
  }
  if (!ownerId) {
    if (park !== undefined) throw new Refusal(error('parkNeedsOwner'));
    return {};
  }
  if (park === undefined) {
    const held = await db().ownership.findMany({ where: { ownerId } });
    return { books: { gsrns: held.map(({ gsrn }) => gsrn) } };
  }
  const parks = await parksOf(COMMAND_LINE, { ownerId: { in: [ownerId] } });
  const found = parks.find(({ name }) => ownerNameKey(name) === ownerNameKey(park));
  if (found) return { park: found.id };
  const list = parks.map(({ name }) => name).join(', ');
  throw new Refusal(error('costParkUnknown', { values: { name: park, count: parks.length, list } }));
}

function problemLines(groups: ProblemGroup[], each: number): string[] {
  return groups.flatMap(({ count, examples }) => [
    ...examples.slice(0, each).map((problem) => describeProblem(problem, terminalLocale)),
    ...(count > each ? [`  ${t('imports.problems.unlisted', { count: count - each })}`] : []),
  ]);
}

function reportLines(report: ImportReport): string[] {
  const kinds = ['new', 'changed', 'unchanged'] as const;
  const sumLines = report.files.flatMap((file) => {
    if (file.kind !== 'register' || file.sumChecks.length === 0) return [];
    const counts = {
      count: file.sumChecks.length,
      differing: file.sumChecks.filter(({ agrees }) => !agrees).length,
    };
    return `${file.name}: ${t(counts.differing > 0 ? 'imports.sums.differ' : 'imports.sums.agree', counts)}.`;
  });
  const warnings = problemLines(report.problems, 3);
  return [
    ...report.files.map((file) => `${file.name}: ${describeFile(file, terminalLocale)}`),
    ...sumLines,
    '',
    ...tableLines([
      ['', ...kinds.map((kind) => t(`imports.changes.${kind}`))],
      ...changeCounts(report, terminalLocale).map((row) => [
        row.label,
        ...kinds.map((kind) => format.number(row[kind])),
      ]),
    ]),
    ...(warnings.length > 0 ? ['', `${t('imports.problems.warnings')}:`, ...warnings] : []),
    '',
    report.outcome === 'stored' ? `${t('imports.heading.stored')}.` : t('imports.notYet'),
  ];
}

/** The report, with each problem also spelled out. */
function withMessages(report: ImportReport): object {
  const problems = report.problems.map((group) => ({
    ...group,
    examples: group.examples.map((problem) => ({
      ...problem,
      message: describeProblem(problem, terminalLocale),
    })),
  }));
  return { ...report, problems };
}

export async function importCommand(paths: string[], options: Options): Promise<void> {
  const { year } = validate(z.object({ year: yearField.optional() }), options);
  const files = await Promise.all(paths.map(loadFile));
  const sizes = files.map(({ bytes }) => bytes.length);
  // Started first, so that it loads while the database opens.
  const child = startImportProcess(builtFile('import-worker.js'), allowanceFor('admin', sizes));
  const outcome = await withDatabase(async () => {
    const ownerId =
      options.owner === undefined ? undefined : await ownerIdByName(COMMAND_LINE, options.owner);
    const answers = { ...(await subjectOf(options, ownerId)), year, numberLocale: options.numbers };
    return child.run({ files, ownerId, options: { dryRun: options.dryRun, answers } });
  }).finally(child.kill);
  const report = outcome.report ?? refusedReport([outcome.problem!]);
  if (report.outcome === 'refused') {
    console.error(
      [...problemLines(report.problems.filter(isError), 20), `${t('imports.heading.refused')}.`].join('\n'),
    );
    process.exitCode = 1;
    if (!options.json) return;
  }
  print(options, withMessages(report), () => reportLines(report));
}
