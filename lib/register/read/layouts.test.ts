import { describe, expect, it } from 'vitest';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import {
  A,
  B,
  C,
  oneSheet,
  parkProduction,
  registerFile,
  rows,
  spreadsheetBytes,
  workbookOf,
} from '@/lib/testing/register-files';
import { readRegister } from './read';

const gap = (cells) => '|'.repeat(cells);
const DANISH =
  'Kapacitet (kW)|Rotor-diameter (m)|Navhøjde (m)|Fabrikat|Model|Kommune-nr.|Kommune|Type af placering|X (øst) koordinat \nUTM 32 Euref89|Y (nord) koordinat \nUTM 32 Euref89';
const ENGLISH =
  'Capacity (kW)|Rotor diameter (m)|Hub height (m)|Manufacture|Type designation|Local authority no|Local authority\nname|Type of location|X (east) coordinate\nUTM 32 Euref89|Y (north) coordinate\nUTM 32 Euref89';
const existing = rows(
  '||Stamdataregister for vindkraftanlæg ultimo februar 2022',
  '2022.03.15',
  `${gap(12)}#2020|#2021|@2022-01-01|@2022-02-01|Accumulated`,
  `Turbine identifier (GSRN)|Date of original connection to grid|${ENGLISH}|||||#2022`,
  '',
  'Anlægsdata for ikke-afmeldte møller (data for afmeldte møller fremgår af næste faneblad):',
  `${gap(12)}#2020|#2021|@2022-01-01|@2022-02-01|Akkumuleret`,
  `Møllenummer (GSRN)|Dato for oprindelig nettilslutning|${DANISH}|||||#2022`,
  `${A}|@1996-06-13|#600|#43.5|#40|BONUS|#600|#492|Ærø|LAND|#590000.25|#6080000.5|#1000.125|#0|#70|#30|#100`,
  `${B}|@2021-03-04|#8000|#0.1|#0|Ukendt|Ukendt|#0||HAV|#500000|#6250000||#2000|#5||#5`,
  `Sum af ikke-afmeldte anlæg / Sum of existing turbines${gap(12)}#1000.125|#2000|#75|#30|#105`,
  `Sum af afmeldte anlæg/ sum of decommissioned turbines${gap(12)}#400`,
  `I alt${gap(12)}#1400.125|#2000|#75|#30|#105`,
);
const decommissioned = rows(
  `${gap(13)}#2020|#2021|@2022-01-01|@2022-02-01|Akkumuleret`,
  `Møllenummer (GSRN)|Dato for oprindelig nettilslutning|Dato for afmeldning|${DANISH}|||||#2022`,
  `${C}|@1985-01-02|@2020-05-06|#55|#15|#18|Kuriant|@2022-10-06|#1|Kommune Ukendt|Land|#0|#0|#400`,
);
const twoSheets = { Existing: existing, Decommissioned: decommissioned };

describe('two sheets, to 2022', () => {
  const file = registerFile(twoSheets);

  it('reads master data, years and months, but not their running sum', () => {
    expect(file).toMatchObject({ layout: 'twoSheets', edition: '2022-02' });
    expect(file.counts).toEqual({
      turbines: 3,
      decommissioned: 1,
      parks: 0,
      yearlyFigures: 4,
      monthlyFigures: 3,
    });
    expect(file.turbines.get(A)).toEqual({
      master: {
        connectedOn: '1996-06-13',
        decommissionedOn: '',
        capacityKw: 600,
        rotorM: 43.5,
        hubM: 40,
        make: 'BONUS',
        model: '600',
        municipalityCode: 492,
        municipality: 'Ærø',
        site: 'onshore',
        position: [590000.25, 6080000.5],
      },
      figures: new Map([
        [202000, 1000.125],
        [202100, 0],
        [202201, 70],
        [202202, 30],
      ]),
    });
  });

  it('takes placeholders as unknown', () => {
    expect(file.turbines.get(B).master).toEqual({
      connectedOn: '2021-03-04',
      decommissionedOn: '',
      capacityKw: 8000,
      site: 'offshore',
    });
    expect(file.turbines.get(C).master).toEqual({
      connectedOn: '1985-01-02',
      decommissionedOn: '2020-05-06',
      capacityKw: 55,
      rotorM: 15,
      hubM: 18,
      make: 'Kuriant',
      model: '2022-10-06',
      site: 'onshore',
    });
  });

  it('warns of a model name that became a date, with its place', () => {
    expect(file.problems).toMatchObject([
      {
        severity: 'warning',
        code: 'registerTextBecameDate',
        file: 'test.xlsx',
        sheet: 'Decommissioned',
        row: 3,
        column: 'H (Model)',
      },
    ]);
  });

  it('compares each sum row with the turbines that it covers', () => {
    const sums = file.sumChecks.filter((check) => check.period === '2020');
    expect(sums.map((check) => [check.fileKwh, check.oursKwh])).toEqual([
      [1000.125, 1000.125],
      [400, 400],
      [1400.125, 1400.125],
    ]);
  });

  it.each(['xlsx', 'biff8'])('reads the same from the bytes of %s', (type) => {
    const read = readRegister(readWorkbook(spreadsheetBytes(twoSheets, type), 'anlaeg'));
    expect(read.turbines).toEqual(file.turbines);
  });

  it.each([
    ['Danish', ';', ',', (year, month, day) => `${day}-${month}-${year}`],
    ['American', ',', '.', (year, month, day) => `${+month}/${+day}/${year}`],
  ])('reads one sheet saved as %s CSV, and checks only its own sum', (_, separator, point, date) => {
    const written = (cell) => {
      if (typeof cell === 'number') return String(cell).replace('.', point);
      return cell?.date ? date(...cell.date.split('-')) : `"${cell ?? ''}"`;
    };
    const csv = existing.map((cells) => cells.map(written).join(separator)).join('\r\n');
    const read = readRegister(readWorkbook(Buffer.from(csv), 'anlaeg.csv'));
    expect([...read.turbines]).toEqual([...file.turbines].slice(0, 2));
    expect(read).toMatchObject({ edition: '2022-02', problems: [], sumChecks: { length: 4 } });
  });

  it('reads English headers alone', () => {
    const english = registerFile({ Existing: existing.toSpliced(4, 4) });
    expect([...english.turbines]).toEqual([...file.turbines].slice(0, 2));
  });

  it('finds the columns in any order', () => {
    const mirrored = existing.map((cells) =>
      Array.from({ length: 17 }, (_, index) => cells[16 - index] ?? null),
    );
    expect([...registerFile({ Ark1: mirrored }).turbines]).toEqual([...file.turbines].slice(0, 2));
  });
});

