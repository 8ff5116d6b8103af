import { can, type Actor } from '@/lib/access/permissions';
import { planBooking, sheetOf } from '@/lib/books/plan-booking';
import { readTrialBalance, type TrialBalance } from '@/lib/books/read/read';
import { readCostSheet, type CostSheet } from '@/lib/cost-sheets/read/read';
import { columnsOfUnknownTable } from '@/lib/cost-sheets/read/unknown-table';
import { error, isError, Refusal, type Problem } from '@/lib/i18n/problem';
import { readInvestmentSheet, type InvestmentSheet } from '@/lib/investment-sheets/read';
import { readMemberList, type MemberList } from '@/lib/member-lists/read';
import { readRegister } from '@/lib/register/read/read';
import type { RegisterFile } from '@/lib/register/read/register-file';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import type { Workbook } from '@/lib/sheets/workbook';
import { yearRanges } from '@/lib/units/years';
import { readOfficialIndex, type IndexFile } from '@/lib/wind/official/read';
import type { FileSummary, OpenColumn } from './report';
import type { Answers, UploadedFile } from './upload';

export interface ReadFile {
  summary: FileSummary;
  problems: Problem[];
  register?: RegisterFile;
  costs?: CostSheet;
  windIndex?: IndexFile;
  investments?: InvestmentSheet;
  members?: MemberList;
}

function refused(failure: unknown, summary: FileSummary): ReadFile {
  if (!(failure instanceof Refusal)) throw failure;
  return { summary, problems: failure.problems.map((problem) => ({ ...problem, file: summary.name })) };
}

function asRegister(actor: Actor, register: RegisterFile): ReadFile {
  if (!can(actor, 'administer')) throw new Refusal(error('registerNeedsAdmin'));
  const { fileName: name, layout, edition, counts, sumChecks, problems } = register;
  return { summary: { kind: 'register', name, layout, edition, counts, sumChecks }, problems, register };
}

function asWindIndex(actor: Actor, name: string, windIndex: IndexFile): ReadFile {
  if (!can(actor, 'administer')) throw new Refusal(error('indexNeedsAdmin'));
  const { readings, problems } = windIndex;
  const years = yearRanges(readings.map(({ year }) => year));
  return { summary: { kind: 'windIndex', name, years, count: readings.length }, problems, windIndex };
}

function asMembers(actor: Actor, name: string, members: MemberList): ReadFile {
  if (!can(actor, 'administer')) throw new Refusal(error('membersNeedAdmin'));
  const turbines = new Set(members.rows.map(({ gsrn }) => gsrn)).size;
  return { summary: { kind: 'members', name, turbines }, problems: members.problems, members };
}

async function asBooks(
  actor: Actor,
  name: string,
  balance: TrialBalance,
  answers: Answers,
): Promise<ReadFile> {
  if (balance.problems.some(isError))
    return { summary: { kind: 'unknown', name }, problems: balance.problems };
  const choices = answers.books ?? {};
  const booking = await planBooking(actor, balance, choices, answers.gsrn);
  const summary: FileSummary = { kind: 'books', name, booking };
  try {
    const costs = await sheetOf(actor, booking, name, !(choices.year ?? balance.year));
    return { summary, problems: [...balance.problems, ...costs.problems], costs };
  } catch (failure) {
    return refused(failure, summary);
  }
}

/** The columns that we do not know by ourselves, each with what the user has said that it is. */
function openColumns(workbook: Workbook, answers: Answers, sheet: CostSheet | null): OpenColumn[] {
  const choices = new Map(Object.entries(answers.columns ?? {}));
  const unaided = choices.size > 0 ? readCostSheet(workbook, { ...answers, columns: {} }) : sheet;
  const unknown = unaided?.unknownColumns ?? columnsOfUnknownTable(workbook);
  return unknown.map((column) => ({ ...column, choice: choices.get(column.key) ?? null }));
}

function asCostSheet(workbook: Workbook, answers: Answers): ReadFile {
  const name = workbook.fileName;
  const costs = readCostSheet(workbook, answers);
  const columns = openColumns(workbook, answers, costs);
  if (!costs)
    return {
      summary: { kind: 'unknown', name, columns },
      problems: [error('fileNotRecognised', { file: name })],
    };
  const turbines = new Set(costs.rows.map(({ gsrn }) => gsrn)).size;
  return {
    summary: { kind: 'costs', name, rows: costs.rows.length, turbines, columns },
    problems: costs.problems,
    costs,
  };
}

/** Tells from its content what kind of file it is, and reads it. */
export async function readFile(
  actor: Actor,
  { name, bytes }: UploadedFile,
  answers: Answers,
): Promise<ReadFile> {
  try {
    const workbook = readWorkbook(bytes, name);
    const investments = readInvestmentSheet(workbook, answers.numberLocale);
    if (investments) {
      const { rows, problems } = investments;
      return { summary: { kind: 'investments', name, rows: rows.length }, problems, investments };
    }
    const members = readMemberList(workbook);
    if (members) return asMembers(actor, name, members);
    const register = readRegister(workbook, answers);
    if (register) return asRegister(actor, register);
    const windIndex = readOfficialIndex(workbook);
    if (windIndex) return asWindIndex(actor, name, windIndex);
    const balance = readTrialBalance(workbook, { ...answers, amountColumn: answers.books?.amountColumn });
    return balance ? await asBooks(actor, name, balance, answers) : asCostSheet(workbook, answers);
  } catch (failure) {
    return refused(failure, { kind: 'unknown', name });
  }
}
