import { seededRandom } from '@/lib/random/seeded';
import type { MasterData } from '@/lib/register/master-data';
import type { Figures } from '@/lib/register/period';
import { makeReports, type SampleReport } from './costs';
import { DEMO_OWNER, makeFleet, type SampleOwner } from './fleet';
import { makeProduction, makeWind } from './production';
import { STUDY_TURBINE } from './study-turbine';

export interface SampleEntry {
  gsrn: string;
  owner: SampleOwner;
  master: MasterData & { connectedOn: string };
  figures: Figures;
  reports: SampleReport[];
}

const SEED = 2010;

/** The demo's turbines with their production and costs to the end of `lastYear`. */
export function makeSample(lastYear: number): SampleEntry[] {
  const random = seededRandom(SEED);
  const fleet = makeFleet(random);
  const wind = makeWind(random, lastYear);
  return [
    { ...STUDY_TURBINE, owner: DEMO_OWNER },
    ...fleet.map((turbine) => ({
      gsrn: turbine.gsrn,
      owner: turbine.owner,
      master: turbine.master,
      figures: makeProduction(random, turbine, wind, lastYear),
      reports: makeReports(random, turbine, lastYear),
    })),
  ];
}
