import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { outsideBenchmarks } from '@/lib/comparison/outside-benchmarks';
import type { PriceIndex } from '@/lib/market/fixed-prices';

export function Outside({ index, pricesOf }: { index: PriceIndex; pricesOf: number }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  return (
    <Section
      title={t('benchmarks.outside.title')}
      lead={t('benchmarks.outside.lead', { year: String(pricesOf) })}
    >
      <div className="max-w-3xl">
        <Table
          label={t('benchmarks.outside.title')}
          rows={outsideBenchmarks(index, pricesOf)}
          columns={[
            {
              header: t('benchmarks.outside.source'),
              cell: ({ source }) => t(`benchmarks.outside.${source}`),
            },
            { header: t('benchmarks.site'), cell: ({ site }) => t(`common.site.${site}`) },
            { header: 'øre/kWh', cell: ({ orePerKwh }) => format.number(orePerKwh, 1), numeric: true },
            { header: t('common.krPerKw'), cell: ({ krPerKw }) => format.number(krPerKw), numeric: true },
          ]}
        />
      </div>
    </Section>
  );
}
