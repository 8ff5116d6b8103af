import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice, Tag } from '@/components/ui/notice';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { Bill, BillPart } from '@/lib/costs/bills';
import { heldOre, isTotalOnly } from '@/lib/costs/booking';
import type { TurbineChoice } from './turbine-picker';

interface PartsTableProps {
  bill: Bill;
  parts: BillPart[];
  turbines: TurbineChoice[];
}

export function PartsTable({ bill: { item }, parts, turbines }: PartsTableProps): ReactNode {
  const t = useTranslations('tools.split');
  const tCommon = useTranslations('common');
  const format = useFormat();
  const names = new Map(turbines.map(({ gsrn, name }) => [gsrn, name]));
  const goesToTotal = ({ before }: BillPart): boolean => item !== 'total' && isTotalOnly(before);
  const openCount = parts.filter(({ open }) => open).length;
  const totalOnlyCount = parts.filter(goesToTotal).length;

  const amounts = (header: string, oreOf: (part: BillPart) => number | null): Column<BillPart> => ({
    header,
    numeric: true,
    cell: (part) => format.kroner(oreOf(part)),
    footer: format.kroner(parts.reduce((sum, part) => sum + (oreOf(part) ?? 0), 0)),
  });

  return (
    <>
      {openCount + totalOnlyCount > 0 && (
        <Notice>
          {openCount > 0 && <p>{t('openYears', { count: openCount })}</p>}
          {totalOnlyCount > 0 && <p>{t('totalOnlyReports', { count: totalOnlyCount })}</p>}
        </Notice>
      )}
      <Table
        label={t('table')}
        rows={parts}
        rowKey={({ gsrn }) => gsrn}
        columns={[
          {
            header: t('turbine'),
            footer: tCommon('total'),
            cell: (part) => (
              <>
                <span className="max-sm:hidden">{names.get(part.gsrn)} </span>
                <span className="text-sm font-normal text-muted max-sm:hidden">{part.gsrn}</span>
                <span className="whitespace-nowrap sm:hidden">…{part.gsrn.slice(-6)}</span>{' '}
                {part.open && <Tag>{t('isOpen')}</Tag>}
                {goesToTotal(part) && <Tag>{t('isTotalOnly')}</Tag>}
              </>
            ),
          },
          amounts(t('part'), ({ ore }) => ore),
          amounts(t('before'), ({ before }) => heldOre(before, item)),
          amounts(t('after'), ({ after }) => heldOre(after, item)),
          item !== 'total' && { ...amounts(t('yearTotal'), ({ after }) => after.totalOre), wideOnly: true },
        ]}
      />
    </>
  );
}
