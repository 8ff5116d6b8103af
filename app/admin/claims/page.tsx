import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { Tag } from '@/components/ui/notice';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { pageOf, type Query } from '@/components/ui/query';
import { KEPT_DAYS, listClaims } from '@/lib/collection/claims/queue';
import { formatFor } from '@/lib/i18n/format';
import { publicUrl } from '@/lib/mail/public-url';
import { StatusTag } from './status-tag';

export const generateMetadata = titled((t) => t('claims.title'));

export default async function ClaimsPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const claims = await listClaims(await requireActor('administer'));
  const [query, t] = await Promise.all([searchParams, getTranslations('claims')]);
  const { rows, page, pages } = pageOf(claims, query, 25);
  const format = formatFor(await getLocale());

  return (
    <Page
      title={t('title')}
      lead={t('lead', { days: KEPT_DAYS })}
      actions={
        <ButtonLink look="secondary" href="/admin/imports">
          {t('loadMembers')}
        </ButtonLink>
      }
    >
      {rows.length === 0 ? (
        <Empty title={t('empty')} lead={t('emptyLead', { link: publicUrl('/join') })} />
      ) : (
        <ul className="divide-y divide-line border-y border-line">
          {rows.map(({ id, name, ownerName, gsrns, choice, status, hasConflict, figures, createdAt }) => (
            <li
              key={id}
              className="grid items-baseline gap-x-8 gap-y-1 py-3 wrap-anywhere md:grid-cols-[2fr_2fr_1fr]"
            >
              <div>
                <Link href={`/admin/claims/${id}`} prefetch={false} className="font-semibold">
                  {name}
                </Link>
                <p className="text-base text-muted">
                  {ownerName !== name && `${ownerName} · `}
                  {t('turbineCount', { count: gsrns.length })}
                </p>
              </div>
              <div className="text-base">
                <p>{t(`wish.${choice}`)}</p>
                <p className="text-muted">{format.dateTime(createdAt)}</p>
              </div>
              <p className="flex flex-wrap gap-2 md:justify-end">
                {status === 'open' && figures && <Tag>{t('figures.wait')}</Tag>}
                {hasConflict && <Tag tone="warn">{t('conflict')}</Tag>}
                <StatusTag status={status} />
              </p>
            </li>
          ))}
        </ul>
      )}
      <Pager page={page} pages={pages} query={query} />
    </Page>
  );
}
