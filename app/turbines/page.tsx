import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { Pager } from '@/components/ui/pager';
import { pageNumberOf, type Query } from '@/components/ui/query';
import { searchTurbines } from '@/lib/register/search';
import { Finder } from './finder';
import { filterOf, orderOf } from './search-query';
import { TurbineTable } from './turbine-table';

export const generateMetadata = titled((t) => t('turbines.search.title'));

export default async function TurbinesPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const { turbines, total, page, pages } = await searchTurbines(
    filterOf(query),
    pageNumberOf(query),
    orderOf(query),
  );
  return (
    <Finder view="list" query={query} total={total}>
      <TurbineTable turbines={turbines} query={query} />
      <Pager page={page} pages={pages} query={query} />
    </Finder>
  );
}
