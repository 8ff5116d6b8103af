'use client';

import { createContext, use, useState, type ReactNode } from 'react';

const Edited = createContext(false);

/** Notices a changed choice anywhere in the preview, which then no longer shows what would be stored. */
export function Edits({ children }: { children: ReactNode }): ReactNode {
  const [edited, setEdited] = useState(false);
  return (
    <div className="space-y-10" onChange={() => setEdited(true)}>
      <Edited value={edited}>{children}</Edited>
    </div>
  );
}

export function UnlessEdited({ instead, children }: { instead: ReactNode; children?: ReactNode }): ReactNode {
  return use(Edited) ? instead : children;
}
