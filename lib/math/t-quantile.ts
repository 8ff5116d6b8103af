import jStat from 'jstat';

/** Beyond this the percentile no longer moves, and jStat cannot take infinity. */
const AS_IF_NORMAL = 1e5;

/** The 95th percentile of Student's t. Less than one degree of freedom counts as one. */
export function tQuantile(freedom: number): number {
  return jStat.studentt.inv(0.95, Math.min(Math.max(freedom || 1, 1), AS_IF_NORMAL));
}
