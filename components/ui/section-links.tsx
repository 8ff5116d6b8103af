import type { ReactNode } from 'react';

/** Links to a long page's sections, which stay in view. */
export function SectionLinks({
  label,
  sections,
}: {
  label: string;
  sections: { id: string; label: string }[];
}): ReactNode {
  return (
    <nav
      aria-label={label}
      className="sticky top-0 z-30 flex gap-x-6 overflow-x-auto border-y border-line bg-white print:hidden"
    >
      {sections.map((section) => (
        <a
          key={section.id}
          href={`#${section.id}`}
          className="py-2.5 text-base font-semibold whitespace-nowrap no-underline hover:underline"
        >
          {section.label}
        </a>
      ))}
    </nav>
  );
}
