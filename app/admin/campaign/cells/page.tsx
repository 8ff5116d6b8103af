import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Empty, Section } from '@/components/ui/page';
import { pageNumberOf, queryWith, textOf } from '@/components/ui/query';
import { Table } from '@/components/ui/table';
import { useCellName } from '@/components/use-cell-name';
import { nearlyFullCells, type Gap } from '@/lib/collection/campaign/gaps';
import { listStandings } from '@/lib/collection/campaign/standing';
import { cellKey } from '@/lib/releases/grid';
import { CampaignFrame, campaignRequest, type CampaignProps } from '../frame';
import { TurbineList } from '../turbine-list';

export const generateMetadata = titled((t) => t('campaign.tabs.cells'));

function Gaps({ gaps, year }: { gaps: Gap[]; year: number }): ReactNode {
  const t = useTranslations('campaign');
  const cellName = useCellName();
  if (gaps.length === 0) return <Empty title={t('cells.none')} />;
  return (
    <div className="space-y-4">
      <p className="max-w-3xl text-muted">{t('cells.lead')}</p>
      <Table
        label={t('tabs.cells')}
        rows={gaps}
        rowKey={cellKey}
        columns={[
          { header: t('cells.cell'), cell: cellName },
          { header: t('cells.owners'), cell: ({ owners }) => owners, numeric: true, wideOnly: true },
          { header: t('cells.lacking'), cell: ({ lacking }) => lacking, numeric: true },
          { header: t('cells.toAsk'), cell: ({ ownersToAsk }) => ownersToAsk, numeric: true, wideOnly: true },
          {
            header: t('cells.fillers'),
            numeric: true,
            cell: (gap) =>
              gap.gsrns.length === 0 ? (
                <span className="text-muted">{t('cells.noFillers', { year: String(year) })}</span>
              ) : (
                <Link href={`${queryWith({}, { year, cell: cellKey(gap) })}#turbines`} prefetch={false}>
                  {t('list.count', { count: gap.gsrns.length })}
                </Link>
              ),
          },
        ]}
      />
    </div>
  );
}

function Fillers({ gap, year, children }: { gap: Gap; year: number; children: ReactNode }): ReactNode {
  const t = useTranslations('campaign.cells');
  return (
    <Section id="turbines" title={useCellName()(gap)} lead={t('fillersLead', { year: String(year) })}>
      {children}
    </Section>
  );
}

export default async function CellsPage(props: CampaignProps): Promise<ReactNode> {
  const { actor, query, year } = await campaignRequest(props);
  const gaps = await nearlyFullCells(actor, year);
  const gap =
    gaps.find((each) => cellKey(each) === textOf(query, 'cell')) ??
    gaps.find(({ gsrns }) => gsrns.length > 0);
  return (
    <CampaignFrame year={year}>
      <Gaps gaps={gaps} year={year} />
      {gap && (
        <Fillers gap={gap} year={year}>
          <TurbineList
            list={await listStandings(actor, year, { gsrns: gap.gsrns }, pageNumberOf(query))}
            year={year}
            query={query}
          />
        </Fillers>
      )}
    </CampaignFrame>
  );
}
