import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { YearComparison } from '@/components/comparison/comparison';
import { Section } from '@/components/ui/page';
import { yearToShow } from '@/lib/comparison/compare';
import { askedYear, YearChoice } from '../../year-choice';
import { NothingReported, requireOwnTurbine, TurbineFrame, type TurbinePageProps } from '../turbine-frame';

export const generateMetadata = titled((t) => t('comparison.compare.title'));

export default async function ComparisonPage(props: TurbinePageProps): Promise<ReactNode> {
  const { actor, turbine, benchmarks } = await requireOwnTurbine(props);
  const t = await getTranslations('comparison.compare');
  const years = turbine.years.map(({ year }) => year);
  const year = askedYear(await props.searchParams, years) ?? yearToShow(turbine.years);
  return (
    <TurbineFrame actor={actor} turbine={turbine}>
      {year ? (
        <Section title={t('title')} actions={<YearChoice years={years} year={year} />}>
          <YearComparison benchmarks={benchmarks} turbine={turbine} year={year} />
        </Section>
      ) : (
        <NothingReported href={`/my/${turbine.gsrn}`} />
      )}
    </TurbineFrame>
  );
}
