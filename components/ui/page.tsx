import Link from 'next/link';
import type { ReactNode } from 'react';

interface Titled {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({
  heading,
  lead,
  actions,
}: Pick<Titled, 'lead' | 'actions'> & { heading: ReactNode }): ReactNode {
  return (
    <div className="flex break-after-avoid flex-wrap items-end justify-between gap-x-8 gap-y-3">
      <div className="max-w-3xl min-w-0 space-y-2">
        {heading}
        {lead && <p className="text-muted">{lead}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-3">{actions}</div>}
    </div>
  );
}

interface PageProps extends Titled {
  back?: { href: string; label: string };
  /** For a page that is just a short form or message. */
  narrow?: boolean;
}

export function Page({ title, lead, actions, back, narrow, children }: PageProps): ReactNode {
  return (
    <div className={narrow ? 'mx-auto max-w-md space-y-6 sm:py-8' : 'space-y-10'}>
      <header className="space-y-3">
        {back && (
          <Link href={back.href} className="inline-block text-base print:hidden">
            <span aria-hidden>‹ </span>
            {back.label}
          </Link>
        )}
        <Heading heading={<h1>{title}</h1>} lead={lead} actions={actions} />
      </header>
      {children}
    </div>
  );
}

export function Section({ id, title, lead, actions, children }: Titled & { id?: string }): ReactNode {
  return (
    <section id={id} className="min-w-0 space-y-4">
      <Heading heading={<h2>{title}</h2>} lead={lead} actions={actions} />
      {children}
    </section>
  );
}

/** Stands in for missing content, and says what to do next. */
export function Empty({ title, lead, actions }: Titled): ReactNode {
  return (
    <div className="space-y-3 rounded bg-wash px-6 py-10 text-center">
      <p className="font-serif text-xl font-semibold">{title}</p>
      {lead && <p className="mx-auto max-w-xl text-muted">{lead}</p>}
      {actions && <div className="flex flex-wrap justify-center gap-3 pt-1">{actions}</div>}
    </div>
  );
}

/** Folded away until asked for. */
export function Details({
  title,
  open,
  onToggle,
  children,
}: Titled & { open?: boolean; onToggle?: () => void }): ReactNode {
  return (
    <details open={open} onToggle={onToggle}>
      <summary className="w-fit py-1 font-semibold text-brand">{title}</summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}

/** Content with a form beside it, or below it on a narrow screen. */
export function WithPanel({ title, panel, children }: Titled & { panel: ReactNode }): ReactNode {
  return (
    <div className="grid items-start gap-x-12 gap-y-8 lg:grid-cols-[1fr_24rem]">
      <div className="min-w-0 space-y-6">{children}</div>
      <section className="min-w-0 space-y-4 rounded bg-wash p-5">
        <h2 className="text-xl">{title}</h2>
        {panel}
      </section>
    </div>
  );
}
