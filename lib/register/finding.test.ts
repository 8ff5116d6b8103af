import { beforeAll, describe, expect, test } from 'vitest';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store } from '@/lib/testing/fixtures';
import { filterChoices } from './filter-choices';
import { nationalFleet } from './fleet';
import { nearestInRotors, neighboursOf } from './neighbours';
import {
  locateTurbines,
  searchTurbines,
  SORT_COLUMNS,
  type TurbineFilter,
  type TurbineOrder,
} from './search';

const serials = (turbines: { gsrn: string }[]) => turbines.map((turbine) => Number(turbine.gsrn.slice(3)));
const found = async (filter: TurbineFilter, order?: TurbineOrder) =>
  serials((await searchTurbines(filter, 1, order)).turbines);

describe('a made-up register', () => {
  useTestDatabase();
  beforeAll(() =>
    store(
      csvFile(
        'register.csv',
        'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Dato for afmeldning;Kapacitet (kW);Rotor-diameter (m);Fabrikat;Kommune;Type af placering;X (øst) koordinat;Y (nord) koordinat;2020;2021',
        `${gsrn(1)};2001-06-01;;600;50;Vestas;851 - Aalborg;LAND;550000;6320000;1000;1100`,
        `${gsrn(2)};2011-06-01;;2300;100;Siemens;851 - Aalborg;HAV;550300;6320400;5000;6000`,
        `${gsrn(3)};1990-06-01;2005-01-01;18,5;10;Kuriant;851 - Ålborg;LAND;549900;6320000;;`,
        `${gsrn(4)};2002-06-01;;750;;Bonus;Ålborg;LAND;550000;6319000;2000;`,
        `${gsrn(5)};2003-06-01;;900;52;;492 - Ærø;LAND;590000;6080000;3000;3300`,
        `${gsrn(6)};2004-06-01;;;;Vestas;Varde;LAND;;;;`,
      ),
    ),
  );

  test('a municipality is one choice, however editions spell it', async () => {
    expect((await filterChoices()).municipalities).toEqual([
      { key: 'Varde', name: 'Varde' },
      { key: '492', name: 'Ærø' },
      { key: '851', name: 'Aalborg' },
    ]);
    const { turbines } = await searchTurbines({ municipality: '851' }, 1);
    expect(serials(turbines)).toEqual([2, 4, 1, 3]);
    expect(turbines.map(({ municipality }) => municipality)).toEqual(Array(4).fill('Aalborg'));
    expect(await found({ municipality: 'Varde' })).toEqual([6]);
  });

  test.each([
    ['ÅLBORG vestas', [1]],
    ['ærø', [5]],
    ['2.300 kW', [2]],
    ['18,5', [3]],
    ['Vestas 600 kW, Aalborg', [1]],
    ['9990 0000 0000 0000 04', [4]],
    ["%' OR 1=1", []],
  ])('a search for %s', async (text, expected) => expect(await found({ text })).toEqual(expected));

  test('sorting follows the Danish alphabet, and unknown values come last both ways', async () => {
    expect(await found({}, { by: 'municipality', descending: false })).toEqual([6, 5, 2, 4, 1, 3]);
    expect(await found({}, { by: 'capacityKw', descending: false })).toEqual([3, 1, 4, 5, 2, 6]);
    expect(await found({}, { by: 'capacityKw', descending: true })).toEqual([2, 5, 4, 1, 3, 6]);
  });

  test('the map counts a turbine without a position, and draws running turbines on top', async () => {
    const { turbines, total } = await locateTurbines({});
    expect([total, serials(turbines)]).toEqual([6, [3, 2, 5, 4, 1]]);
  });

  test('neighbours stand, or stood at the same time', async () => {
    expect(await neighboursOf(gsrn(1), 5)).toMatchObject([
      { gsrn: gsrn(2), distanceM: 500, rotorDiameters: 10, direction: 'northEast' },
      { gsrn: gsrn(4), distanceM: 1000, rotorDiameters: 20, direction: 'south' },
    ]);
    expect(serials(await neighboursOf(gsrn(3), 5))).toEqual([1, 4]);
    expect(Object.fromEntries(await nearestInRotors())).toEqual({
      [gsrn(1)]: 10,
      [gsrn(2)]: 5,
      [gsrn(3)]: 10,
    });
  });

  test('the fleet adds up, and says how much of it has production figures', async () => {
    const fleet = (await nationalFleet())!;
    expect(fleet.edition).toBe('2021-12');
    expect(fleet.running).toEqual({ turbines: 5, capacityKw: 4550, offshoreKw: 2300 });
    expect(fleet.capacityKw.filter(({ year }) => year === 2004 || year === 2005)).toEqual([
      { year: 2004, onshore: 2268.5, offshore: 0 },
      { year: 2005, onshore: 2250, offshore: 0 },
    ]);
    expect(fleet.productionKwh).toEqual([
      { year: 2020, onshore: 6000, offshore: 5000, coverage: 1 },
      { year: 2021, onshore: 4400, offshore: 6000, coverage: 3800 / 4550 },
    ]);
    expect(fleet.ages.map(({ age }) => age)).toEqual([10, 17, 18, 19, 20]);
  });
});

describe('a growing register', () => {
  useTestDatabase();

  test('the fleet is kept until the next import', async () => {
    expect(await nationalFleet()).toBeNull();
    await store(registerFile(2));
    expect(await nationalFleet()).toBe(await nationalFleet());
    await store(registerFile(120));
    expect((await nationalFleet())?.running.turbines).toBe(120);
  });

  test.each(SORT_COLUMNS)('pages by %s hold each turbine once, and end at the last', async (by) => {
    await store(registerFile(120));
    const pages = await Promise.all(
      [1, 2, 99].map((page) => searchTurbines({}, page, { by, descending: true })),
    );
    expect(new Set(pages.flatMap(({ turbines }) => serials(turbines))).size).toBe(120);
    expect(pages[2]).toMatchObject({ total: 120, page: 3, pages: 3 });
  });
});
