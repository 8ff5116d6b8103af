import Link from 'next/link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { colourOf } from '@/components/charts/palette';
import { extentAround } from '@/components/map/geometry';
import { TurbineMap } from '@/components/map/turbine-map';
import { Section } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { formatFor } from '@/lib/i18n/format';
import { NEIGHBOURHOOD_M, neighboursOf, type Neighbour } from '@/lib/register/neighbours';
import { STATUSES } from '@/lib/register/search';
import type { Turbine } from '@/lib/register/turbine';
import { turbineName } from '@/lib/register/turbine-name';
import { STATUS_COLOURS } from '../status-colours';

const LISTED = 6;
const MAPPED = 60;
const OWN_COLOUR = colourOf({ colour: 'ink' }, 0);

const statusOf = ({ running }: Neighbour): keyof typeof STATUS_COLOURS =>
  running ? 'running' : 'decommissioned';

export async function Neighbours({ turbine }: { turbine: Turbine }): Promise<ReactNode> {
  const t = await getTranslations('map.neighbours');
  const all = await getTranslations();
  const format = formatFor(await getLocale());
  const { gsrn, eastingM, northingM, capacityKw } = turbine;
  if (eastingM === null || northingM === null) {
    return <Section id="neighbours" title={t('title')} lead={t('unplaced')} />;
  }

  const neighbours = await neighboursOf(gsrn, MAPPED);
  const listed = neighbours.slice(0, LISTED);
  const [nearest] = listed;
  if (!nearest) {
    return <Section id="neighbours" title={t('title')} lead={t('none', { km: NEIGHBOURHOOD_M / 1000 })} />;
  }

  const nameOf = (neighbour: Neighbour): string =>
    turbineName({ ...neighbour, municipality: null }, format) || all('turbines.turbine');
  const directionOf = ({ direction }: Neighbour): string => all(`map.direction.${direction}`);
  const lead = [
    t(turbine.decommissionedOn ? 'stood' : 'standing', {
      metres: format.number(nearest.distanceM),
      direction: directionOf(nearest),
    }),
    nearest.rotorDiameters && t('inRotors', { diameters: format.number(nearest.rotorDiameters, 1) }),
  ];

  return (
    <Section id="neighbours" title={t('title')} lead={lead.filter(Boolean).join(' ')}>
      <div className="grid items-start gap-x-12 gap-y-6 lg:grid-cols-2">
        <TurbineMap
          inline
          label={t('map')}
          marked={gsrn}
          extent={extentAround(
            { eastingM, northingM },
            1.2 * Math.max(...listed.map((one) => one.distanceM)),
          )}
          points={[
            ...neighbours.map((neighbour) => ({
              ...neighbour,
              colour: STATUS_COLOURS[statusOf(neighbour)],
              label: nameOf(neighbour),
              note: `${format.number(neighbour.distanceM)} m ${directionOf(neighbour)}`,
            })),
            { gsrn, eastingM, northingM, capacityKw, colour: OWN_COLOUR, label: t('thisTurbine') },
          ]}
          legend={[
            { colour: OWN_COLOUR, label: t('thisTurbine') },
            ...STATUSES.filter((status) => neighbours.some((one) => statusOf(one) === status)).map(
              (status) => ({
                colour: STATUS_COLOURS[status],
                label: all(`turbines.status.${status}`),
              }),
            ),
          ]}
        />
        <div className="min-w-0 space-y-3">
          <Table
            label={t('title')}
            rows={listed}
            columns={[
              {
                header: all('turbines.turbine'),
                cell: (neighbour) => (
                  <Link href={`/turbines/${neighbour.gsrn}`} prefetch={false}>
                    {nameOf(neighbour)}
                  </Link>
                ),
              },
              { header: t('direction'), cell: directionOf },
              {
                header: t('distance'),
                cell: ({ distanceM }) => `${format.number(distanceM)} m`,
                numeric: true,
              },
              nearest.rotorDiameters !== null && {
                header: t('diameters'),
                cell: ({ rotorDiameters }) => format.number(rotorDiameters, 1),
                numeric: true,
              },
            ]}
          />
          {turbine.municipalityCode !== null && (
            <Link
              href={`/turbines/map?municipality=${turbine.municipalityCode}`}
              prefetch={false}
              className="inline-block text-base print:hidden"
            >
              {t('onMap')}
            </Link>
          )}
        </div>
      </div>
    </Section>
  );
}
