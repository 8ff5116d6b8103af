import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { CATEGORIES } from '@/lib/costs/report';
import { seededRandom } from '@/lib/math/random';
import { decide } from './decide';
import { publishedFigures } from './figures';
import { differSafely } from './rule';

const RULE = { minOwners: 5, opened: new Set() };
const CELL = { site: 'onshore', size: '600-749', ageBand: '5-9' };

/** One report of a 100 kW turbine. Without categories it is total only. */
function report(owner, kr, { categories = null, productionKwh = 200_000 } = {}) {
  const categoryKr =
    categories && Object.fromEntries(CATEGORIES.map((name) => [name, categories[name] ?? 0]));
  const totalKr = categoryKr ? Object.values(categoryKr).reduce((a, b) => a + b) : kr;
  return {
    ownerId: `owner ${owner}`,
    turbineYears: 1,
    capacityKw: 100,
    totalKr,
    productionKwh,
    categoryKr,
    reported: [{ gsrn: `turbine ${owner}`, totalKr, categoryKr }],
  };
}
const totals = (...amounts) => amounts.map((kr, owner) => report(owner, kr));
const itemised = (owner, categories) =>
  report(owner, 0, {
    categories: { repair: 10, service: 20, insurance: 30, administration: 40, other: 5, ...categories },
  });
const range = (count) => [...Array(count).keys()];
const shown = (contributions, factor = 1) =>
  publishedFigures([{ cell: CELL, edition: decide(contributions, [], RULE).edition }], factor).cells[0];

test('two figures differ safely only if what lies between them passes', () => {
  const amounts = (...kr) => new Map(kr.entries());
  expect(differSafely(amounts(9, 9, 9, 9, 9), amounts(9, 9, 9, 9, 8), RULE)).toBe(false);
  expect(differSafely(amounts(9, 9, 9, 9, 9), amounts(8, 8, 8, 8, 8), RULE)).toBe(true);
  expect(differSafely(amounts(9, 9), amounts(9, 9), RULE)).toBe(true);
});

describe('a first release', () => {
  test('counts owners, not turbines', () => {
    expect(decide([...totals(9, 9, 9, 9), ...totals(9, 9, 9, 9)], [], RULE)).toEqual({
      status: 'withheld',
      why: 'fewOwners',
    });
    expect(decide(totals(9, 9, 9, 9, 9), [], RULE).status).toBe('new');
    expect(decide(totals(9, 9), [], { ...RULE, minOwners: 1 }).status).toBe('withheld');
  });

  test('needs the total less the two largest to be 15% of the largest', () => {
    expect(decide(totals(1000, 900, 50, 50, 50), [], RULE).status).toBe('new');
    expect(decide(totals(1000, 900, 50, 50, 49), [], RULE)).toEqual({ status: 'withheld', why: 'dominated' });
  });

  test('finds the two largest wherever they stand, and counts no owner who paid nothing', () => {
    expect(decide(totals(50, 49, 1000, 50, 900), [], RULE)).toMatchObject({ why: 'dominated' });
    expect(decide(totals(9, 9, 9, 9, 0), [], RULE)).toMatchObject({ why: 'fewOwners' });
    expect(decide(totals(0, 0, 0, 0, 0), [], RULE)).toEqual({ status: 'withheld', why: 'fewOwners' });
  });

  test('does not count an owner whose figures are open to all', () => {
    expect(decide(totals(9, 9, 9, 9, 9), [], { ...RULE, opened: new Set(['owner 0']) }).status).toBe(
      'withheld',
    );
  });

  test('gives ratios of sums in the release’s prices', () => {
    expect(shown(totals(10_000, 20_000, 20_000, 20_000, 30_000), 1.2)).toMatchObject({
      owners: 5,
      krPerKw: 240,
      orePerKwh: 12,
      categories: null,
      quartiles: null,
    });
  });

  test('merges a category that only two owners pay', () => {
    const cell = shown(range(6).map((owner) => itemised(owner, { landRent: owner < 2 ? 300 : 0 })));
    expect(cell.categories.map(({ categories }) => categories.join('+'))).toEqual([
      'repair',
      'service',
      'insurance',
      'administration+landRent+other',
    ]);
  });

  test('leaves out a lone total-only report, which the split would give away', () => {
    expect(shown([...range(6).map((owner) => itemised(owner)), report(9, 105)])).toMatchObject({
      owners: 6,
      categories: expect.any(Array),
    });
  });

  test('leaves out a lone report without production, which øre/kWh would give away', () => {
    const cell = shown([...totals(9000, 9000, 9000, 9000, 9000), report(9, 500, { productionKwh: null })]);
    expect(cell).toMatchObject({ owners: 5, krPerKw: 90, orePerKwh: 4.5 });
  });

  test('computes each figure over the reports that have what it needs', () => {
    const unmetered = range(5).map((owner) => report(10 + owner, 315, { productionKwh: null }));
    const metered = range(5).map((owner) => ({ ...itemised(owner), productionKwh: 1000 }));
    const { edition } = decide([...metered, ...unmetered], [], RULE);
    const { cells, totals } = publishedFigures([{ cell: CELL, edition }], 10);
    const figures = { turbineYears: 10, krPerKw: 21, orePerKwh: 105 };
    expect(cells).toMatchObject([figures]);
    expect(totals['onshore/*/*']).toMatchObject(figures);
    expect(cells[0].categories.map(({ krPerKw }) => krPerKw)).toEqual([1, 2, 3, 4, 0.5]);
    expect(shown(unmetered).orePerKwh).toBeNull();
  });

  test('shows no split where one category is all that passes', () => {
    const only = { repair: 0, service: 0, insurance: 0, administration: 0 };
    expect(shown(range(5).map((owner) => itemised(owner, only))).categories).toBeNull();
  });

  test('gives quartiles from ten owners, to two digits', () => {
    const owners = (count) => totals(...range(count).map((owner) => 12_300 + 1000 * owner));
    expect(shown(owners(9)).quartiles).toBeNull();
    expect(shown(owners(10)).quartiles).toEqual([150, 170, 200]);
    expect(shown(owners(12).toReversed()).quartiles).toEqual([150, 180, 210]);
  });
});

