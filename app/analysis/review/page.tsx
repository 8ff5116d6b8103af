import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { ButtonLink } from '@/components/ui/button';
import { Empty, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { choiceOf, pageOf, type Query } from '@/components/ui/query';
import { casesOf, reviewLists } from '@/lib/collection/review/queue';
import { reviewId } from '@/lib/collection/review/reviews';
import { LISTS } from '@/lib/collection/review/stage';
import { CaseCard } from './case-card';
import { Done } from './done';

const PAGE_SIZE = 10;

export const generateMetadata = titled((t) => t('review.title'));

export default async function ReviewPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('review');
  const [query, t, lists] = await Promise.all([searchParams, getTranslations('review'), reviewLists(actor)]);
  const list = choiceOf(query, 'list', LISTS) ?? 'todo';
  const { rows, page, pages } = pageOf(lists[list], query, PAGE_SIZE);
  const cases = await casesOf(actor, rows);

  return (
    <Page title={t('title')} lead={t('lead')}>
      <div className="space-y-6">
        <nav aria-label={t('lists')} className="grid grid-cols-2 gap-2 sm:flex">
          {LISTS.map((each) => (
            <Link
              key={each}
              href={`?list=${each}`}
              prefetch={false}
              aria-current={each === list ? 'true' : undefined}
              className="rounded border border-edge px-4 py-2 font-semibold text-ink no-underline hover:bg-wash aria-[current]:border-brand aria-[current]:bg-brand-wash aria-[current]:text-brand-dark"
            >
              {t(`list.${each}`)}{' '}
              <span className="font-normal">{t('count', { count: lists[each].length })}</span>
            </Link>
          ))}
        </nav>
        <Done query={query} linked />
        {cases.map((each) => (
          <CaseCard key={reviewId(each)} review={each} place={{ list, page }} />
        ))}
        {cases.length === 0 && (
          <Empty
            title={t(`empty.${list}`)}
            lead={t('empty.lead')}
            actions={
              <ButtonLink look="secondary" href="/analysis/reports">
                {t('empty.reports')}
              </ButtonLink>
            }
          />
        )}
        <Pager page={page} pages={pages} query={{ list }} />
      </div>
    </Page>
  );
}
