import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { writeCsv } from '@/lib/sheets/write-csv';
import { readCostSheet } from './read';

const A = '570715000000012617';
const B = '570715000000014635';

const read = (text, options) => readCostSheet(readWorkbook(Buffer.from(text), 'costs.csv'), options);
const brief = ({ rows }) => rows.map(({ gsrn, year, values }) => [gsrn, year, values.totalOre / 100]).sort();
const codes = ({ problems }) => problems.map(({ code }) => code);
const oneRow = (headers, cells, options) => read(`gsrn;year;${headers}\n${A};2020;${cells}`, options);

test('the product’s own form comes back from an export in either language', () => {
  const header =
    'gsrn,owner,owner_type,year,repair,service,insurance,administration,land_rent,other,total,downtime_hours,production_kwh,note,source';
  const cells = [
    A,
    'Ærø Laug',
    'cooperative',
    2020,
    25e6,
    -1250.5,
    3,
    0,
    null,
    5,
    24_998_757.5,
    1.125,
    1257877,
    '=1+1',
    'Regnskab',
  ];
  for (const locale of ['da', 'en']) {
    const sheet = read(writeCsv([header.split(','), cells], locale));
    expect(sheet.problems).toEqual([]);
    expect(sheet.rows).toEqual([
      {
        fields: expect.objectContaining({ size: 15 }),
        gsrn: A,
        year: 2020,
        owner: 'Ærø Laug',
        ownerType: 'cooperative',
        place: { file: 'costs.csv', row: 2 },
        values: {
          repairOre: 2_500_000_000,
          serviceOre: -125_050,
          insuranceOre: 300,
          administrationOre: 0,
          landRentOre: null,
          otherOre: 500,
          totalOre: 2_499_875_750,
          downtimeHours: 1.125,
          productionKwh: 1257877,
          note: '=1+1',
          source: 'Regnskab',
          repairComponent: null,
        },
      },
    ]);
  }
});

test('the 2010 database’s page is read as it is copied', () => {
  const sheet = read(
    [
      `Møllenummer (ENS)\t${A}\t\tEffekt (kW)\t600`,
      'DRIFTSOMKOSTNINGER: alle beløb er DKK excl. moms',
      "År\tReparation Beløb\tService Beløb\tAdm Beløb\tAndet Beløb\tSUM\tØre/kWh\tTekst 'andet' mv.\tUdetid timer\tKilde:\tProduktion kWh",
      '2004\t1.000\t2.000\t300\t40\t3.340\t9,6\tVej\t12\tRegnskab\t1.281.809',
    ].join('\n'),
  );
  expect(sheet.problems).toEqual([]);
  expect(sheet.rows).toMatchObject([
    {
      gsrn: A,
      values: {
        totalOre: 334_000,
        note: 'Vej',
        downtimeHours: 12,
        source: 'Regnskab',
        productionKwh: 1281809,
      },
    },
  ]);
});

