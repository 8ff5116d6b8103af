import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { changeCounts, type ImportReport } from '@/lib/imports/report';
import type { ChangeSample } from '@/lib/register/store/changes';

function RegisterSamples({ samples }: { samples: ChangeSample[] }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const shown = (value: ChangeSample['before']): string =>
    typeof value === 'string' ? value : format.upTo(value, 3);
  return (
    <Details title={t('imports.changes.registerSamples')} open>
      <Table
        label={t('imports.changes.registerSamples')}
        rows={samples}
        columns={[
          { header: t('imports.changes.turbine'), cell: ({ gsrn }) => gsrn },
          {
            header: t('imports.changes.what'),
            cell: ({ field, period = '' }) =>
              field ? t(`turbines.field.${field}`) : t('imports.changes.production', { period }),
          },
          { header: t('imports.changes.before'), cell: ({ before }) => shown(before), numeric: true },
          { header: t('imports.changes.after'), cell: ({ after }) => shown(after), numeric: true },
        ]}
      />
    </Details>
  );
}

export function Changes({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations('imports.changes');
  const format = useFormat();
  const locale = useLocale();
  const { register, costs, investments, members } = report;
  const sheets = [members, costs, investments];
  const assigned = sheets.reduce((sum, sheet) => sum + (sheet?.assignedTurbines ?? 0), 0);
  const newOwners = sheets.flatMap((sheet) => sheet?.newOwners ?? []);

  return (
    <Section title={t('title')}>
      <div className="max-w-2xl">
        <Table
          label={t('title')}
          rows={changeCounts(report, locale)}
          columns={[
            { header: t('what'), cell: ({ label }) => label },
            ...(['new', 'changed', 'unchanged'] as const).map((kind) => ({
              header: t(kind),
              cell: (counts: Record<typeof kind, number>) => format.number(counts[kind]),
              numeric: true,
            })),
          ]}
        />
      </div>
      {register && register.samples.length > 0 && <RegisterSamples samples={register.samples} />}
      {assigned > 0 && <p>{t('assigned', { count: assigned })}</p>}
      {newOwners.length > 0 && (
        <Details title={t('newOwners', { count: newOwners.length })}>
          <p>{newOwners.join(' · ')}</p>
        </Details>
      )}
    </Section>
  );
}
