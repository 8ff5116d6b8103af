import type { KeyboardEvent } from 'react';
import { FIELDS, type Position } from '@/lib/costs/grid-cells';

export function cellId({ year, field }: Position): string {
  return `cell-${year}-${field}`;
}

/** False where there is no such cell, or its year is folded away. */
export function focusCell({ year, field }: Partial<Position>): boolean {
  const input = year && field ? document.getElementById(cellId({ year, field })) : null;
  if (!input?.offsetParent) return false;
  input.focus({ preventScroll: true });
  input.scrollIntoView({ block: 'nearest' });
  return true;
}

/** Scrolls what is said about a cell out from under the save bar. */
export function uncover(at: Position | null, bar: HTMLElement | null): void {
  const input = at && document.getElementById(cellId(at));
  if (!input || !bar || input !== document.activeElement) return;
  const parts = [input.closest('[role=cell]'), document.getElementById(`${input.id}-message`)];
  const bottom = Math.max(...parts.map((part) => part?.getBoundingClientRect().bottom ?? 0));
  const covered = bottom - bar.getBoundingClientRect().top;
  if (covered > 0) window.scrollBy(0, covered + 8);
}

/** Moves as a spreadsheet does. Inside a cell's text, left and right move the caret until they reach its end. */
export function moveByKey(event: KeyboardEvent<HTMLInputElement>, at: Position, years: number[]): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return;
  if (event.shiftKey && event.key !== 'Enter') return;
  const input = event.currentTarget;
  const { selectionStart, selectionEnd, value } = input;
  const down = (rows: number): boolean => focusCell({ ...at, year: years[years.indexOf(at.year) + rows] });
  const right = (columns: number): boolean =>
    focusCell({ ...at, field: FIELDS[FIELDS.findIndex((field) => field === at.field) + columns] });
  const whole = input.readOnly || (selectionStart === 0 && selectionEnd === value.length);
  // Only a card shows a label beside each field, and there Enter goes on to the next one.
  const isCard = Boolean(input.labels?.[0]?.offsetParent);

  if (event.key === 'Enter') (isCard ? right : down)(event.shiftKey ? -1 : 1);
  else if (event.key === 'ArrowDown') down(1);
  else if (event.key === 'ArrowUp') down(-1);
  else if (event.key === 'ArrowLeft' && (whole || selectionEnd === 0)) right(-1);
  else if (event.key === 'ArrowRight' && (whole || selectionStart === value.length)) right(1);
  else if (event.key === 'F2') input.setSelectionRange(value.length, value.length);
  else return;
  event.preventDefault();
}

export function shortcutOf(event: KeyboardEvent): 'save' | 'undo' | 'redo' | 'escape' | undefined {
  if (event.key === 'Escape') return 'escape';
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  return ({ s: 'save', y: 'redo', z: event.shiftKey ? 'redo' : 'undo' } as const)[event.key.toLowerCase()];
}
