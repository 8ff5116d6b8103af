import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { IndexCharts } from '@/app/wind/charts';
import { ClientMessages } from '@/components/client-messages';
import { Section } from '@/components/ui/page';
import { NATIONAL, regionOf, type Placed } from '@/lib/register/regions';
import { indexInUse, type IndexInUse } from '@/lib/wind/index-in-use';

interface Props {
  turbine: Placed;
  /** The turbine's index, where the page has it already. */
  loaded?: IndexInUse;
}

export async function WindIndexSection({ turbine, loaded }: Props): Promise<ReactNode> {
  const t = await getTranslations('wind');
  const region = regionOf(turbine) ?? NATIONAL;
  const { source, values } = loaded ?? (await indexInUse(region));
  if (values.length === 0) return <Section id="wind" title={t('title')} lead={t('empty.lead')} />;

  return (
    <Section
      id="wind"
      title={t('title')}
      lead={t('lead')}
      actions={<Link href={region ? `/wind?region=${region}` : '/wind'}>{t('seeAll')}</Link>}
    >
      <ClientMessages only={['charts']}>
        <IndexCharts source={source} values={values} region={region} />
      </ClientMessages>
    </Section>
  );
}
