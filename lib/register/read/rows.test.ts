import { describe, expect, it } from 'vitest';
import { A, B, registerFile, rows, windData, workbookOf } from '@/lib/testing/register-files';
import { readRegister } from './read';

const read = (...lines) => registerFile(windData('2023-01|2023-02', ...lines));
const turbine = (gsrn) => `${gsrn}||2000-01-01||600|Bonus`;

describe('a number on two rows', () => {
  it('counts identical rows once', () => {
    const file = read(`${turbine(A)}|5|6`, `${turbine(A)}|5|6`);
    expect(file).toMatchObject({ counts: { turbines: 1, monthlyFigures: 2 }, problems: [] });
    expect(file.turbines.get(A).figures.get(202301)).toBe(5);
  });

  it('joins complementary months', () => {
    const file = read(`${turbine(A)}|5|`, `${turbine(A)}||6`);
    expect(file.turbines.get(A).figures).toEqual(
      new Map([
        [202301, 5],
        [202302, 6],
      ]),
    );
    expect(file.problems).toEqual([]);
  });

  it.each([
    [5, 9],
    [9, 5],
  ])('reports a conflict of %i and %i with both rows', (first, second) => {
    const file = read(`${turbine(A)}|${first}`, turbine(B), `${turbine(A)}|${second}`);
    expect(file.problems).toMatchObject([
      { code: 'registerRowsConflict', row: 6, column: 'G (2023-01)', values: { otherRow: 4 } },
    ]);
    expect(file.turbines.get(A).figures.get(202301)).toBe(9);
  });
});

describe('doubtful and bad cells', () => {
  it('keeps negative production and production outside service, with warnings', () => {
    const file = read(`${A}||2023-02-10||600|Bonus|7|-3`);
    expect([...file.turbines.get(A).figures.values()]).toEqual([7, -3]);
    expect(file.problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      'warning registerProductionOutsideService',
      'warning registerNegativeProduction',
    ]);
  });

  it.each([
    [`${turbine(A)}|12abc`, 'notANumber', 'G (2023-01)'],
    [`${turbine(A)}||#REF!`, 'notANumber', 'H (2023-02)'],
    [`${A}||31-02-2000`, 'notADate', 'C (Dato for oprindelig nettilslutning)'],
    [turbine('5,70715E+17'), 'damagedGsrn', 'A (Møllenummer (GSRN))'],
    [turbine('12345'), 'notAGsrn', 'A (Møllenummer (GSRN))'],
  ])('finds an error in %s', (line, code, column) => {
    expect(read(line).problems).toMatchObject([{ severity: 'error', code, row: 4, column }]);
  });

  it('only warns of odd descriptive cells and unknown columns', () => {
    const file = registerFile({
      Ark1: rows(
        'GSRN|Tilsluttet|Rotor|Type af placering|UTM x|UTM y|Farve|2023-01',
        `${A}|2000-01-01|ca. 40|Sø|12|6200000|hvid|5`,
      ),
    });
    expect(file.turbines.get(A).master).toEqual({ connectedOn: '2000-01-01' });
    expect(file.problems.map(({ severity, column }) => `${severity} ${column}`)).toEqual([
      'warning G (Farve)',
      'warning C (Rotor)',
      'warning D (Type af placering)',
      'warning E (UTM x)',
    ]);
  });

  it('skips a footnote silently, and a turbine without a number with a warning', () => {
    const file = read(`${turbine(A)}|5`, `${turbine('')}|6`, '', 'Kilde: Energistyrelsen, 2026');
    expect(file).toMatchObject({
      counts: { turbines: 1 },
      sumChecks: [],
      problems: [{ code: 'registerRowWithoutNumber', row: 5 }],
    });
  });

  it('refuses headers with nothing below them', () => {
    expect(read().problems).toMatchObject([{ severity: 'error', code: 'registerEmpty' }]);
  });

  it('asks about 1.234 when nothing settles it, and takes the answer', () => {
    const workbook = workbookOf({ Ark1: rows('GSRN|2023-01', `${A}|1.234`) });
    expect(readRegister(workbook).problems).toMatchObject([{ code: 'ambiguousNumber' }]);
    expect(readRegister(workbook, { numberLocale: 'da' }).turbines.get(A).figures.get(202301)).toBe(1234);
  });
});
