import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/outcome';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { useItemLabel } from '@/components/use-item-label';
import { partsIn, type Draft } from '@/lib/costs/drafts';
import type { Prepayment } from '@/lib/costs/prepayments';
import { yearRanges } from '@/lib/units/years';

interface PrepaymentListProps {
  gsrn: string;
  prepayments: Prepayment[];
  drafts: Draft[];
  remove: FormAction;
}

export function PrepaymentList({ gsrn, prepayments, drafts, remove }: PrepaymentListProps): ReactNode {
  const t = useTranslations('tools');
  const tForm = useTranslations('common.form');
  const format = useFormat();
  const itemLabel = useItemLabel();
  if (prepayments.length === 0) return null;

  const spanOf = ({ firstYear, yearCount }: Prepayment): string =>
    `${firstYear}–${firstYear + yearCount - 1}`;

  function progress(prepayment: Prepayment): string {
    const included = drafts
      .filter((draft) => partsIn(draft, [prepayment])[0]?.included)
      .map(({ year }) => year);
    const waiting = prepayment.parts.map(({ year }) => year).filter((year) => !included.includes(year));
    return [
      included.length > 0 && t('prepaid.included', { years: yearRanges(included) }),
      waiting.length > 0 && t('prepaid.waiting', { years: yearRanges(waiting) }),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return (
    <div className="max-w-3xl space-y-2">
      <h2 className="text-xl">{t('prepaid.list')}</h2>
      <Table
        label={t('prepaid.list')}
        rows={prepayments}
        rowKey={({ id }) => id}
        columns={[
          {
            header: t('item'),
            cell: (prepayment) => (
              <>
                {itemLabel(prepayment.item)} {spanOf(prepayment)}
                <span className="block text-sm font-normal text-muted">{progress(prepayment)}</span>
              </>
            ),
          },
          { header: t('prepaid.kroner'), cell: ({ amountOre }) => format.kroner(amountOre), numeric: true },
          {
            header: <span className="sr-only">{tForm('remove')}</span>,
            cell: (prepayment) => (
              <Form action={remove} values={{ gsrn, id: prepayment.id }} className="text-right">
                <Submit
                  look="link"
                  aria-label={t('prepaid.remove', {
                    item: itemLabel(prepayment.item),
                    years: spanOf(prepayment),
                  })}
                >
                  {tForm('remove')}
                </Submit>
              </Form>
            ),
          },
        ]}
      />
      <p className="text-base text-muted">{t('prepaid.removal')}</p>
    </div>
  );
}
