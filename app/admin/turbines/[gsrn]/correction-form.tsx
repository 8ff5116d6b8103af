import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Section } from '@/components/ui/page';
import { UNITS, useColumnText } from '@/components/use-column-text';
import { useFormat } from '@/components/use-format';
import type { Provenance } from '@/lib/register/provenance';
import { regionNameKey, REGIONS } from '@/lib/register/regions';
import type { Turbine } from '@/lib/register/turbine';
import { CORRECTABLE } from '@/lib/register/turbine-columns';
import { amend } from './actions';

export function CorrectionForm({
  turbine,
  provenance,
}: {
  turbine: Turbine;
  provenance: Provenance;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const textOf = useColumnText();
  const field = (name: string, label: string, value?: string | number | null, hint?: string): ReactNode => (
    <TextField
      key={name}
      name={name}
      label={UNITS[name] ? `${label}, ${UNITS[name]}` : label}
      hint={hint}
      inputMode={UNITS[name] ? 'decimal' : undefined}
      defaultValue={typeof value === 'number' ? format.upTo(value, 2) : (value ?? '')}
    />
  );
  const grid = 'grid items-end gap-5 sm:grid-cols-2 lg:grid-cols-3';

  return (
    <Form action={amend} values={{ gsrn: turbine.gsrn }} className="space-y-8">
      <Section title={t('record.correct.corrections')} lead={t('record.correct.lead')}>
        <div className={grid}>
          {CORRECTABLE.map((name) =>
            field(
              name,
              t(`turbines.field.${name}`),
              provenance.corrections[name],
              t('record.correct.published', { value: textOf(provenance.published, name) }),
            ),
          )}
        </div>
      </Section>
      <Section title={t('record.correct.additions')}>
        <div className={grid}>
          {(['siteName', 'meanWindMs', 'parkLossPercent'] as const).map((name) =>
            field(name, t(`record.added.${name}`), turbine[name]),
          )}
          <SelectField
            name="indexRegion"
            label={t('record.added.indexRegion')}
            blank={t('record.correct.byMunicipality')}
            defaultValue={turbine.indexRegion ?? ''}
            options={REGIONS.map((region) => ({ value: region, label: t(regionNameKey(region)) }))}
          />
        </div>
      </Section>
      <Submit>{t('common.form.save')}</Submit>
    </Form>
  );
}
