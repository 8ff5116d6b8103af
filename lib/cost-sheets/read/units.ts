export interface Unit {
  measures: 'money' | 'energy' | 'time';
  /** In kroner, kWh or hours. */
  scale: number;
}

const KRONER = '(?:kr|kroner|dkk|dkr)';
const THOUSAND = '(?:1 ?000|000s?|tusinde?r?|tus|thousands?(?: of)?)';
const MILLION = '(?:mio|mill|million(?:er|s)?)';

/** As they read in a normalised header, the longer before those that they contain. */
const SPELLINGS: [string, Unit['measures'], number][] = [
  [`gwh|${MILLION} kwh`, 'energy', 1e6],
  [`mwh|${THOUSAND} kwh`, 'energy', 1000],
  ['kwh', 'energy', 1],
  [`(?:${MILLION}|m) ?${KRONER}|${KRONER} (?:${MILLION}|m)|${MILLION}`, 'money', 1e6],
  [`(?:${THOUSAND}|t|k) ?${KRONER}|${KRONER} (?:i |in |x )?${THOUSAND}|${THOUSAND}`, 'money', 1000],
  [KRONER, 'money', 1],
  ['oere', 'money', 0.01],
  ['dage|doegn|days', 'time', 24],
  ['timer|hours|hrs|h|t', 'time', 1],
];

const UNITS = SPELLINGS.map(([spelling, measures, scale]) => ({
  pattern: new RegExp(`\\b(?:(?:i|in|x) )?(?:hele )?(?:${spelling})\\b`),
  unit: { measures, scale },
}));

/** Takes the unit out of a normalised header: `service i t kr` is `service` in thousands of kroner. */
export function splitUnit(words: string): { rest: string; unit?: Unit } {
  const found = UNITS.find(({ pattern }) => pattern.test(words));
  if (!found) return { rest: words };
  return { rest: words.replace(found.pattern, '').replace(/ +/g, ' ').trim(), unit: found.unit };
}
