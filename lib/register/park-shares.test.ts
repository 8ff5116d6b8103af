import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sharePark } from './park-shares';

const MARCH = 202303;
const member = (gsrn, capacityKw, { kwh, ...dates } = {}) => ({
  gsrn,
  capacityKw,
  readings: new Map(kwh === undefined ? [] : [[MARCH, kwh]]),
  ...dates,
});
const share = (totalKwh, ...members) => sharePark(new Map([[MARCH, totalKwh]]), members);
const kwhOf = ({ shares }) => Object.fromEntries(shares.map(({ gsrn, kwh }) => [gsrn, kwh]));

it('shares by capacity among the members in service', () => {
  const park = share(
    1000,
    member('a', 600, { connectedOn: '2023-03-31' }),
    member('b', 1800, { decommissionedOn: '2023-03-02' }),
    member('c', 600, { connectedOn: '2023-04-01' }),
    member('d', 600, { decommissionedOn: '2023-02-28' }),
  );
  expect(kwhOf(park)).toEqual({ a: 250, b: 750 });
});

it('counts a member of unknown capacity as an average one', () => {
  expect(kwhOf(share(900, member('a', 100), member('b', 500), member('c', null)))).toEqual({
    a: 100,
    b: 500,
    c: 300,
  });
});

it('reports a total that cannot add up', () => {
  expect(share(500, member('a', 1, { kwh: 600 }), member('b', 1))).toEqual({ shares: [], unshared: [MARCH] });
  expect(share(700, member('a', 1, { kwh: 600 })).unshared).toEqual([MARCH]);
  expect(share(600, member('a', 1, { kwh: 600 })).unshared).toEqual([]);
});

it('conserves the total', () => {
  const capacities = fc.array(fc.option(fc.integer({ min: 5, max: 15_000 })), { minLength: 1 });
  fc.assert(
    fc.property(capacities, fc.nat(1e8), fc.nat(1e8), (sizes, readKwh, restKwh) => {
      const members = [member('read', 600, { kwh: readKwh }), ...sizes.map((kw, index) => member(index, kw))];
      const { shares } = share(readKwh + restKwh, ...members);
      expect(shares.reduce((sum, { kwh }) => sum + kwh, 0)).toBeCloseTo(restKwh, 5);
    }),
    { seed: 1 },
  );
});
