// `tQuantile` for code that runs in the browser, where jStat would add 20 kB to the page.

/** The chance that |t| is below √freedom · tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function chanceWithin(angle: number, freedom: number): number {
  const odd = freedom % 2;
  const cos = Math.cos(angle);
  let series = 0;
  for (let power = odd, term = cos ** odd; power < freedom; power += 2) {
    series += term;
    term *= (cos ** 2 * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The 95th percentile of Student's t, for a whole number of degrees of freedom. */
export function wholeTQuantile(freedom: number): number {
  let angle = 0;
  for (let step = Math.PI / 4; step > 1e-15; step /= 2) {
    if (chanceWithin(angle + step, freedom) < 0.9) angle += step;
  }
  return Math.sqrt(freedom) * Math.tan(angle);
}