describe('the same four reports', () => {
  const expected = [
    [A, 2020, 3000],
    [A, 2021, 7000],
    [B, 2020, 11000],
    [B, 2021, 15000],
  ];
  const body = `${A};2020;1000;2000\n${A};2021;3000;4000\n${B};2020;5000;6000\n${B};2021;7000;8000`;
  const header = 'Møllenummer;År;Service;Forsikring';
  const inThousands = body.replace(/000(?=;|\n|$)/g, '');

  test.each(
    Object.entries({
      'titles, empty rows and a footnote': `Drift 2020-2021\n\n${header}\n\n${body}\n\nUdskrevet 1. maj`,
      'merged group headers': `Møllenummer;År;Omkostninger\n;;Service;Forsikring\n${body}`,
      'categories over units': `;;Service;Forsikring\nMøllenummer;År;Beløb;Beløb\n${body}`,
      'a row of units': `${header}\n;;t.kr.;1.000 kr.\n${inThousands}`,
      'a unit in the title': `Alle beløb i t.kr.\n${header}\n${inThousands}`,
      'a unit in a group header': `Mølle;;Udgifter (t.kr.)\n${header}\n${inThousands}`,
      'a figure in the title': `Udgift til køb: 4,5 mio. kr.\n${header}\n${body}`,
      'a thousand kroner in the title': `Beløb under 1.000 kr. er udeladt\n${header}\n${body}`,
      'thousands in the title': `Driftsudgifter 2020 (1.000 kr.)\n${header}\n${inThousands}`,
      'a sum row': `${header}\n${body}\nI alt;;16000;20000\n;Gennemsnit;4000;5000`,
      'a sum row without a label': `${header}\n${body}\n;;16000;20000`,
      'a repeated header and identical rows': `${header}\n${body}\n${header}\n${body}`,
      'columns known by content': `Anlæg;;SERVICEOMKOSTNINGER;Insurance costs (DKK)\n${body}`,
      'a table for each turbine': `Mølle ${A}\nÅr;Service\n2020;3000\n2021;7000\n\nMølle ${B}\nÅr;Andet\n2020;11000\n2021;15000`,
      'a heading for each turbine': `År;Service\nMølle ${A}\n2020;3000\n2021;7000\nI alt;10000\n${B}\n2020;11000\n2021;15000`,
      'years across': `gsrn;Post;2020;2021;I alt\n${A};Service;1000;3000;4000\n;Andet;2000;4000;6000\n;I alt;3000;7000;10000\n${B};Service;11000;15000;26000`,
      'years across under titles': `Regnskab;2021\nMølle ${A}\n;2020;2021\nService;2000;2000\nUdetid;2000\nAndet;1000;5000\n\nMølle ${B}\nt.kr.;2020;2021\nService;11;15`,
      'a form on its side': `gsrn;${A};${A};${B};${B}\nyear;2020;2021;2020;2021\nservice;3000;7000;11000;15000`,
      'totals on their side': `gsrn;${A};${A};${B};${B}\nyear;2020;2021;2020;2021\ntotal;3000;7000;11000;15000`,
      'a row of totals for each turbine': `Driftsomkostninger i t.kr.\nMøllenummer;2020;2021\n${A};3;7\n${B};11;15\nI alt;14;22`,
      'a list of amounts': `gsrn;År;Kategori;Beløb\n${A};2020;Service;1000\n${A};2020;Andet;2000\n${A};2021;Adm;7000\n${B};2020;Adm;11000\n${B};2021;Adm;15000`,
    }),
  )('from %s', (_, text) => {
    const sheet = read(text);
    expect(sheet.problems).toEqual([]);
    expect(brief(sheet)).toEqual(expected);
  });

  test('from merged turbine numbers, with a word about it', () => {
    const sheet = read(`${header}\n${body.replace(/\d{18};2021/g, ';2021')}`);
    expect([brief(sheet), codes(sheet)]).toEqual([expected, ['costGsrnCarriedDown']]);
  });

  test('from a sheet for each turbine, after a guide and before a summary', () => {
    const sheet = (name, first, second) => ({
      name,
      rows: [
        ['År', 'Service'],
        [2020, first],
        [2021, second],
      ],
    });
    const sheets = [
      { name: 'Vejledning', rows: [['Udfyld arkene']] },
      sheet(A, 3000, 7000),
      sheet(B, 11000, 15000),
      sheet('I alt', 14000, 22000),
    ];
    const result = readCostSheet({ fileName: 'costs.xlsx', sheets });
    expect(brief(result)).toEqual(expected);
    expect(result.problems).toMatchObject([
      { severity: 'warning', code: 'costTableSkipped', sheet: 'I alt' },
    ]);
  });
});

test('the caller may name the turbine, and a title the year', () => {
  expect(brief(read('År;I alt\n2020;5', { gsrn: A }))).toEqual([[A, 2020, 5]]);
  const sheet = read(`Regnskab 2020\nUdskrevet 01-03-2021\ngsrn;service\n${A};5`);
  expect([brief(sheet), codes(sheet)]).toEqual([[[A, 2020, 5]], ['costYearFromTitle']]);
});

test.each([
  ['Service (t.kr.)', '12,5', { serviceOre: 1_250_000 }],
  ['Service, mio. kr.', '1,2', { serviceOre: 120_000_000 }],
  ['Udgifter til service ekskl. moms', '7', { serviceOre: 700 }],
  ['I alt;Produktion (MWh)', '1;1.257,877', { totalOre: 100, serviceOre: null, productionKwh: 1257877 }],
  ['I alt;Produktion;Udetid', '1;1,5 GWh;36:30', { productionKwh: 1_500_000, downtimeHours: 36.5 }],
  ['Service;Andet;SUM', '10,4;10,4;21', { totalOre: 2080 }],
  ['Service;Andet', '-;0', { serviceOre: null, otherOre: 0 }],
])('%s holding %s', (headers, cells, values) => {
  expect(oneRow(headers, cells)).toMatchObject({ problems: [], rows: [{ values }] });
});

test.each([
  ['Enkeltmand', 'individual'],
  ['Vindmøllelaug', 'cooperative'],
  ['selskab', 'company'],
  ['Energiselskab', 'utility'],
])('an owner of type %s is %s', (name, type) =>
  expect(oneRow('Ejertype;total', `${name};1`).rows[0].ownerType).toBe(type),
);

test('1.234 is settled by the sheet, the user, the separator and the headers, or else asked about', () => {
  const hours = (header, separator, service, options) => {
    const sheet = read(
      [header.split(' '), [A, 2020, service, '1.234']].map((row) => row.join(separator)).join('\n'),
      options,
    );
    return sheet.rows[0]?.values.downtimeHours ?? codes(sheet);
  };
  const [danish, english] = ['gsrn År Service Udetid', 'gsrn year service downtime'];
  expect(hours(danish, ';', '1.5')).toBe(1.234);
  expect(hours(english, '\t', '25.000', { numberLocale: 'en' })).toBe(1234);
  expect(hours(english, '\t', '1', { numberLocale: 'da' })).toBe(1234);
  expect(hours(english, ';', '1')).toBe(1234);
  expect(hours(danish, '\t', '1')).toBe(1234);
  expect(hours(english, '\t', '1')).toBe(1.234);
  expect(hours(danish, ',', '1')).toEqual(['ambiguousNumber']);
});

