'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition, type ReactNode } from 'react';

const POLL_MS = 400;

/** Shows how far the import has come, and reloads the page's data until it is done. */
export function Progress({ share, label }: { share: number; label: string }): ReactNode {
  const router = useRouter();
  const [loading, startTransition] = useTransition();
  useEffect(() => {
    if (loading) return;
    const timer = setTimeout(() => startTransition(router.refresh), POLL_MS);
    return () => clearTimeout(timer);
  }, [loading, router]);

  return (
    <div role="status" className="max-w-xl space-y-2">
      <p className="font-semibold">{label}</p>
      <div className="h-2 overflow-hidden rounded bg-line">
        <div
          className="h-full bg-brand transition-[width] duration-1000 motion-safe:animate-pulse"
          style={{ width: `${share * 100}%` }}
        />
      </div>
    </div>
  );
}
