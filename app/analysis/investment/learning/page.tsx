import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requireActor } from '@/app/_server/actor';
import { titled } from '@/app/_server/metadata';
import { Workbench } from '@/app/economics/[kind]/workbench';
import { save } from '@/app/economics/actions';
import { ClientMessages } from '@/components/client-messages';
import { Empty, Page } from '@/components/ui/page';
import type { Query } from '@/components/ui/query';
import { priceIndexSpan } from '@/lib/statistics/extent';
import { learningPoints } from '@/lib/statistics/investment/learning-points';
import { parseBasis } from '@/lib/statistics/selection';

export const generateMetadata = titled((t) => t('learning.database.title'));

export default async function DatabaseLearningPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const actor = await requireActor('analyse');
  const { selection, pricesOf = (await priceIndexSpan()).last } = parseBasis(await searchParams);
  const points = await learningPoints(actor, { selection, pricesOf });
  const t = await getTranslations('learning.database');

  return (
    <Page title={t('title')} lead={t('lead', { year: String(pricesOf) })}>
      {points.length < 3 ? (
        <Empty title={t('tooFew')} />
      ) : (
        <ClientMessages only={['charts', 'economics', 'learning']}>
          <Workbench
            key={JSON.stringify(points)}
            start={{ format: 1, model: 'learning', name: t('title'), currency: 'DKK', inputs: { points } }}
            save={save}
          />
        </ClientMessages>
      )}
    </Page>
  );
}