describe('a later release', () => {
  const first = totals(100, 100, 100, 100, 100);
  let edition;
  beforeAll(() => {
    edition = decide(first, [], RULE).edition;
  });

  test('keeps its figure after one new report, and moves after five owners’', () => {
    expect(decide(first, [edition], RULE)).toEqual({ status: 'kept', edition, why: 'unchanged' });
    expect(decide([...first, report(7, 100)], [edition], RULE)).toEqual({
      status: 'kept',
      edition,
      why: 'fewChanges',
    });
    expect(decide([...first, ...first], [edition], RULE).status).toBe('moved');
  });

  test('does not let a new price index cover for one report, or for one category', () => {
    const repriced = (one) => ({
      ...one,
      totalKr: one.totalKr * 0.9,
      categoryKr: Object.fromEntries(CATEGORIES.map((name) => [name, one.categoryKr[name] * 0.9])),
    });
    const old = range(12).map((owner) => itemised(owner, { landRent: 50 }));
    const before = decide(old, [], RULE).edition;
    const next = (...added) => decide([...old.map(repriced), ...added], [before], RULE);

    expect(next()).toMatchObject({ status: 'kept', why: 'unchanged' });
    expect(next(itemised(20))).toMatchObject({ status: 'kept', why: 'fewChanges' });
    const { status, edition } = next(...range(5).map((n) => itemised(20 + n, { landRent: n ? 0 : 50 })));
    expect(status).toBe('moved');
    expect(edition.groups).toContainEqual(['landRent', 'other']);
  });

  test('does not count a report that is entered again under the buyer as a change', () => {
    const sold = first.map((one, n) => (n < 2 ? { ...one, ownerId: `buyer ${n}` } : one));
    expect(decide([...sold, report(7, 100)], [edition], RULE)).toMatchObject({ status: 'kept', edition });
  });

  test('does not let turbines that change hands, each with a small correction, cover for one report', () => {
    const sold = range(5).map((n) => ({ ...report(n, 101), ownerId: `buyer ${n}` }));
    expect(decide([...sold, report(7, 100)], [edition], RULE)).toMatchObject({ status: 'kept', edition });
  });

  test('withholds an earlier figure that no longer has enough owners', () => {
    const stricter = { ...RULE, minOwners: 6 };
    expect(decide(first, [edition], stricter)).toEqual({ status: 'withheld', why: 'fewOwners' });
    expect(decide([...first, report(7, 100)], [edition], stricter)).toEqual({
      status: 'withheld',
      why: 'fewChanges',
    });
  });

  test('does not split a merged category whose parts add up to within one report of it', () => {
    const before = decide(
      range(6).map((owner) => itemised(owner)),
      [],
      RULE,
    ).edition;
    expect(before.groups).toContainEqual(['landRent', 'other']);
    const next = (extra) => {
      const reports = range(6).map((owner) =>
        itemised(owner, { administration: 50, landRent: 2, other: owner === 0 ? 3 + extra : 3 }),
      );
      return decide(reports, [before], RULE).edition.groups;
    };
    expect(next(0)).toHaveLength(6);
    expect(next(1)).toContainEqual(['administration', 'landRent', 'other']);
  });

  test('shows no øre/kWh whose reports are within one of an earlier total', () => {
    const unmetered = range(5).map((owner) => report(10 + owner, 100, { productionKwh: null }));
    const moved = decide([...first, report(7, 100), ...unmetered], [edition], RULE);
    expect(moved).toMatchObject({ status: 'moved', edition: { showsPerKwh: false } });
  });

  test('moves when seller and buyer both go on reporting', () => {
    const bought = { ...report(0, 100), ownerId: 'owner 1' };
    expect(decide([...first, ...first, bought], [edition], RULE).status).toBe('moved');
  });

  test('moves with five owners’ reports although a large one is still left out', () => {
    const small = range(6).map((owner) => itemised(owner));
    const large = report(9, 2000);
    const before = decide([...small, large], [], RULE).edition;
    expect(before.contributions).toEqual(small);
    expect(decide([...small, ...small, large], [before], RULE).status).toBe('moved');
  });

  test('does not come back to within one report of an older figure', () => {
    const second = decide([...first, ...first], [edition], RULE).edition;
    expect(decide([...first, report(7, 100)], [edition, second], RULE)).toMatchObject({
      status: 'kept',
      edition: second,
    });
  });
});

