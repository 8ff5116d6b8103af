export const TIME_ZONE = 'Europe/Copenhagen';

export interface YearSpan {
  fromYear: number;
  toYear: number | null;
}

export interface Life {
  connectedOn: Date | null;
  decommissionedOn: Date | null;
}

/** Made once, since an import asks for every row. */
const DANISH_YEAR = new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: TIME_ZONE });

/** The latest year that has ended in Denmark, which is the one that owners are asked for. */
export function dueYear(now = new Date()): number {
  return Number(DANISH_YEAR.format(now)) - 1;
}

export function covers({ fromYear, toYear }: YearSpan, year: number): boolean {
  return fromYear <= year && year <= (toYear ?? Infinity);
}

/** The span's years in which the turbine ran, up to `lastYear`, oldest first. */
export function yearsInService(span: YearSpan, life: Life, lastYear: number): number[] {
  const first = Math.max(span.fromYear, life.connectedOn?.getUTCFullYear() ?? 0);
  const last = Math.min(
    lastYear,
    span.toYear ?? Infinity,
    life.decommissionedOn?.getUTCFullYear() ?? Infinity,
  );
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function isPartYear({ connectedOn, decommissionedOn }: Life, year: number): boolean {
  return year === connectedOn?.getUTCFullYear() || year === decommissionedOn?.getUTCFullYear();
}

/** Such as `1996–2007, 2010`. */
export function yearRanges(years: number[]): string {
  const all = new Set(years);
  const starts = [...all].filter((year) => !all.has(year - 1)).sort((a, b) => a - b);
  return starts
    .map((start) => {
      let end = start;
      while (all.has(end + 1)) end++;
      return end === start ? start : `${start}–${end}`;
    })
    .join(', ');
}
