import { expect, it } from 'vitest';
import { modelKey, modelYears } from './peers';

it('knows a model under its maker’s earlier name, but not on another kind of site', () => {
  const design = { make: 'Siemens', capacityKw: 2300, rotorM: 82.4, site: 'onshore' };
  expect(modelKey({ ...design, make: 'Bonus', rotorM: 82 })).toBe(modelKey(design));
  expect(modelKey({ ...design, site: 'offshore' })).not.toBe(modelKey(design));
  expect(modelKey({ ...design, rotorM: null })).toBeNull();
});

it('levels out the sites, and needs five turbines besides one’s own', () => {
  const turbines = [1000, 1200, 1400, 1600, 1800, 2000].map((hours) =>
    [1, 1, 0.9].map((level, at) => ({ year: 2020 + at, vkpKwh: 500 * hours * level, leftOut: null })),
  );
  expect(modelYears(turbines, 500).at(-1)).toMatchObject({
    year: 2022,
    turbines: 6,
    level: 0.9,
    medianHours: 1350,
  });
  expect(modelYears(turbines.slice(1), 500)).toEqual([]);
});