describe('whatever is reported, changed and deleted between releases', () => {
  /** The rule, stated anew on the kroner that each owner has in one figure and not in the other. */
  function differenceIsSafe(a, b) {
    const byOwner = {};
    for (const [figure, sign] of [
      [a, 1],
      [b, -1],
    ])
      for (const [owner, kr] of figure) byOwner[owner] = (byOwner[owner] ?? 0) + sign * kr;
    const sizes = Object.values(byOwner)
      .map(Math.abs)
      .filter(Boolean)
      .sort((x, y) => y - x);
    const total = sizes.reduce((x, y) => x + y, 0);
    return sizes.length === 0 || (sizes.length >= 5 && total - sizes[0] - sizes[1] >= 0.15 * sizes[0]);
  }

  /** The kroner behind each figure that an edition shows, and behind what those leave over. */
  function figuresIn({ contributions, showsPerKwh, groups }) {
    const of = (keep, kr = (one) => one.totalKr) =>
      contributions.filter(keep).map((one) => [one.ownerId, kr(one)]);
    return {
      all: of(() => true),
      ...(showsPerKwh && {
        metered: of((one) => one.productionKwh !== null),
        unmetered: of((one) => one.productionKwh === null),
      }),
      ...(groups && { itemised: of((one) => one.categoryKr), totalOnly: of((one) => !one.categoryKr) }),
      ...Object.fromEntries(
        (groups ?? []).map((group) => [
          group,
          of(
            (one) => one.categoryKr,
            (one) => group.reduce((sum, name) => sum + one.categoryKr[name], 0),
          ),
        ]),
      ),
    };
  }

  function history(seed) {
    const random = seededRandom(seed);
    const upTo = (most) => Math.floor(random.uniform() * most);
    const anyReport = () => {
      const kr = () => (upTo(40) === 0 ? 50_000 : 500 + upTo(1000));
      const categories = {
        repair: upTo(9) ? kr() : -kr(),
        service: kr(),
        insurance: kr(),
        administration: kr(),
        landRent: upTo(3) ? 0 : kr(),
        other: upTo(2) * kr(),
      };
      return report(upTo(14), 5 * kr(), {
        categories: upTo(5) ? categories : null,
        productionKwh: upTo(8) ? 1e5 : null,
      });
    };
    const states = [[]];
    const editions = [];
    for (let release = 0; release < 6; release++) {
      const from = upTo(4) ? states.at(-1) : states[upTo(states.length)];
      const reports = [
        ...from.filter(() => upTo(25) > 0),
        ...range([1, 2, 6, 12, 30][upTo(5)]).map(anyReport),
      ];
      const decision = decide(reports, editions, RULE);
      if (decision.status === 'new' || decision.status === 'moved') editions.push(decision.edition);
      states.push(reports);
    }
    return { editions, reports: states.at(-1), anyReport };
  }

  test('no figure, and no two figures, give away a set of reports that fails the rule', () => {
    let compared = 0;
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const figures = history(seed).editions.flatMap((edition) => Object.entries(figuresIn(edition)));
        const isTotal = (name) => !CATEGORIES.includes(name.split(',')[0]);
        for (const [name, figure] of figures) {
          expect(differenceIsSafe(figure, []), name).toBe(true);
          for (const [otherName, other] of figures) {
            const overlap = isTotal(name)
              ? isTotal(otherName)
              : name.split(',').some((category) => otherName.split(',').includes(category));
            if (!overlap) continue;
            expect(differenceIsSafe(figure, other), `${name} less ${otherName}`).toBe(true);
            compared++;
          }
        }
      }),
      { seed: 5, numRuns: 120 },
    );
    expect(compared).toBeGreaterThan(4000);
  });

  test('a second release of the same reports moves nothing', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { reports } = history(seed);
        const { edition } = decide(reports, [], RULE);
        fc.pre(edition !== undefined);
        expect(decide(reports, [edition], RULE)).toEqual({ status: 'kept', edition, why: 'unchanged' });
      }),
      { seed: 7, numRuns: 120 },
    );
  });

  test('one new report after a release changes nothing in the next', () => {
    let checked = 0;
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { editions, reports, anyReport } = history(seed);
        const before = decide(reports, editions, RULE);
        const after = decide([...reports, anyReport()], editions, RULE);
        // Where earlier reports are waiting, one more may rightly complete a set that passes.
        if (before.why !== 'unchanged') return;
        expect(after.edition).toBe(before.edition);
        checked++;
      }),
      { seed: 6, numRuns: 120 },
    );
    expect(checked).toBeGreaterThan(8);
  });
});
