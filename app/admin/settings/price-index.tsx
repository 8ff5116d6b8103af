import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { priceFactor, type PriceIndex } from '@/lib/market/fixed-prices';
import { LAST_SHIPPED_YEAR } from '@/lib/market/price-index';
import { savePriceIndex } from './actions';

const SHIPPED_YEARS_SHOWN = 4;

export function PriceIndexSection({ index }: { index: PriceIndex }): ReactNode {
  const t = useTranslations('priceIndex');
  const format = useFormat();
  const years = [...index.keys()].filter((year) => year > LAST_SHIPPED_YEAR - SHIPPED_YEARS_SHOWN);
  return (
    <Section id="price-index" title={t('title')} lead={t('lead', { year: String(LAST_SHIPPED_YEAR) })}>
      <div className="grid items-start gap-x-12 gap-y-6 md:grid-cols-2">
        <Table
          label={t('title')}
          rows={years}
          columns={[
            { header: t('year'), cell: String },
            { header: t('origin'), cell: (year) => t(year > LAST_SHIPPED_YEAR ? 'added' : 'shipped') },
            { header: t('value'), numeric: true, cell: (year) => format.number(index.get(year), 2) },
            {
              header: t('change'),
              numeric: true,
              cell: (year) => format.percent(priceFactor(index, year - 1, year) - 1, 1),
            },
          ]}
        />
        <Form action={savePriceIndex} resets className="space-y-5 [&_input]:max-w-28">
          <TextField
            name="year"
            inputMode="numeric"
            label={t('year')}
            defaultValue={Math.max(...years) + 1}
          />
          <TextField name="value" inputMode="decimal" label={t('value')} hint={t('valueHint')} />
          <Submit>{t('save')}</Submit>
        </Form>
      </div>
    </Section>
  );
}
