import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toneOf } from '@/components/health-tag';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/components/use-format';
import type { Verdict } from '@/lib/wind/health';

export function HealthVerdict({
  verdict,
  of = 'turbine',
}: {
  verdict: Verdict;
  of?: 'turbine' | 'park';
}): ReactNode {
  const t = useTranslations('production.health');
  const format = useFormat();
  if (verdict.kind === 'unknown')
    return <Notice tone="plain">{t(`unknown.${verdict.reason}`, { of })}</Notice>;

  const { kind, isCurrent } = verdict;
  const until = format.month(verdict.until);
  const sentence = t(`${isCurrent ? 'current' : 'past'}.${kind}`, {
    of,
    until,
    since: 'sinceYear' in verdict ? String(verdict.sinceYear) : '',
    percent: 'shortfall' in verdict ? format.percent(verdict.shortfall) : '',
    mwh: 'kwhPerYear' in verdict ? format.number(verdict.kwhPerYear / 1000) : '',
  });
  return (
    <Notice tone={toneOf(verdict)} title={sentence}>
      <p className="text-base">
        {isCurrent ? t('until', { until }) : t('outdated', { of })}{' '}
        {isCurrent && kind === 'behind' && t('advice')}
      </p>
    </Notice>
  );
}
