import { strFromU8, unzipSync, zipSync } from 'fflate';

const COPIES = 10;
const ROW = /<row r="(\d+)"[^>]*[^/]>.*?<\/row>/gs;
const FIRST_CELL = /(<c r="A\d+"[^>]*) t="s"><v>(\d+)<\/v>/;
/** Master data end before column S. */
const PRODUCTION = /(<c r="(?:[S-Z]|[A-Z]{2})\d+" s="\d+"><v>)([1-9][\d.]*)/g;

/** A copy has a number of its own, and a few kWh more, or it would pass for sharing a meter with the original. */
function copyOf(row: string, gsrn: string, copy: number): string {
  return row
    .replace(FIRST_CELL, `$1 t="inlineStr"><is><t>9${copy}${gsrn.slice(2)}</t></is>`)
    .replace(PRODUCTION, (_, start, kwh) => start + (Number(kwh) + copy));
}

/** The sum rows at the foot are left out. */
function tenfoldSheet(xml: string, strings: string[]): Uint8Array {
  const turbines = [...xml.matchAll(ROW)].flatMap(({ 0: row, 1: number, index }) => {
    const gsrn = strings[Number(FIRST_CELL.exec(row)?.[2])] ?? '';
    return /^\d{18}$/.test(gsrn) ? [{ row, gsrn, number: Number(number), index }] : [];
  });
  let number = turbines[0]!.number;
  const parts = [xml.slice(0, turbines[0]!.index).replace(/<dimension [^>]*>/, '')];
  for (let copy = 0; copy < COPIES; copy++) {
    for (const { row, gsrn } of turbines) {
      parts.push((copy ? copyOf(row, gsrn, copy) : row).replace(/( r="[A-Z]*)\d+/g, `$1${number++}`));
    }
  }
  return Buffer.from(parts.join('') + xml.slice(xml.indexOf('</sheetData>')));
}

/** The register's workbook with every turbine in it ten times. */
export function tenfoldWorkbook(register: Uint8Array): Uint8Array {
  const parts: Record<string, Uint8Array> = unzipSync(register);
  const items = strFromU8(parts['xl/sharedStrings.xml']!).match(/<si>.*?<\/si>/gs) ?? [];
  const strings = items.map((item) => item.replace(/<[^>]*>/g, '').trim());
  for (const [name, content] of Object.entries(parts)) {
    if (/^xl\/worksheets\/[^/]+\.xml$/.test(name)) parts[name] = tenfoldSheet(strFromU8(content), strings);
  }
  return zipSync(parts, { level: 3 });
}
