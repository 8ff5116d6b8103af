import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWording } from '@/components/comparison/use-wording';
import { HealthTag } from '@/components/health-tag';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { PortfolioRow } from '@/lib/comparison/portfolio';
import { ratiosOf, type Ratios } from '@/lib/costs/ratios';
import { turbineName } from '@/lib/register/turbine-name';
import type { Verdict } from '@/lib/wind/health';

function ratiosIn({ report, turbine }: PortfolioRow): Ratios {
  return ratiosOf(report ? 100 * report.totalKr : null, report?.productionKwh ?? null, turbine.capacityKw);
}

interface TurbineRowsProps {
  rows: PortfolioRow[];
  year: number;
  verdicts: Map<string, Verdict>;
}

export function TurbineRows({ rows, year, verdicts }: TurbineRowsProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const wording = useWording();

  function against({ turbine, report, gap }: PortfolioRow): ReactNode {
    if (gap) return wording.difference(gap) + (gap.source === 'outside' ? '*' : '');
    if (report) return report.isPart ? t('comparison.portfolio.partYear') : format.number(null);
    return (
      <Link href={`/my/${turbine.gsrn}?year=${year}`} prefetch={false}>
        {t('my.fillIn', { year: String(year) })}
      </Link>
    );
  }

  return (
    <Table
      label={t('comparison.portfolio.list')}
      rows={rows}
      rowKey={({ turbine }) => turbine.gsrn}
      columns={[
        {
          header: t('turbines.turbine'),
          cell: ({ turbine }) => (
            <>
              <Link href={`/my/${turbine.gsrn}/comparison?year=${year}`} prefetch={false}>
                {turbineName(turbine, format) || turbine.gsrn}
              </Link>
              <HealthTag gsrn={turbine.gsrn} verdict={verdicts.get(turbine.gsrn)} />
              <span className="block text-sm font-normal text-muted">{turbine.gsrn}</span>
            </>
          ),
        },
        { header: t('comparison.kr'), numeric: true, cell: ({ report }) => format.number(report?.totalKr) },
        {
          header: 'øre/kWh',
          numeric: true,
          wideOnly: true,
          cell: (row) => format.number(ratiosIn(row).orePerKwh, 1),
        },
        {
          header: t('common.krPerKw'),
          numeric: true,
          wideOnly: true,
          cell: (row) => format.number(ratiosIn(row).krPerKw),
        },
        { header: t('comparison.portfolio.against'), numeric: true, sorted: 'descending', cell: against },
      ]}
    />
  );
}
