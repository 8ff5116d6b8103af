import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readRegister } from '@/lib/register/read/read';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { suggestParks } from './park-suggestions';
import { finderOf, searchTextOf } from './turbine-finding';

const turbine = (gsrn, eastingM, rest = {}) => ({
  gsrn,
  make: 'Vestas',
  capacityKw: 660,
  rotorM: 47,
  connectedOn: new Date('2000-06-01'),
  eastingM,
  northingM: 0,
  siteName: null,
  cadastralDistrict: null,
  municipality: 'Lemvig',
  meter: null,
  isCurrent: true,
  ...rest,
});
const suggest = (turbines, taken = []) =>
  Object.fromEntries(
    suggestParks(turbines, taken, 'Park').map((park) => [
      park.name,
      park.turbines
        .map(({ gsrn }) => gsrn)
        .sort()
        .join(''),
    ]),
  );
const OTHER_KIND = { make: 'Bonus', capacityKw: 150, connectedOn: new Date('1988-01-01') };

test('a row is one park, without the old turbine beside it or its twin far away', () => {
  const row = [turbine('a', 0), turbine('c', 1200), turbine('b', 600)];
  expect(suggest([...row, turbine('d', 100, OTHER_KIND), turbine('e', 9000)])).toEqual({ Lemvig: 'abc' });
});

test('a meter or a site name joins turbines that are otherwise unlike', () => {
  const pair = (rest) => [turbine('a', 0, rest), turbine('b', 9000, { ...OTHER_KIND, ...rest })];
  expect(suggest(pair({}))).toEqual({});
  expect(suggest(pair({ meter: '1' }))).toEqual({ Lemvig: 'ab' });
  expect(suggest(pair({ siteName: 'Kæret' }))).toEqual({ Kæret: 'ab' });
});

test('turbines that are all gone make no suggestion', () => {
  expect(suggest([0, 1].map((at) => turbine(`${at}`, at, { isCurrent: false })))).toEqual({});
});

test('names come from the district, and differ from each other and from the owner’s parks', () => {
  const cadastralDistrict = 'Brørup By, Bøvling';
  const first = ['a', 'b'].map((id) => turbine(id, null, { cadastralDistrict }));
  const second = ['c', 'd'].map((id) => turbine(id, null, { cadastralDistrict, ...OTHER_KIND }));
  expect(suggest(first)).toEqual({ Brørup: 'ab' });
  expect(suggest([...first, ...second], ['brørup 1988'])).toEqual({
    'Brørup 2000': 'ab',
    'Brørup 1988 (2)': 'cd',
  });
});

test.each([
  ['anholt', true],
  ['Mølle 2', true],
  ['mølle 7', false],
  ['ÅRHUS siemens', true],
  ['3.600 kW', true],
  ['5707 1500 0000 0877', true],
  ['Havparken', true],
  ['anholt vestas', false],
])('the search %j finds the turbine: %s', (search, isFound) => {
  const known = { ownName: 'Mølle 2', ownerName: 'Værket', make: 'SIEMENS', model: 'SWT', capacityKw: 3600 };
  const place = { siteName: null, cadastralDistrict: 'Anholt 1', municipality: 'Aarhus' };
  expect(
    finderOf(search)(searchTextOf({ gsrn: '570715000000087712', ...known, ...place }, 'Havparken')),
  ).toBe(isFound);
});

describe.skipIf(!hasTestFiles)('the agency’s register', { timeout: 120_000 }, () => {
  test('the offshore farms come out whole from place, date and model alone', () => {
    const name = 'anlaeg_2022-01.xlsx';
    const { turbines } = readRegister(readWorkbook(readFileSync(testFile(`data/${name}`)), name));
    const offshore = [...turbines]
      .filter(([, { master }]) => master.site === 'offshore')
      .map(([gsrn, { master }]) =>
        turbine(gsrn, master.position[0], {
          ...master,
          northingM: master.position[1],
          connectedOn: new Date(master.connectedOn),
        }),
      );
    const sizes = suggestParks(offshore, [], 'Park').map((park) => [park.name, park.turbines.length]);
    // The register names neither Nysted nor Middelgrunden, so they go by their municipalities.
    expect(Object.fromEntries(sizes)).toMatchObject({
      Anholt: 111,
      'Horns Rev 2002': 80,
      'Horns Rev 2009': 91,
      'Horns Rev 2018': 49,
      'Kriegers Flak': 72,
      Rødsand: 90,
      Guldborgsund: 72,
      København: 20,
    });
  });
});
