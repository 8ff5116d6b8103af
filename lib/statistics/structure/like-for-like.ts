import { sum } from 'd3-array';
import type { Level } from '../tally';

export interface LikeForLike {
  offshoreKrPerKw: number;
  /** What onshore turbines cost when they have the offshore ones' mix of ages. */
  onshoreKrPerKw: number;
  ages: number;
  offshoreYears: number;
  onshoreYears: number;
}

/** From kr/kW by age and site. Null where the two sites have no age in common. */
export function likeForLike(levels: Level[]): LikeForLike | null {
  const known = levels.filter(({ key, value }) => key !== null && value !== null);
  const pairs = known.flatMap((offshore) => {
    const onshore = known.find(({ key, series }) => key === offshore.key && series === 'onshore');
    return offshore.series === 'offshore' && onshore ? [{ offshore, onshore }] : [];
  });
  if (pairs.length === 0) return null;
  const mean = (site: 'offshore' | 'onshore'): number =>
    sum(pairs, (pair) => (pair[site].value ?? 0) * pair.offshore.denominator) /
    sum(pairs, (pair) => pair.offshore.denominator);
  return {
    offshoreKrPerKw: mean('offshore'),
    onshoreKrPerKw: mean('onshore'),
    ages: pairs.length,
    offshoreYears: sum(pairs, (pair) => pair.offshore.turbineYears),
    onshoreYears: sum(pairs, (pair) => pair.onshore.turbineYears),
  };
}
