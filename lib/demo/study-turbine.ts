import { sumOfCategoriesOre } from '@/lib/costs/report';
import { BLANK_INVESTMENT } from '@/lib/investments/investment';
import type { MasterData } from '@/lib/register/master-data';
import { toPeriod } from '@/lib/register/period';
import type { SampleReport } from './costs';

const SOURCE = 'Nielsen m.fl.: Vindmøllers Økonomi, EMD 2010, bilag 1';

type Kroner = [
  repair: number,
  service: number,
  insurance: number,
  administration: number,
  landRent: number,
  other: number,
];

const YEARS: [year: number, kwh: number, ...Kroner][] = [
  [1996, 522_700, 0, 0, 0, 0, 0, 0],
  [1997, 1_233_700, 0, 25_000, 26_750, 16_941, 0, 0],
  [1998, 1_313_400, 600, 25_000, 25_600, 28_955, 0, 0],
  [1999, 1_235_286, 1_600, 25_000, 26_400, 31_658, 0, 0],
  [2000, 1_365_854, 16_120, 25_000, 27_105, 26_790, 0, 0],
  [2001, 1_208_926, 19_184, 25_000, 29_199, 25_848, 0, 0],
  [2002, 1_268_647, 1_431, 25_000, 31_416, 28_457, 0, 0],
  [2003, 1_151_781, 12_961, 25_000, 29_251, 29_210, 0, 0],
  [2004, 1_281_809, 36_081, 25_000, 30_527, 25_187, 0, 5_800],
  [2005, 1_171_299, 59_624, 25_000, 30_679, 20_045, 0, 0],
  [2006, 1_075_247, 47_398, 25_000, 30_412, 19_257, 0, 0],
  [2007, 1_356_589, 28_243, 25_000, 30_468, 19_262, 0, 0],
  [2008, 1_257_877, 11_370, 25_000, 31_185, 16_544, 2_940, 0],
];

const master: MasterData & { connectedOn: string } = {
  connectedOn: '1996-06-12',
  capacityKw: 600,
  rotorM: 43,
  hubM: 46,
  make: 'NEG Micon',
  model: 'NM 43/600',
  site: 'onshore',
  municipalityCode: 851,
  municipality: 'Aalborg',
  position: [571_107, 6_321_977],
};

const reports = YEARS.map(
  ([year, , repair, service, insurance, administration, landRent, other]): SampleReport => {
    const categories = {
      repairOre: repair * 100,
      serviceOre: service * 100,
      insuranceOre: insurance * 100,
      administrationOre: administration * 100,
      landRentOre: landRent * 100,
      otherOre: other * 100,
    };
    const rest = {
      repairComponent: null,
      downtimeHours: null,
      productionKwh: null,
      note: null,
      source: SOURCE,
    };
    return { year, values: { ...categories, totalOre: sumOfCategoriesOre(categories), ...rest } };
  },
);

/**
 * The sample's one real turbine, with the figures published in appendix 1 of Nielsen et al.,
 * Vindmøllers Økonomi (EMD, 2010). Nothing is made up for it, so its figures end with 2008.
 */
export const STUDY_TURBINE = {
  gsrn: '570715000000012617',
  master,
  figures: new Map(YEARS.map(([year, kwh]) => [toPeriod(year), kwh])),
  reports,
  investment: { ...BLANK_INVESTMENT, turnkeyOre: 5_200_000 * 100, comment: SOURCE },
};

/** EMD's wind index for the turbine's region: its production over the VKP in the study's figure 57. */
export const STUDY_WIND_INDEX = new Map(
  [90.3, 101.2, 110.0, 96.2, 106.7, 88.9, 95.7, 86.7, 96.3, 93.9, 84.0, 106.1, 96.8].map((index, at) => [
    1996 + at,
    index,
  ]),
);