describe('monthly production', () => {
  const header = 'Møllenummer|Dato for \nnettilslutning|Dato for \nafmelding';

  it('joins a sheet for each year, with or without a label on its sum', () => {
    const file = registerFile({
      2019: rows(
        '|||||#2019',
        `${header}|Nov-19|Dec-19|Akkumuleret`,
        'Møllenummer (identikationsnummer)',
        `${A}|13/06/1996||#1|#2|#3`,
        'Sum|||#1|#2|#3',
      ),
      2020: rows(
        `${header}|@2020-01-01|@2020-02-01|@2020-12-01|Akkumuleret`,
        `${A}|@1996-06-13||#4|#5||#9`,
        '|||#4|#50||#54',
      ),
    });
    expect(file).toMatchObject({ layout: 'monthly', edition: '2020-02' });
    expect([...file.turbines]).toEqual([
      [
        A,
        {
          master: { connectedOn: '1996-06-13' },
          figures: new Map([
            [201911, 1],
            [201912, 2],
            [202001, 4],
            [202002, 5],
          ]),
        },
      ],
    ]);
    expect(file.sumChecks.at(-1)).toEqual({
      label: '',
      period: '2020-02',
      fileKwh: 50,
      oursKwh: 5,
      agrees: false,
    });
    expect(file.problems).toMatchObject([{ code: 'registerSumDiffers', sheet: '2020', row: 3 }]);
  });

  it('reads one sheet with every month since 2002', () => {
    const months = Array.from(
      { length: 260 },
      (_, n) => `@${new Date(Date.UTC(2002, n)).toISOString().slice(0, 10)}`,
    );
    const file = registerFile({ Data: rows(`${header}|${months.join('|')}`, `${A}||${'|#7'.repeat(260)}`) });
    expect(file).toMatchObject({ edition: '2023-08', counts: { monthlyFigures: 260 } });
  });
});

describe('one sheet, 2023-2025', () => {
  it.each([11, 14])('finds the header on row %i', (headerRow) => {
    const file = registerFile({
      Møller: rows(
        ...Array(headerRow - 1).fill('Stamdataregister'),
        'Møllenummer (GSRN)|Dato for oprindelig nettilslutning|Dato for afmeldning|Kapacitet (kW)|Kommune|Type af placering|#2022|#2023|@2024-01-01',
        `${A}|@1996-06-13||#600|573 - Varde|LAND|#10|#20|#3`,
        `${B}|@1990-01-01|@2022-02-02|#150|1 - Kommune Ukendt|LAND|#0`,
      ),
    });
    expect(file).toMatchObject({ layout: 'oneSheet', edition: '2024-01', problems: [] });
    expect(file.turbines.get(A).master).toMatchObject({ municipalityCode: 573, municipality: 'Varde' });
    expect(file.turbines.get(B).master).not.toHaveProperty('municipality');
    expect(file.turbines.get(B).figures).toEqual(new Map([[202200, 0]]));
  });

  it('does not take the running sum for a year when it is headed by one', () => {
    const file = registerFile(oneSheet('#2023|2024-01|2024-02|#2024', `${A}|1996-06-13||#600||#20|#1|#2|#3`));
    expect([...file.turbines.get(A).figures.keys()]).toEqual([202300, 202401, 202402]);
  });

  it('reads period headers that have a number format', () => {
    const file = registerFile(oneSheet('2.020|2021 (kWh)|#44562', `${A}|1996-06-13||#600||#1|#2|#3`));
    expect([...file.turbines.get(A).figures.keys()]).toEqual([202000, 202100, 202201]);
  });

  it('reads periods on the row below the header', () => {
    const file = registerFile(oneSheet('Produktion', '|||||#2022|#2023', `${A}|1996-06-13||#600||#1|#2`));
    expect(file.turbines.get(A).figures).toEqual(
      new Map([
        [202200, 1],
        [202300, 2],
      ]),
    );
  });
});

