// What the demo's owner has that the others lack: a park with one set of accounts, income, and an open year.
import { range } from 'd3-array';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { fixMembers, planSharedYear } from '@/lib/costs/park-years';
import { BLANK_REPORT, type ReportValues } from '@/lib/costs/report';
import { wholeOf, type OwnAmount } from '@/lib/costs/shares';
import { writeReports } from '@/lib/costs/write';
import type { Transaction } from '@/lib/db/client';
import { moveTurbines, putPark } from '@/lib/owners/parks';
import { toPeriod } from '@/lib/register/period';
import type { OwnerId } from '@/lib/units/gsrn';
import { SAMPLE_SOURCE } from './costs';
import { DEMO_OWNER } from './fleet';
import type { SampleEntry } from './sample';

const PARK = { name: 'Eksempelparken', model: 'V52' };
/** Made up, for the years that end with the last one reported. */
const ORE_PER_KWH = [31, 24, 46, 68, 43, 38];
const SHARED_YEARS = 4;
const GEARBOX_ORE = 340_000_00;
const BILL_ORE = 48_000_00;

/** Gives the latest reports of the demo's owner an income. */
export function addIncome(sample: SampleEntry[], lastYear: number): void {
  for (const { figures, reports } of sample.filter(({ owner }) => owner === DEMO_OWNER)) {
    for (const { year, values } of reports) {
      const price = ORE_PER_KWH[year - lastYear + ORE_PER_KWH.length];
      const kwh = figures.get(toPeriod(year));
      if (price && kwh) values.incomeOre = 100 * Math.round((price * kwh) / 100);
    }
  }
}

/** Groups the twins, makes shares of their latest stored years, and opens the present year with one bill. */
export async function storePark(
  tx: Transaction,
  ownerId: OwnerId,
  sample: SampleEntry[],
  lastYear: number,
): Promise<void> {
  const gsrns = sample
    .filter(({ owner, master }) => owner === DEMO_OWNER && master.model === PARK.model)
    .map(({ gsrn }) => gsrn);
  const parkId = await putPark(tx, ownerId, PARK);
  await moveTurbines(tx, ownerId, new Map(gsrns.map((gsrn) => [gsrn, parkId])));
  const held = await heldYears(COMMAND_LINE, { ownerIds: [ownerId], parkId }, tx);
  const membersIn = (year: number): typeof held => held.filter((member) => member.year === year);

  async function share(year: number, whole: ReportValues, own: OwnAmount[]): Promise<void> {
    const members = membersIn(year);
    const shared = { sharedIn: parkId, members, whole, own, split: 'capacity', afresh: true } as const;
    const { changes } = await planSharedYear(tx, COMMAND_LINE, shared);
    const marked = changes.map((change) => ({ ...change, open: year > lastYear }));
    await writeReports(tx, COMMAND_LINE, 'import', marked);
    await fixMembers(tx, parkId, members);
  }

  const gearbox: OwnAmount = { gsrn: gsrns[1]!, field: 'repairOre', ore: GEARBOX_ORE, component: 'gearbox' };
  for (const year of range(lastYear - SHARED_YEARS, lastYear)) {
    const whole = wholeOf(membersIn(year))!;
    const own = year === lastYear - 2 ? [gearbox] : [];
    const repairOre = (whole.repairOre ?? 0) + own.length * GEARBOX_ORE;
    await share(year, { ...whole, repairOre, totalOre: whole.totalOre + own.length * GEARBOX_ORE }, own);
  }
  const bill = { ...BLANK_REPORT, serviceOre: BILL_ORE, totalOre: BILL_ORE, source: SAMPLE_SOURCE };
  await share(lastYear + 1, bill, []);
}
