import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { KeyFigures } from '@/components/ui/facts';
import { Notice, Tag } from '@/components/ui/notice';
import { Page, Section } from '@/components/ui/page';
import { openClaimCount } from '@/lib/collection/claims/queue';
import { formatFor } from '@/lib/i18n/format';
import { publishingPausedSince } from '@/lib/releases/publish';
import { installationCounts } from '@/lib/upkeep/counts';
import { upkeepStatus } from '@/lib/upkeep/troubles';
import { Backups, Troubles } from './upkeep';

export const generateMetadata = titled((t) => t('admin.title'));

const FIGURES = ['turbines', 'owners', 'users', 'reports'] as const;
const STEPS = [
  ['turbines', '/admin/imports'],
  ['owners', '/admin/owners'],
  ['members', '/admin/users'],
  ['reports', '/admin/imports'],
] as const;

export default async function AdminPage(): Promise<ReactNode> {
  const actor = await requireActor('administer');
  const [counts, openClaims, upkeep, pausedSince] = await Promise.all([
    installationCounts(actor),
    openClaimCount(actor),
    upkeepStatus(actor),
    publishingPausedSince(actor),
  ]);
  const claims = await getTranslations('claims');
  const paused = await getTranslations('benchmarks.publish.paused');
  const t = await getTranslations('admin');
  const format = formatFor(await getLocale());

  return (
    <Page title={t('title')}>
      <Troubles troubles={upkeep.troubles} />
      {pausedSince && (
        <Notice tone="warn">
          <Link href="/analysis/releases" className="font-semibold">
            {paused('title')}
          </Link>
        </Notice>
      )}
      {openClaims > 0 && (
        <Notice>
          <Link href="/admin/claims" className="font-semibold">
            {claims('waiting', { count: openClaims })}
          </Link>
        </Notice>
      )}
      <KeyFigures
        figures={FIGURES.map((name) => ({
          label: t(`overview.${name}`),
          value: format.number(counts[name]),
        }))}
      />
      <Section title={t('overview.steps')}>
        <ol className="max-w-2xl divide-y divide-line border-y border-line">
          {STEPS.map(([step, href]) => (
            <li key={step} className="flex items-center justify-between gap-4 py-3">
              <Link href={href}>{t(`overview.step.${step}`)}</Link>
              {counts[step] > 0 ? (
                <Tag tone="good">{t('overview.done')}</Tag>
              ) : (
                <Tag>{t('overview.todo')}</Tag>
              )}
            </li>
          ))}
        </ol>
      </Section>
      <Backups backups={upkeep.backups} />
    </Page>
  );
}
