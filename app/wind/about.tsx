import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Form, Submit } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Details, Section } from '@/components/ui/page';
import { yearRanges } from '@/lib/units/years';
import type { IndexInUse } from '@/lib/wind/index-in-use';
import { type IndexSource } from '@/lib/wind/index-value';
import { MIN_TURBINES } from '@/lib/wind/own-index';
import { MIN_CAPACITY_KW } from '@/lib/wind/reference-turbines';
import { removeOfficial } from './actions';

export function InUse({ source, values }: IndexInUse): ReactNode {
  const t = useTranslations('wind');
  const normals = [...new Set(values.flatMap(({ normal }) => normal ?? []))];
  return (
    <Notice tone="plain" title={t('inUse.title', { source: t(`source.${source}`) })}>
      <p>
        {source === 'own'
          ? t('inUse.own', { normal: normals.join('; ') })
          : t('inUse.official', { years: yearRanges(values.map(({ year }) => year)) })}
      </p>
      {normals.length > 1 && <p>{t('inUse.unlinked')}</p>}
    </Notice>
  );
}

export function Method(): ReactNode {
  const t = useTranslations('wind.method');
  return (
    <Section id="method" title={t('title')}>
      <div className="max-w-3xl space-y-3">
        <p>{t('fit', { capacityKw: MIN_CAPACITY_KW })}</p>
        <p>{t('regions', { turbines: MIN_TURBINES.regional })}</p>
        <p>{t('limits')}</p>
      </div>
    </Section>
  );
}

/** For an admin. */
export function ManageOfficial({ source }: { source: IndexSource }): ReactNode {
  const t = useTranslations('wind');
  return (
    <Section id="official" title={t('source.official')} lead={t('official.offer')}>
      <ButtonLink look="secondary" href="/admin/imports">
        {t('official.import')}
      </ButtonLink>
      {source === 'official' && (
        <Details title={t('official.remove')}>
          <p>{t('official.removeLead')}</p>
          <Form action={removeOfficial}>
            <Submit look="secondary">{t('official.confirmRemoval')}</Submit>
          </Form>
        </Details>
      )}
    </Section>
  );
}
