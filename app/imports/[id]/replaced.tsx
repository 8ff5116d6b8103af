import type { ReactNode } from 'react';

/** A value, under the one that it replaces if that was another. */
export function Replaced({ before, after }: { before: string | null; after: string }): ReactNode {
  if (before === null || before === after) return after;
  return (
    <>
      <del className="block text-sm text-muted">{before}</del>
      <ins className="bg-warn-wash font-semibold no-underline">{after}</ins>
    </>
  );
}
