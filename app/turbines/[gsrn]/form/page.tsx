import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Page } from '@/components/ui/page';
import { PrintButton } from '@/components/ui/print-button';
import { countOf, type Query } from '@/components/ui/query';
import { maySeeProduction } from '@/lib/access/visibility';
import { formYears } from '@/lib/collection/campaign/form-years';
import { findTurbine, registerProduction } from '@/lib/register/turbine';
import { dueYear } from '@/lib/units/years';
import { currentPolicy } from '@/lib/upkeep/policy';
import { Sheet } from './sheet';

export const generateMetadata = titled((t) => t('paper.title'));

interface Props {
  params: Promise<{ gsrn: string }>;
  searchParams: Promise<Query>;
}

export default async function PaperFormPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ gsrn }, query, t] = await Promise.all([params, searchParams, getTranslations()]);
  const turbine = await findTurbine(gsrn);
  if (!turbine) notFound();
  // Whoever prints the form, it shows only what a visitor may see: it goes in the post.
  const production = (await maySeeProduction(null, gsrn)) ? (await registerProduction(gsrn)).years : [];
  const wanted = Math.min(countOf(query, 'year') ?? dueYear(), dueYear() + 1);
  const years = formYears(turbine, wanted).map((year) => ({
    year,
    registerKwh: production.find((each) => each.year === year)?.kwh,
  }));

  return (
    <Page
      title={t('paper.title')}
      back={{ href: `/turbines/${gsrn}`, label: t('my.turbinePage') }}
      actions={<PrintButton label={t('paper.print')} />}
    >
      <Sheet turbine={turbine} years={years} returnAddress={(await currentPolicy()).returnAddress} />
    </Page>
  );
}
