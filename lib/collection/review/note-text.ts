import { textProblems } from '@/lib/costs/report-rules';
import { error, Refusal } from '@/lib/i18n/problem';

/** A question, an answer or a reason as it is stored, or a refusal for the field `text`. */
export function noteText(typed = ''): string {
  const text = typed.replaceAll('\r\n', '\n').trim();
  const problems = text ? textProblems(text, 'text') : [error('fieldRequired', { field: 'text' })];
  if (problems.length > 0) throw new Refusal(problems);
  return text;
}
