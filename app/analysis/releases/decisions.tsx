import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '@/components/ui/notice';
import { Table } from '@/components/ui/table';
import { useCellName } from '@/components/use-cell-name';
import { useFormat } from '@/components/use-format';
import { cellKey } from '@/lib/releases/grid';
import type { CellPreview, ReleasePreview } from '@/lib/releases/publish';

const TONES: Record<CellPreview['status'], Tone> = {
  new: 'good',
  moved: 'good',
  kept: 'info',
  withheld: 'warn',
};

export function Decisions({ preview: { cells, publication } }: { preview: ReleasePreview }): ReactNode {
  const t = useTranslations('benchmarks');
  const common = useTranslations('common');
  const format = useFormat();
  const nameOf = useCellName();

  function reasonFor(cell: CellPreview): string {
    const shown = publication.cells.find((each) => cellKey(each) === cellKey(cell));
    if (cell.why || !shown)
      return cell.why ? t(`publish.why.${cell.why}`, { owners: publication.minOwners }) : '';
    const merged = shown.categories?.find(({ categories }) => categories.length > 1)?.categories;
    return [
      shown.turbineYears < cell.turbineYears &&
        t('publish.leftOut', { count: cell.turbineYears - shown.turbineYears }),
      !shown.categories && t('publish.noSplit'),
      merged &&
        t('publish.mergedSplit', { categories: merged.map((name) => common(`category.${name}`)).join(', ') }),
    ]
      .filter(Boolean)
      .join(' ');
  }

  return (
    <Table
      label={t('publish.decisions')}
      rows={cells}
      columns={[
        {
          header: t('cell'),
          cell: (cell) => <span className="whitespace-nowrap max-sm:text-sm">{nameOf(cell)}</span>,
        },
        {
          header: t('publish.outcome'),
          cell: ({ status }) => <Tag tone={TONES[status]}>{t(`publish.status.${status}`)}</Tag>,
        },
        { header: t('owners'), cell: ({ owners }) => format.number(owners), numeric: true },
        { header: t('turbineYears'), cell: ({ turbineYears }) => format.number(turbineYears), numeric: true },
        {
          header: t('publish.reason'),
          cell: (cell) => <span className="block min-w-lg">{reasonFor(cell)}</span>,
        },
      ]}
    />
  );
}