describe('three files, 2026', () => {
  const header =
    'Møllenummer (GSRN)|Parknummer (relation)|Dato for oprindelig nettilslutning|Kapacitet (kW)|Kommune|Type af placering|2023-01|2023-02';

  it('reads decimal commas, and municipality and site under either header', () => {
    const file = registerFile({
      Vinddatasæt: rows(
        'Stamdata',
        '',
        header,
        `${A}||2001-07-05|750|LAND|851 - Aalborg|130286,119|1,234`,
        `${B}|ab-12|||851 - Aalborg|HAV`,
      ),
    });
    const aalborg = { municipalityCode: 851, municipality: 'Aalborg' };
    expect(file).toMatchObject({ layout: 'windData', edition: '2023-02', problems: [] });
    expect(file.turbines.get(A).figures).toEqual(
      new Map([
        [202301, 130286.119],
        [202302, 1.234],
      ]),
    );
    expect(file.turbines.get(A).master).toMatchObject({ ...aalborg, site: 'onshore' });
    expect(file.turbines.get(B).master).toEqual({ ...aalborg, site: 'offshore', parkId: 'AB-12' });
  });

  it('adds up a park on two rows', () => {
    const file = registerFile(parkProduction('2023-01|2023-02', 'P1|600,5|', 'P1|399,5|7'));
    expect(file.layout).toBe('parks');
    expect(file.parks).toEqual(
      new Map([
        [
          'P1',
          new Map([
            [202301, 1000],
            [202302, 7],
          ]),
        ],
      ]),
    );
  });

  it.each(['Historiske vinddata', 'Ark1'])(
    'takes 0 as unknown in the historical file, on a sheet named %s',
    (name) => {
      const file = registerFile({
        [name]: rows(
          'Møllenummer (GSRN)|Dato for oprindelig nettilslutning|Dato for afmeldning|Kommune|2021|2022',
          `${A}|1990-01-01 00:00:00|2022-11-02 00:00:00|573 - Varde|0|48400`,
        ),
      });
      expect(file).toMatchObject({ layout: 'historical', edition: '2022-12' });
      expect(file.turbines.get(A).figures).toEqual(new Map([[202200, 48400]]));
    },
  );
});

describe('files of other kinds', () => {
  it.each([
    [
      'our own cost sheet',
      'gsrn,owner,year,repair,service,total'.replaceAll(',', '|'),
      `${A}|Laug|#2020|#1|#2|#3`,
    ],
    [
      'costs beside master data',
      'Møllenummer|Tilsluttet|Kapacitet (kW)|Fabrikat|År|I alt',
      `${A}|1996-06-13|#600|Bonus|#2020|#3`,
    ],
    ['totals with years across', 'Møllenummer|#2019|#2020', `${A}|#1|#2`],
    [
      'categories with years across',
      'Møllenummer|Tilsluttet|Post|#2019|#2020',
      `${A}|1996-06-13|Reparation|#1|#2`,
    ],
    [
      'costs under a title',
      'Driftsomkostninger i kr.',
      'Møllenummer|Tilsluttet|#2019|#2020',
      `${A}|1996-06-13|#1|#2`,
    ],
    ['one turbine’s costs', `Møllenummer|${A}`, '|#2019|#2020', 'Service|#1|#2'],
    ['a trial balance', 'Konto|Navn|Saldo', '#1010|El-salg|#-5'],
  ])('leaves alone %s', (_, ...lines) => {
    expect(readRegister(workbookOf({ Ark1: rows(...lines) }))).toBeNull();
  });

  it('refuses the national overview tables', () => {
    const overview = workbookOf({
      Total: rows('Oversigtstabeller - hele landet', 'Year|Number of turbines'),
    });
    expect(() => readRegister(overview)).toThrow('registerOverviewTables');
  });
});
