import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Pager } from '@/components/ui/pager';
import { pageNumberOf } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { listCountedReports, type ListedReport, type ReportList } from '@/lib/statistics/report-list';
import { AnalysisPage, type AnalysisProps, type View } from '../_shared/analysis-page';
import { useAmounts } from '../_shared/use-amounts';

export const generateMetadata = titled((t) => t('analysis.reports.title'));

function Reports({ list, view }: { list: ReportList; view: View }): ReactNode {
  const t = useTranslations('analysis.reports');
  const format = useFormat();
  const { amount } = useAmounts(view.money);
  const turbine = ({ gsrn, make, capacityKw, isShare }: ListedReport): ReactNode => (
    <>
      <Link href={`/turbines/${gsrn}`} prefetch={false} className="max-sm:text-sm">
        {gsrn}
      </Link>
      <span className="block text-sm font-normal text-muted">
        {[make, capacityKw && `${format.upTo(capacityKw, 1)} kW`, isShare && t('share')]
          .filter(Boolean)
          .join(' · ')}
      </span>
    </>
  );

  return (
    <div className="space-y-4">
      <p>{t('count', { count: list.count, prices: view.pricesLabel })}</p>
      <Table
        label={t('title')}
        rows={list.rows}
        columns={[
          { header: t('turbine'), cell: turbine },
          { header: t('owner'), cell: ({ owner }) => owner, wideOnly: true },
          { header: t('year'), cell: ({ year }) => year, numeric: true },
          { header: t('age'), cell: ({ age }) => format.number(age), numeric: true, wideOnly: true },
          ...(['kr', 'krPerKw', 'orePerKwh'] as const).map((measure) => ({
            header: view.money.unit(measure),
            cell: (report: ListedReport) => amount(measure, report[measure]),
            numeric: true,
            wideOnly: measure === 'kr',
            sorted: measure === 'krPerKw' ? ('descending' as const) : undefined,
          })),
        ]}
      />
      <Pager page={list.page} pages={list.pages} query={view.query} />
    </div>
  );
}

export default async function ReportsPage({ searchParams }: AnalysisProps): Promise<ReactNode> {
  const t = await getTranslations('analysis.reports');
  return (
    <AnalysisPage title={t('title')} searchParams={searchParams}>
      {async (view) => (
        <Reports
          list={await listCountedReports(view.actor, view.basis, pageNumberOf(view.query))}
          view={view}
        />
      )}
    </AnalysisPage>
  );
}
