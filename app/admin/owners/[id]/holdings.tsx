import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice, TextArea, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Details, Section, WithPanel } from '@/components/ui/page';
import { useFormat } from '@/components/use-format';
import type { OwnerRecord } from '@/lib/owners/owners';
import { turbineName } from '@/lib/register/turbine-name';
import { assign, endSpan, removeSpan } from '../actions';

function Holding({ span }: { span: OwnerRecord['spans'][number] }): ReactNode {
  const t = useTranslations();
  const { gsrn, fromYear, toYear, turbine } = span;
  return (
    <li className="space-y-1 py-3">
      <div className="flex flex-wrap justify-between gap-x-6">
        <Link href={`/turbines/${gsrn}`} prefetch={false} className="font-semibold">
          {gsrn}
        </Link>
        <span>
          {toYear ? `${fromYear}–${toYear}` : t('admin.ownership.since', { year: String(fromYear) })}
        </span>
      </div>
      <p className="text-base text-muted">{turbineName(turbine, useFormat())}</p>
      <Details title={t('admin.ownership.change')}>
        <Form action={endSpan} values={{ gsrn, fromYear }}>
          <TextField
            name="toYear"
            inputMode="numeric"
            label={t('admin.ownership.toYear')}
            className="max-w-44"
          />
          <Submit look="secondary">{t('admin.ownership.end')}</Submit>
        </Form>
        <Form action={removeSpan} values={{ gsrn, fromYear }}>
          <Submit look="danger">{t('common.form.remove')}</Submit>
        </Form>
      </Details>
    </li>
  );
}

export function Holdings({ owner }: { owner: OwnerRecord }): ReactNode {
  const t = useTranslations('admin');
  const form = (
    <Form action={assign} values={{ ownerId: owner.id }} resets>
      <TextArea name="gsrns" label={t('ownership.gsrns')} hint={t('ownership.gsrnsHint')} />
      <div className="grid grid-cols-2 items-end gap-4">
        <TextField
          name="fromYear"
          inputMode="numeric"
          label={t('ownership.fromYear')}
          hint={t('ownership.fromYearHint')}
        />
        <TextField
          name="toYear"
          inputMode="numeric"
          label={t('ownership.toYear')}
          hint={t('ownership.toYearHint')}
        />
      </div>
      <Choice name="isSale" label={t('ownership.isSale')} hint={t('ownership.isSaleHint')} />
      <Submit>{t('ownership.assign')}</Submit>
    </Form>
  );

  return (
    <WithPanel title={t('ownership.assign')} panel={form}>
      <Section title={t('owners.turbines')} lead={owner.spans.length === 0 && t('ownership.none')}>
        <ul className="divide-y divide-line">
          {owner.spans.map((span) => (
            <Holding key={`${span.gsrn} ${span.fromYear}`} span={span} />
          ))}
        </ul>
      </Section>
    </WithPanel>
  );
}
