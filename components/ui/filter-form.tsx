'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useEffect, useRef, useState, useTransition, type ReactNode } from 'react';

const TYPING_PAUSE_MS = 200;

interface FilterFormProps {
  label: string;
  className?: string;
  /** Named fields, each with its `defaultValue` from the address. */
  children: ReactNode;
}

/** Keeps its fields in the URL, and follows the user's typing. */
export function FilterForm({ label, className, children }: FilterFormProps): ReactNode {
  const router = useRouter();
  const pathname = usePathname();
  const query = useSearchParams().toString();
  const timer = useRef<number>(undefined);
  const [pending, startTransition] = useTransition();

  // When a link or the back button changes the address, the fields start over from their new defaults.
  const [seen, setSeen] = useState({ query, sent: [] as string[], generation: 0 });
  if (seen.query !== query) {
    const own = seen.sent.indexOf(query);
    setSeen({ query, sent: seen.sent.slice(own + 1), generation: seen.generation + (own < 0 ? 1 : 0) });
  }

  function apply(form: HTMLFormElement, delayMs: number): void {
    window.clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      const filled = [...new FormData(form)].filter(([, value]) => value !== '');
      const next = new URLSearchParams(filled as [string, string][]).toString();
      setSeen((before) => ({ ...before, sent: [...before.sent, next] }));
      startTransition(() => router.replace(next ? `${pathname}?${next}` : pathname, { scroll: false }));
    }, delayMs);
  }

  useEffect(() => () => window.clearTimeout(timer.current), []);

  return (
    <form
      key={seen.generation}
      role="search"
      aria-label={label}
      aria-busy={pending}
      className={`print:hidden ${className}`}
      onChange={(event) => apply(event.currentTarget, TYPING_PAUSE_MS)}
      onSubmit={(event) => {
        event.preventDefault();
        apply(event.currentTarget, 0);
      }}
    >
      {children}
      <button type="submit" hidden />
    </form>
  );
}
