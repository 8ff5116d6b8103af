import type { Field } from '@/lib/costs/grid-cells';
import { planPaste } from './paste';
import { onOneLine, refused, widthOf, type PastePlan, type PasteTarget } from './plan';

/** Stands for a park, so that a block with any real turbine's rows is refused. */
const NO_TURBINE = '570000000000000000';

type Target = Omit<PasteTarget, 'gsrn'> & { gsrn?: string };

/** Without `gsrn`, the block holds a park's years. */
export function planYearsPaste(block: string[][], { gsrn = NO_TURBINE, ...target }: Target): PastePlan {
  return planPaste(block, { gsrn, ...target });
}

/** The short form's fields stand below each other, so a bare column runs down `fields` from the cursor. */
export function planFormPaste(block: string[][], target: Target, fields: Field[]): PastePlan {
  if (widthOf(block) > 1) return planYearsPaste(block, target);
  const { year, field } = target.at;
  const below = fields.slice(fields.indexOf(field));
  const texts = block.map(([text = '']) => onOneLine(text.trim()));
  if (texts.slice(below.length).some(Boolean)) return refused('tooLong');
  return {
    edits: below.slice(0, texts.length).map((field, index) => ({ year, field, text: texts[index]! })),
    remarks: texts[0] === String(year) ? [{ code: 'looksLikeYear', list: texts[0] }] : [],
  };
}