test('an unknown column of numbers is reported until it is mapped or ignored', () => {
  const sheet = (columns) => oneRow('Adm;Revisor;Navn', '10;5;Nord', { columns });
  expect(sheet().unknownColumns).toEqual([{ key: 'revisor', header: 'Revisor', samples: ['5'] }]);
  expect(sheet().problems).toMatchObject([
    { severity: 'warning', code: 'costColumnUnknown', column: 'D (Revisor)' },
  ]);
  expect(sheet({ revisor: 'administration' })).toMatchObject({
    problems: [],
    rows: [{ values: { administrationOre: 1500 } }],
  });
  expect(sheet({ revisor: 'ignore' })).toMatchObject({
    problems: [],
    rows: [{ values: { totalOre: 1000 } }],
  });
});

test.each(['Service (EUR)', 'Service inkl. moms', 'Produktion (kr.)', 'I alt kWh', ''])(
  'the column %j is not guessed at',
  (header) => {
    expect(oneRow(`Adm;${header}`, '10;5').unknownColumns).toMatchObject([{ header, samples: ['5'] }]);
  },
);

describe('problems name their place', () => {
  const header = 'gsrn;År;Service;Andet;SUM;Udetid';
  test.each([
    [`${A};2020;12abc`, { code: 'notANumber', row: 2, column: 'C (Service)', values: { value: '12abc' } }],
    [`${A};2020;1;#REF!`, { code: 'notANumber', row: 2, column: 'D (Andet)' }],
    ['5,70715E+17;2020;1', { code: 'damagedGsrn', row: 2, column: 'A (gsrn)' }],
    ['570715000000012000;2020;1', { code: 'damagedGsrn', row: 2 }],
    [`${A};2020;1\n;2021;1`, { code: 'costGsrnMissing', row: 3, column: 'A (gsrn)' }],
    [`${A};2020;1\n${A};;1`, { code: 'costYearMissing', row: 3, column: 'B (År)' }],
    [`${A};2020/21;1`, { code: 'costYearUnreadable', row: 2 }],
    [
      `${A};2020;10;10;25`,
      { code: 'costTotalDisagrees', column: 'E (SUM)', values: { stated: 25, sum: 20 } },
    ],
    [`${A};2020;1\n\n${A};2020;2`, { code: 'costYearRepeated', row: 4, values: { otherRow: '2' } }],
    [`${A};2020;1\n${A};2021\n${A};2022;;;;5`, { severity: 'warning', code: 'costRowWithoutAmount', row: 4 }],
    [`${A};2020;;;0`, { severity: 'warning', code: 'costTotalIsZero', row: 2 }],
    [`${A};2020;1.125;2.5`, { severity: 'warning', code: 'costReadAsThousands', values: { amount: 1125 } }],
    [`${A};2020`, { code: 'costSheetEmpty' }],
  ])('%j', (body, problem) => {
    expect(read(`${header}\n${body}`).problems).toMatchObject([
      { severity: 'error', file: 'costs.csv', ...problem },
    ]);
  });

  test.each([
    ['År;Service\n2020;1', 'costGsrnColumnMissing'],
    [';2020;2021\nService;1;2', 'costGsrnColumnMissing'],
    [`gsrn;Service\n${A};1`, 'costYearColumnMissing'],
    [`gsrn;År;Ejer\n${A};2020;x`, 'costAmountColumnMissing'],
    [`gsrn;År;Service;service\n${A};2020;1;2`, 'costColumnRepeated'],
    [`gsrn;År;Ejertype;SUM\n${A};2020;fond;2`, 'costOwnerTypeUnknown'],
    [`gsrn,year,service\n${A},2020,1,5`, 'costRowTooLong'],
    [`${A};2020;2021\nService;1;2\nService;1;3`, 'costLineRepeated'],
  ])('%j is %s', (text, code) => expect(codes(read(text))).toEqual([code]));
});

test.each([
  `Møllenummer (GSRN);Kapacitet (kW);Fabrikat;2020;2021;I alt\n${A};600;Vestas;5;6;11`,
  `Produktion\nMøllenummer;2020;2021\n${A};5;6\nI alt;5;6`,
  'År;Land;Hav;I alt\n2020;1;2;3',
  'Navn;Telefon\nKasserer;12345678',
])('%j is not a cost sheet', (text) => expect(read(text)).toBeNull());

describe.skipIf(!process.env.VINDTAL_TEST_FILES)('real files', () => {
  const file = (path) => read(readFileSync(join(process.env.VINDTAL_TEST_FILES, path)));

  test('the study’s turbine has 13 years, and cost 87,039 kr in 2008', () => {
    const sheet = file('cases/demo-turbine.csv');
    expect([sheet.rows.length, sheet.problems, brief(sheet).at(-1)]).toEqual([13, [], [A, 2008, 87039]]);
  });

  test.each(['data/oversigtstabeller_2022-01.xlsx', 'data/maanedsprod_2020.xlsx'])(
    '%s is not a cost sheet',
    (path) => {
      expect(file(path)).toBeNull();
    },
  );
});
