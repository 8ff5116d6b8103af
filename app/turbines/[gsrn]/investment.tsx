import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { KeyFigures, type Fact } from '@/components/ui/facts';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Actor } from '@/lib/access/permissions';
import {
  INVESTMENT_FIELDS,
  isAmount,
  PREPAID,
  PRICE_FIELDS,
  sumOre,
  sumsOf,
  type AmountField,
  type InvestmentValues,
} from '@/lib/investments/investment';
import { investmentsOn } from '@/lib/investments/turbine-investments';
import type { Turbine } from '@/lib/register/turbine';

function Figures({ values, capacityKw }: { values: InvestmentValues; capacityKw: number | null }): ReactNode {
  const t = useTranslations('investment');
  const format = useFormat();
  const { netOre, krPerKw, prepaidOre, paidOre } = sumsOf(values, capacityKw);
  const fields = INVESTMENT_FIELDS.filter(isAmount).filter((field) => values[field] !== null);
  const kroner = (label: string, ore: number): Fact => ({
    label,
    value: format.kroner(ore),
    unit: t('kroner'),
  });

  function aside(field: AmountField): string | null {
    const prepaid = PREPAID.find(({ amount }) => amount === field);
    if (prepaid) return t('forYears', { count: values[prepaid.years] ?? 0 });
    return field === 'otherOre' ? values.otherText : null;
  }

  return (
    <>
      <KeyFigures
        figures={[
          { ...kroner(t('sums.net'), netOre), note: fields.length === 1 && t(`field.${fields[0]!}`) },
          { label: t('sums.perKw'), value: format.number(krPerKw), unit: t('perKw') },
          ...(prepaidOre > 0 ? [kroner(t('sums.prepaid'), prepaidOre), kroner(t('sums.paid'), paidOre)] : []),
        ]}
      />
      {prepaidOre > 0 && <p className="max-w-3xl text-base text-muted">{t('sums.explained')}</p>}
      {fields.length > 1 && (
        <div className="max-w-2xl">
          <Table
            label={t('title')}
            rows={fields}
            columns={[
              {
                header: t('item'),
                cell: (field) => (
                  <>
                    {t(`field.${field}`)}{' '}
                    <span className="text-sm font-normal wrap-anywhere text-muted">{aside(field)}</span>
                  </>
                ),
              },
              {
                header: t('kroner'),
                cell: (field) => format.kroner((field === 'grantOre' ? -1 : 1) * values[field]!),
                numeric: true,
              },
              {
                header: t('share'),
                cell: (field) =>
                  PRICE_FIELDS.some((each) => each === field) &&
                  format.percent(values[field]! / sumOre(values, PRICE_FIELDS), 1),
                numeric: true,
              },
            ]}
          />
        </div>
      )}
      {values.comment && (
        <p className="max-w-3xl text-base wrap-anywhere whitespace-pre-line">{values.comment}</p>
      )}
    </>
  );
}

/** Nothing at all to someone who may neither see an investment nor enter one. */
export async function InvestmentSection({
  actor,
  turbine: { gsrn, capacityKw },
}: {
  actor: Actor | null;
  turbine: Turbine;
}): Promise<ReactNode> {
  const investors = (await investmentsOn(actor, gsrn)).filter(({ values, writable }) => values ?? writable);
  if (investors.length === 0) return null;
  const t = await getTranslations('investment');
  const isOpened = investors.some(({ ownerName }) => ownerName === null);

  return (
    <Section id="investment" title={t('title')} lead={isOpened ? `${t('lead')} ${t('opened')}` : t('lead')}>
      {investors.map(({ ownerId, ownerName, values, writable }) => (
        <div key={ownerId} className="space-y-4">
          {investors.length > 1 && <h3>{ownerName ?? t('otherOwner')}</h3>}
          {values ? <Figures values={values} capacityKw={capacityKw} /> : <p>{t('none')}</p>}
          {writable && (
            <ButtonLink look="secondary" href={`/my/${gsrn}/investment?owner=${ownerId}`}>
              {t(values ? 'edit' : 'enter')}
            </ButtonLink>
          )}
        </div>
      ))}
    </Section>
  );
}
