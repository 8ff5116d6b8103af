import { expect, it } from 'vitest';
import { turbineColumns } from './turbine-columns';

it.each([
  ['Neg Micon', 'NEG Micon'],
  ['NEG MICON', 'NEG Micon'],
  ['Micon', 'Micon'],
  ['SIEMENS', 'Siemens'],
  ['Siemens Wind Power A/S', 'Siemens'],
  ['Vestas Wind Systems A/S', 'Vestas'],
  ['MHI Vestas Offshore Wind A/S', 'MHI Vestas'],
  ['Osiris Energy Co., Ltd', 'Osiris Energy'],
])('spells %s as %s', (make, spelling) => {
  expect(turbineColumns({ '2022-01': { make } }).make).toBe(spelling);
});

it('moves only Bornholm’s zone 33 positions to zone 32', () => {
  const at = (municipalityCode, position) =>
    turbineColumns({ '2022-01': { municipalityCode }, '2026-03': { position } });
  // Zone 33's central meridian, 15° E, is 6° from zone 32's: 383 km at Bornholm's latitude.
  expect(at(400, [500_000, 6_110_000]).eastingM / 1000).toBeCloseTo(882.3, -0.5);
  expect(at(400, [882_000, 6_126_000])).toMatchObject({ eastingM: 882_000, northingM: 6_126_000 });
  expect(at(550, [496_000, 6_110_000])).toMatchObject({ eastingM: 496_000, northingM: 6_110_000 });
});
