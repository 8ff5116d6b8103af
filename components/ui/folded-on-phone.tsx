'use client';

import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';

/** Always shown on a wide screen. On a phone it would push the figures out of sight. */
export function FoldedOnPhone({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div>
      <Button
        look="secondary"
        className="w-full md:hidden"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
        <span aria-hidden className={open ? '-rotate-90' : 'rotate-90'}>
          ›
        </span>
      </Button>
      <div className={open ? 'max-md:mt-3' : 'max-md:hidden'}>{children}</div>
    </div>
  );
}
