import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Details, Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import { describeFile, type FileSummary } from '@/lib/imports/report';
import type { SumCheck } from '@/lib/register/read/register-file';

function SumChecks({ checks }: { checks: SumCheck[] }): ReactNode {
  const t = useTranslations('imports.sums');
  const format = useFormat();
  const differing = checks.filter(({ agrees }) => !agrees);
  const count = checks.length;
  const title =
    differing.length > 0 ? t('differ', { count, differing: differing.length }) : t('agree', { count });

  return (
    <Details title={title}>
      <Table
        label={title}
        rows={differing.length > 0 ? differing : checks}
        columns={[
          { header: t('period'), cell: ({ period }) => period },
          { header: t('row'), cell: ({ label }) => label, wideOnly: true },
          { header: t('file'), cell: ({ fileKwh }) => format.number(fileKwh), numeric: true },
          { header: t('ours'), cell: ({ oursKwh }) => format.number(oursKwh), numeric: true },
          {
            header: t('difference'),
            cell: (check) => format.number(check.oursKwh - check.fileKwh),
            numeric: true,
          },
        ]}
      />
    </Details>
  );
}

export function Files({ files }: { files: FileSummary[] }): ReactNode {
  const t = useTranslations('imports.files');
  const locale = useLocale();
  return (
    <Section title={t('title')}>
      {files.map((file, index) => (
        <div key={index}>
          <h3 className="wrap-anywhere">{file.name}</h3>
          <p>{describeFile(file, locale)}</p>
          {file.kind === 'register' && file.sumChecks.length > 0 && <SumChecks checks={file.sumChecks} />}
        </div>
      ))}
    </Section>
  );
}
