import type { ReactNode } from 'react';

export interface Fact {
  label: string;
  value: ReactNode;
  unit?: string;
  note?: ReactNode;
}

/** A few headline numbers in a row. */
export function KeyFigures({ figures }: { figures: Fact[] }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-x-6 gap-y-5 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">
      {figures.map(({ label, value, unit, note }) => (
        <div key={label} className="border-t-2 border-line pt-2">
          <dt className="text-base text-muted">{label}</dt>
          <dd className="font-serif text-2xl font-semibold sm:text-3xl">
            {value} {unit && <span className="font-sans text-base font-normal text-muted">{unit}</span>}
          </dd>
          {note && <dd className="text-sm text-muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** Labels and values, in two columns where there is room. */
export function FactList({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className="gap-x-12 text-base md:columns-2">
      {facts.map(({ label, value, unit, note }) => (
        <div
          key={label}
          className="grid break-inside-avoid grid-cols-[2fr_3fr] gap-4 border-b border-line py-2"
        >
          <dt className="text-muted">{label}</dt>
          <dd className="min-w-0 wrap-break-word">
            {value} {unit} {note && <span className="block text-sm text-muted">{note}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
