import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { offerFile, sampleLabel, workbookBlob } from '@/components/offer-file';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/outcome';
import type { Case } from '@/lib/economics/case';
import type { OutputCell } from '@/lib/sheets/output-table';
import type { Presentation } from '../_calculators/calculator';
import type { InputLine } from '../_calculators/labels';

interface KeepingProps {
  content: Case;
  shown: Presentation;
  lines: InputLine[];
  disabled: boolean;
  /** Null for a visitor. */
  save: FormAction | null;
}

/** The ways to keep a case: saved, on paper, or in a file. */
export function Keeping({ content, shown, lines, disabled, save }: KeepingProps): ReactNode {
  const t = useTranslations('economics');
  const common = useTranslations('common.form');
  const fileName = content.name || content.model;

  async function downloadWorkbook(): Promise<void> {
    const rows: OutputCell[][] = [
      ...[sampleLabel(), shown.answer, ...(shown.remarks ?? [])]
        .filter(Boolean)
        .map((sentence) => [sentence]),
      [],
      ...shown.figures.map(({ label, value, unit, note }) => [label, value, unit, note]),
      [],
      [t('inputs')],
      ...lines.map(({ label, value }) => [label, value]),
      ...shown.tables.flatMap(({ title, columns, rows }) => [
        [],
        [title],
        columns.map(({ label }) => label),
        ...rows,
      ]),
    ];
    const others = Math.max(...rows.map(({ length }) => length)) - 1;
    const columns = [
      { header: `${fileName} (${content.currency})`, width: 56 },
      ...Array(others).fill({ header: '', width: 16 }),
    ];
    offerFile(await workbookBlob({ name: t('title'), columns, batches: [rows] }), fileName, 'xlsx');
  }

  return (
    <div className="space-y-4 border-t border-line pt-4">
      {save ? (
        <Form action={save} values={{ content: JSON.stringify(content) }} className="space-y-3">
          <TextField name="name" label={t('saved.name')} hint={t('saved.hint')} defaultValue={content.name} />
          <Submit disabled={disabled}>{common('save')}</Submit>
        </Form>
      ) : (
        <Link href={`/login?next=/economics/${content.model}`} prefetch={false} className="block text-base">
          {t('saved.logIn')}
        </Link>
      )}
      <div className="flex flex-wrap gap-x-5 gap-y-2 text-base">
        <Button look="link" disabled={disabled} onClick={() => window.print()}>
          {t('print')}
        </Button>
        <Button look="link" disabled={disabled} onClick={downloadWorkbook}>
          {t('workbook')}
        </Button>
        <Button
          look="link"
          disabled={disabled}
          onClick={() => offerFile(new Blob([JSON.stringify(content, null, 2)]), fileName, 'json')}
        >
          {t('file')}
        </Button>
      </div>
    </div>
  );
}
