import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import type { Note } from '@/lib/collection/review/reviews';

/** What has been asked, answered and decided about a report, oldest first. */
export function Notes({ notes }: { notes: Note[] }): ReactNode {
  const t = useTranslations('review.step');
  const format = useFormat();
  if (notes.length === 0) return null;
  return (
    <ol className="max-w-3xl space-y-2">
      {notes.map(({ step, text, at }, index) => (
        <li key={index}>
          <p className="text-sm text-muted">
            <span className="font-semibold">{t(step)}</span> · {format.dateTime(at)}
          </p>
          {text && <p className="wrap-anywhere whitespace-pre-line">{text}</p>}
        </li>
      ))}
    </ol>
  );
}
