import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { validate } from '@/lib/i18n/validate';
import { costStatistics } from '@/lib/statistics/cost-statistics';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { amendmentSchema, amendTurbine } from './corrections';
import { provenanceOf } from './provenance';
import { registerTotals } from './totals';
import { findTurbine } from './turbine';

useTestDatabase();
beforeAll(() =>
  store(registerFile(1), csvFile('costs.csv', 'gsrn,owner,year,total', `${gsrn(1)},A,2020,150000`)),
);

const amend = async (form, actor = COMMAND_LINE) =>
  amendTurbine(actor, gsrn(1), validate(amendmentSchema('da'), form));

test('a correction is what statistics use, survives a later edition, and can be taken back', async () => {
  await amend({ capacityKw: '1.500', make: 'NEG MICON', meanWindMs: '6,5' });
  await store(
    csvFile(
      'later.csv',
      'Møllenummer (GSRN);Dato for oprindelig nettilslutning;Kapacitet (kW);Navhøjde (m);2022;2023',
      `${gsrn(1)};2000-06-01;600;46;1;2`,
    ),
  );

  expect(await findTurbine(gsrn(1))).toMatchObject({
    capacityKw: 1500,
    make: 'NEG Micon',
    hubM: 46,
    meanWindMs: 6.5,
  });
  expect(await costStatistics(COMMAND_LINE, { by: ['size'] })).toMatchObject([
    { key: { size: '1000-1999' }, krPerKw: 100 },
  ]);
  expect((await registerTotals()).capacityKw).toBe(600);
  expect(await provenanceOf(gsrn(1))).toMatchObject({
    published: { capacityKw: 600, make: 'Eksempel' },
    editions: { capacityKw: '2023-12', make: '2021-12' },
  });

  await amend({ capacityKw: '' });
  expect(await findTurbine(gsrn(1))).toMatchObject({ capacityKw: 600, make: 'Eksempel' });
});

test.each([
  [{ capacityKw: '6oo' }, 'numberInvalid'],
  [{ eastingM: '6.321.977', northingM: '6.321.977' }, 'fieldTooBig'],
  [{ eastingM: '571.107' }, 'positionIncomplete'],
])('refuses %j', async (form, code) => expect(await refusalOf(amend(form))).toEqual([code]));

test('only an admin corrects', async () => {
  expect(await refusalOf(amend({}, await userFor('A')))).toEqual(['forbidden']);
});
