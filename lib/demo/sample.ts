import type { InvestmentValues } from '@/lib/investments/investment';
import { seededRandom } from '@/lib/math/random';
import type { MasterData } from '@/lib/register/master-data';
import type { Figures } from '@/lib/register/period';
import { makeReports, type SampleReport } from './costs';
import { DEMO_OWNER, makeFleet, type SampleOwner } from './fleet';
import { makeInvestment } from './investments';
import { makeProduction, makeWind } from './production';
import { makeSiting, type Siting } from './siting';
import { STUDY_TURBINE } from './study-turbine';

export interface SampleEntry {
  gsrn: string;
  owner: SampleOwner;
  master: MasterData & { connectedOn: string };
  figures: Figures;
  reports: SampleReport[];
  investment: InvestmentValues | null;
  siting?: Siting;
}

const SEED = 2010;

/** The demo's turbines with their production and costs to the end of `lastYear`. */
export function makeSample(lastYear: number): SampleEntry[] {
  const random = seededRandom(SEED);
  // Draws of their own, so that prices, sitings and running costs do not shift each other.
  const prices = seededRandom(SEED + 1);
  const sitings = seededRandom(SEED + 2);
  const fleet = makeFleet(random);
  const wind = makeWind(random, lastYear);
  return [
    { ...STUDY_TURBINE, owner: DEMO_OWNER },
    ...fleet.map((turbine) => ({
      gsrn: turbine.gsrn,
      owner: turbine.owner,
      master: turbine.master,
      figures: makeProduction(random, turbine, wind, lastYear),
      investment: makeInvestment(prices, turbine),
      siting: makeSiting(sitings, turbine),
      reports: makeReports(random, turbine, lastYear),
    })),
  ];
}
