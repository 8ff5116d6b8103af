import { type Gsrn, isGsrn } from '@/lib/units/gsrn';
import { cellText } from './headers';
import { parsed, unreadable, type Parsed } from './parsed';
import type { Cell } from './workbook';

const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+?17$/i;

/** A turbine's 18 digits. A number cell cannot hold them, so it is refused rather than guessed at. */
export function parseGsrn(cell: Cell | undefined): Parsed<Gsrn | null> {
  const text = cellText(cell);
  if (text === null) return parsed(null);
  if (typeof cell === 'number') return unreadable(cell >= 1e17 ? 'damagedGsrn' : 'notAGsrn', text);
  if (isGsrn(text)) return parsed(text);

  const bare = text.replace(/[\s\p{Cf}'’‘´`"]|^=/gu, '');
  if (/^[-–—]*$/.test(bare)) return parsed(null);
  const digits = bare.replace(/[.-]/g, '');
  if (isGsrn(digits)) return parsed(digits);
  // Thousands commas or decimals show that the number has been through a number cell.
  const damaged = SCIENTIFIC.test(bare) || /^\d{18}[.,]0+$|^\d{3}(?:,\d{3}){4},000$/.test(bare);
  return unreadable(damaged ? 'damagedGsrn' : 'notAGsrn', text);
}

/** Damaged numbers count, so that they are reported instead of overlooked. */
export function looksLikeGsrn(cell: Cell | undefined): boolean {
  const gsrn = parseGsrn(cell);
  return gsrn.ok ? gsrn.value !== null : gsrn.problem.code === 'damagedGsrn';
}
