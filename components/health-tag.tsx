import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '@/components/ui/notice';
import type { Verdict } from '@/lib/wind/health';

const TONES = { healthy: 'good', withPeers: 'info', dip: 'info', behind: 'warn', stopped: 'warn' } as const;

export function toneOf(verdict: Verdict): Tone {
  return verdict.kind !== 'unknown' && verdict.isCurrent ? TONES[verdict.kind] : 'plain';
}

/** Leads to the reasons. A turbine without a current verdict has no tag. */
export function HealthTag({ gsrn, verdict }: { gsrn: string; verdict: Verdict | undefined }): ReactNode {
  const t = useTranslations('production.health.tag');
  if (!verdict || verdict.kind === 'unknown' || !verdict.isCurrent) return null;
  return (
    <Link href={`/turbines/${gsrn}#health`} prefetch={false} className="ml-3 inline-block no-underline">
      <Tag tone={toneOf(verdict)}>{t(verdict.kind)}</Tag>
    </Link>
  );
}
