import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_server/metadata';
import { extentOf } from '@/components/map/geometry';
import { TurbineMap } from '@/components/map/turbine-map';
import type { Query } from '@/components/ui/query';
import { formatFor } from '@/lib/i18n/format';
import { locateTurbines, STATUSES } from '@/lib/register/search';
import { turbineName } from '@/lib/register/turbine-name';
import { Finder } from '../finder';
import { filterOf } from '../search-query';
import { STATUS_COLOURS } from '../status-colours';

export const generateMetadata = titled((t) => t('map.title'));

export default async function MapPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const { turbines, total } = await locateTurbines(filterOf(query));
  const t = await getTranslations();
  const format = formatFor(await getLocale());
  const [unnamed, decommissioned] = [t('turbines.turbine'), t('turbines.status.decommissioned')];
  const unplaced = total - turbines.length;

  return (
    <Finder view="map" query={query} total={total}>
      <TurbineMap
        label={t('map.title')}
        extent={extentOf(turbines)}
        points={turbines.map((turbine) => ({
          gsrn: turbine.gsrn,
          eastingM: turbine.eastingM,
          northingM: turbine.northingM,
          capacityKw: turbine.capacityKw,
          colour: STATUS_COLOURS[turbine.running ? 'running' : 'decommissioned'],
          label: turbineName(turbine, format) || unnamed,
          note: turbine.running ? undefined : decommissioned,
        }))}
        legend={STATUSES.map((status) => ({
          colour: STATUS_COLOURS[status],
          label: t(`turbines.status.${status}`),
        }))}
      />
      <p className="text-sm text-muted">
        {unplaced > 0 && t('map.unplaced', { count: unplaced })} {t('map.credit')}
      </p>
    </Finder>
  );
}
