import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { queryWith, type Query } from '@/components/ui/query';
import { Table, type Column } from '@/components/ui/table';
import { useFormat } from '@/components/use-format';
import type { SortColumn, TurbineHit } from '@/lib/register/search';
import { turbineName } from '@/lib/register/turbine-name';
import { orderOf, sortParameter } from './search-query';

export function TurbineTable({ turbines, query }: { turbines: TurbineHit[]; query: Query }): ReactNode {
  const t = useTranslations('turbines');
  const format = useFormat();
  const order = orderOf(query);

  function sortable(by: SortColumn, label = t(`field.${by}`)): Omit<Column<TurbineHit>, 'cell'> {
    const current = order?.by === by ? order : undefined;
    const sort = sortParameter({ by, descending: current?.descending === false });
    return {
      sorted: current && (current.descending ? 'descending' : 'ascending'),
      header: (
        <Link
          href={queryWith(query, { sort, page: undefined })}
          prefetch={false}
          scroll={false}
          rel="nofollow"
          className={`inline-flex min-h-6 items-center gap-1.5 no-underline hover:underline ${current ? 'text-ink' : 'text-muted'}`}
        >
          {label}
          <svg aria-hidden viewBox="0 0 8 12" className="h-3 w-2 shrink-0 fill-current">
            <path d="M4 0l4 5H0z" opacity={current?.descending === false ? 1 : 0.25} />
            <path d="M4 12l4-5H0z" opacity={current?.descending ? 1 : 0.25} />
          </svg>
        </Link>
      ),
    };
  }

  return (
    <Table
      label={t('search.title')}
      rows={turbines}
      columns={[
        {
          ...sortable('gsrn'),
          cell: (turbine) => (
            <>
              <Link href={`/turbines/${turbine.gsrn}`} prefetch={false}>
                {turbine.gsrn}
              </Link>
              <span className="block font-normal text-muted sm:hidden">{turbineName(turbine, format)}</span>
            </>
          ),
        },
        ...(['municipality', 'make', 'model'] as const).map((field) => ({
          ...sortable(field),
          cell: (turbine: TurbineHit) => turbine[field] ?? '–',
          wideOnly: true,
        })),
        {
          ...sortable('capacityKw', 'kW'),
          cell: ({ capacityKw }) => format.upTo(capacityKw, 1),
          numeric: true,
          wideOnly: true,
        },
        {
          ...sortable('connectedOn'),
          cell: ({ connectedYear, decommissionedYear }) => (
            <>
              {connectedYear ?? '?'}
              {decommissionedYear && <span className="sm:hidden">–{decommissionedYear}</span>}
            </>
          ),
          numeric: true,
        },
        {
          ...sortable('decommissionedOn'),
          cell: ({ decommissionedYear }) => decommissionedYear,
          numeric: true,
          wideOnly: true,
        },
      ]}
    />
  );
}
