import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toneOf } from '@/components/health-tag';
import { HealthVerdict } from '@/components/health-verdict';
import { Section } from '@/components/ui/page';
import type { Subject, SubjectHealth } from '@/lib/comparison/subject';
import { tabHref } from '../addresses';

interface HealthProps {
  subject: Subject;
  health: SubjectHealth;
}

/** A large park's sum hides one ailing turbine, so those are counted beside its verdict. */
export function Verdicts({ subject: { kind }, health: { verdict, turbines } }: HealthProps): ReactNode {
  const t = useTranslations('results.overview');
  const ailing = [...turbines.values()].filter(({ health }) => toneOf(health.verdict) === 'warn').length;
  return (
    <>
      {verdict && <HealthVerdict verdict={verdict} of={kind} />}
      {kind === 'park' && ailing > 0 && <p>{t('ailing', { count: ailing })}</p>}
    </>
  );
}

export function Health({ subject, health }: HealthProps): ReactNode {
  const t = useTranslations();
  const { kind, id, parks } = subject;
  const { verdict } = health;
  if (!verdict) return null;
  const isShare = verdict.kind === 'unknown' && verdict.reason === 'shared';
  const park = isShare && parks.find(({ gsrns }) => gsrns.includes(id));
  const link = park ? (
    <Link href={`${tabHref({ kind: 'park', id: park.id }, 'overview')}#health`}>
      {t('results.overview.seePark', { name: park.name })}
    </Link>
  ) : (
    <Link href={`/turbines/${id}#health`}>{t('results.overview.seeProduction')}</Link>
  );
  return (
    <Section
      id="health"
      title={t(kind === 'park' ? 'results.overview.parkHealth' : 'production.health.title')}
      lead={kind === 'park' && t('results.overview.onTheSum')}
    >
      <Verdicts subject={subject} health={health} />
      {kind === 'turbine' && <p className="text-base">{link}</p>}
    </Section>
  );
}
