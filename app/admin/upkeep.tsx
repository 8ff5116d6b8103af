import Link from 'next/link';
import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { Section } from '@/components/ui/page';
import { formatFor } from '@/lib/i18n/format';
import { translatorFor } from '@/lib/i18n/translator';
import { describeTrouble, type Upkeep } from '@/lib/upkeep/troubles';

export async function Troubles({ troubles }: Pick<Upkeep, 'troubles'>): Promise<ReactNode> {
  if (troubles.length === 0) return null;
  const t = translatorFor(await getLocale());
  return (
    <div className="max-w-3xl space-y-4">
      {troubles.map((trouble) => {
        const { title, text } = describeTrouble(trouble, t);
        return (
          <Notice key={trouble.kind} tone="warn" title={title}>
            <p>{text}</p>
            {trouble.page && <Link href={`/admin/${trouble.page}`}>{t(`upkeep.open.${trouble.page}`)}</Link>}
          </Notice>
        );
      })}
    </div>
  );
}

export async function Backups({ backups }: Pick<Upkeep, 'backups'>): Promise<ReactNode> {
  if (!backups) return null;
  const { folder, lastBackupAt } = backups;
  const locale = await getLocale();
  const t = translatorFor(locale);
  const latest = lastBackupAt
    ? t('upkeep.backups.last', { time: formatFor(locale).dateTime(lastBackupAt) })
    : t('upkeep.backups.none');
  return (
    <Section title={t('upkeep.backups.title')}>
      <div className="max-w-2xl space-y-2 wrap-break-word">
        <p>{folder ? latest : t('upkeep.backups.off')}</p>
        {folder && <p className="text-base text-muted">{t('upkeep.backups.where', { folder })}</p>}
      </div>
    </Section>
  );
}
