import { notFound } from 'next/navigation';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { ClientMessages } from '@/components/client-messages';
import { Downloads } from '@/components/downloads';
import { KeyFigures } from '@/components/ui/facts';
import { Empty, Page, Section } from '@/components/ui/page';
import { choiceOf, countOf, type Query } from '@/components/ui/query';
import { formatFor } from '@/lib/i18n/format';
import { priceIndex } from '@/lib/market/price-index';
import { SITES, SIZE_CLASSES } from '@/lib/register/classes';
import { AGE_BANDS, cellKey, selectionsOf } from '@/lib/releases/grid';
import { listReleases, publishedRelease } from '@/lib/releases/published';
import { CellTable } from './cell-table';
import { Charts } from './charts';
import { Filters } from './filters';
import { Outside } from './outside';

export const generateMetadata = titled((t) => t('benchmarks.title'));

export default async function BenchmarksPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const releaseId = countOf(query, 'release');
  const [release, releases, index] = await Promise.all([
    publishedRelease(releaseId),
    listReleases(),
    priceIndex(),
  ]);
  const t = await getTranslations('benchmarks');
  const common = await getTranslations('common');
  const format = formatFor(await getLocale());
  if (!release) {
    if (releaseId) notFound();
    return (
      <Page title={t('title')}>
        <Empty title={t('none.title')} lead={t('none.lead')} />
        <Outside index={index} pricesOf={Math.max(...index.keys())} />
      </Page>
    );
  }

  const selection = {
    site: choiceOf(query, 'site', SITES),
    size: choiceOf(query, 'size', SIZE_CLASSES),
    ageBand: choiceOf(query, 'ageBand', AGE_BANDS),
  };
  const whole = release.totals[cellKey(selection)];
  const cells = release.cells.filter((cell) => selectionsOf(cell).includes(cellKey(selection)));
  const date = format.date(release.publishedAt.toISOString().slice(0, 10));

  return (
    <Page
      title={t('title')}
      lead={t('lead', { id: String(release.id), date, year: String(release.pricesOf) })}
    >
      <Filters selection={selection} releases={releases} releaseId={releaseId} />
      {whole ? (
        <>
          <KeyFigures
            figures={[
              { label: t('perKwh'), value: format.number(whole.orePerKwh, 1), unit: 'øre/kWh' },
              { label: t('perKw'), value: format.number(whole.krPerKw), unit: common('krPerKw') },
              {
                label: t('turbineYears'),
                value: format.number(whole.turbineYears),
                note: t('fromTurbines', { count: whole.turbines }),
              },
              { label: t('owners'), value: format.number(whole.owners) },
            ]}
          />
          <ClientMessages only={['charts']}>
            <Charts release={release} selection={selection} cells={cells} whole={whole} />
          </ClientMessages>
          <Section
            title={t('cells.title')}
            lead={t('cells.lead')}
            actions={<Downloads kind="benchmarks" query={{ release: String(release.id) }} />}
          >
            <CellTable cells={cells} />
          </Section>
        </>
      ) : (
        <Empty title={t('withheld.title')} lead={t('withheld.lead')} />
      )}
      <p className="max-w-3xl text-base text-muted">{t('method', { owners: release.minOwners })}</p>
      <Outside index={index} pricesOf={release.pricesOf} />
    </Page>
  );
}
