import { sum } from 'd3-array';
import type { Random } from '@/lib/math/random';
import { levelisedCents, timelineOf } from '../levelised-cost';
import { correlatedNormals, DRAWS, simulate, triangular } from '../simulation';
import { plantAt, type Inputs } from './energy-cost-inputs';

/** Of the main investment and the two decades' running costs. */
export function normalsOf({
  mainOperatingCorrelation: main,
  decadeCorrelation: decades,
}: Inputs): ReturnType<typeof correlatedNormals> {
  return correlatedNormals([
    [1, main, main],
    [main, 1, decades],
    [main, decades, 1],
  ]);
}

/** The shares add up to 100. */
function pickByShare<Item extends { sharePercent: number }>(random: Random, items: Item[]): Item | undefined {
  let left = random.uniform(0, 100);
  return items.find(({ sharePercent }) => (left -= sharePercent) < 0) ?? items.at(-1);
}

/** The classes say only how turbines differ. Their mean is the turbine typed in, so that the draws follow it. */
function centredClasses(inputs: Inputs): Inputs['classes'] {
  const { classes } = inputs;
  const shares = sum(classes, ({ sharePercent }) => sharePercent);
  return classes.map((one) => {
    const centred = (name: 'mainInvestmentPerKw' | 'referenceHours'): number => {
      const mean = sum(classes, (each) => each.sharePercent * each[name]) / shares;
      return inputs[name] * (mean > 0 ? one[name] / mean : 1);
    };
    return {
      ...one,
      mainInvestmentPerKw: centred('mainInvestmentPerKw'),
      referenceHours: centred('referenceHours'),
    };
  });
}

function projectDrawer(inputs: Inputs): (random: Random, qualityPercent: number) => number {
  const normals = normalsOf(inputs)!;
  const classes = centredClasses(inputs);
  const timeline = timelineOf(inputs.years, inputs.growthPercent / 100);
  // A normal distribution's tail would otherwise give negative costs.
  const factor = (normal: number, spreadPercent: number): number =>
    Math.max(0, 1 + (normal * spreadPercent) / 100);

  return (random, qualityPercent) => {
    const turbine = pickByShare(random, classes) ?? inputs;
    const [main = 0, first = 0, later = 0] = normals(random);
    const interestPercent = inputs.interestPercent + triangular(random, inputs.interestSpreadPoints);
    const plant = plantAt(inputs, qualityPercent, turbine.referenceHours, interestPercent);
    plant.investment =
      turbine.mainInvestmentPerKw * factor(main, inputs.mainSpreadPercent) +
      inputs.otherInvestmentPerKw * factor(random.normal(), inputs.otherSpreadPercent);
    plant.firstDecadeCost *= factor(first, inputs.operatingSpreadPercent);
    plant.laterCost *= factor(later, inputs.operatingSpreadPercent);
    return levelisedCents(plant, timeline);
  };
}

/** Levelised costs at the chosen site, sorted. */
export function drawCosts(inputs: Inputs): Float64Array {
  const draw = projectDrawer(inputs);
  return simulate(inputs.seed, DRAWS, (random) => draw(random, inputs.siteQualityPercent));
}

/** The bids that projects on the listed sites need: each one's cost over its site's correction factor. */
export function drawBids(inputs: Inputs): Float64Array {
  const draw = projectDrawer(inputs);
  return simulate(inputs.seed, DRAWS, (random) => {
    const { qualityPercent, correctionFactor } = pickByShare(random, inputs.sites)!;
    return draw(random, qualityPercent) / correctionFactor;
  });
}
