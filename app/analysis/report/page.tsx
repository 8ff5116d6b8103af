import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { PrintButton } from '@/components/ui/print-button';
import { AnalysisPage, type AnalysisProps, type View } from '../_shared/analysis-page';
import { BasisSections } from '../basis/sections';
import { InvestmentSections } from '../investment/sections';
import { OverviewSections } from '../overview-sections';
import { RepairSections } from '../repairs/sections';
import { StructureSections } from '../structure/sections';
import { Scope, Summary } from './front-matter';
import './report.css';

export const generateMetadata = titled((t) => t('yearlyReport.title'));

const METHODS = ['reports', 'levels', 'certainty', 'comparisons', 'repairs', 'limits', 'credits'] as const;

async function Method(): Promise<ReactNode> {
  const t = await getTranslations('yearlyReport.method');
  return (
    <dl className="max-w-3xl space-y-4">
      {METHODS.map((topic) => (
        <div key={topic}>
          <dt className="font-semibold">{t(`${topic}.title`)}</dt>
          <dd>{t(`${topic}.text`)}</dd>
        </div>
      ))}
    </dl>
  );
}

const CHAPTERS = [
  { name: 'basis', Content: BasisSections },
  { name: 'overview', Content: OverviewSections },
  { name: 'structure', Content: StructureSections },
  { name: 'repairs', Content: RepairSections },
  { name: 'investment', Content: InvestmentSections },
  { name: 'method', Content: Method },
] as const;

async function Report({ view }: { view: View }): Promise<ReactNode> {
  const t = await getTranslations('yearlyReport');
  return (
    <div className="yearly-report space-y-10">
      <Scope view={view} />
      <Summary view={view} />
      <nav aria-labelledby="contents" className="space-y-4">
        <h2 id="contents">{t('contents')}</h2>
        <ol className="list-decimal space-y-1 pl-5">
          {CHAPTERS.map(({ name }) => (
            <li key={name}>
              <a href={`#chapter-${name}`}>{t(`chapter.${name}`)}</a>
            </li>
          ))}
        </ol>
      </nav>
      {CHAPTERS.map(({ name, Content }, position) => (
        <article key={name} id={`chapter-${name}`} className="break-before-page space-y-10">
          <h2 className="border-b-2 border-brand pt-6 pb-2 text-3xl text-brand print:pt-0">
            {position + 1}. {t(`chapter.${name}`)}
          </h2>
          <Content view={view} />
        </article>
      ))}
    </div>
  );
}

export default async function ReportPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('yearlyReport');
  return (
    <AnalysisPage
      title={t('title')}
      lead={t('lead')}
      actions={<PrintButton label={t('print')} />}
      searchParams={searchParams}
      choosesLifetime
    >
      {(view) => <Report view={view} />}
    </AnalysisPage>
  );
}
