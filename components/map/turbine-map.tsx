import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import { packPoints, type MapPoint } from './dots';
import { DENMARK, dotRadiusPx, type Extent } from './geometry';
import { MapCanvas } from './map-canvas';

const LEGEND_SIZES_KW = [25, 750, 4000];
const LEGEND_PX_PER_KM = 10;

interface Props {
  /** Says what the map shows, to those who cannot see it. */
  label: string;
  /** Later points are drawn over earlier ones. */
  points: readonly MapPoint[];
  legend: { colour: string; label: string }[];
  /** What shows at first; by default the whole country. */
  extent?: Extent;
  /** The number of a turbine to draw a ring around. */
  marked?: string;
  /** For a map among other content: lower, and the plain wheel and a single finger scroll the page. */
  inline?: boolean;
}

function LegendDot({ colour, radius, label }: { colour: string; radius: number; label: string }): ReactNode {
  return (
    <li className="flex items-center gap-1.5">
      <svg aria-hidden width={2 * radius} height={2 * radius} className="shrink-0">
        <circle cx={radius} cy={radius} r={radius} fill={colour} />
      </svg>
      {label}
    </li>
  );
}

/** Turbines as dots on Denmark, each leading to its page. A server component. */
export function TurbineMap({ label, points, legend, extent = DENMARK, marked, inline }: Props): ReactNode {
  const t = useTranslations('map');
  const format = useFormat();
  return (
    <div className="min-w-0 break-inside-avoid space-y-2">
      <MapCanvas
        packedPoints={packPoints(points)}
        extent={extent}
        marked={marked}
        inline={inline}
        texts={{ label, keys: t('keys'), zoomIn: t('zoomIn'), zoomOut: t('zoomOut'), reset: t('reset') }}
      />
      <div className="flex flex-wrap justify-between gap-x-8 gap-y-1 text-sm">
        <ul aria-label={t('colours')} className="flex flex-wrap gap-x-4 gap-y-1">
          {legend.map((entry) => (
            <LegendDot key={entry.label} radius={5} {...entry} />
          ))}
        </ul>
        <ul aria-label={t('sizes')} className="flex gap-x-4 text-muted">
          {LEGEND_SIZES_KW.map((kw) => (
            <LegendDot
              key={kw}
              colour="currentColor"
              radius={dotRadiusPx(kw, LEGEND_PX_PER_KM)}
              label={`${format.number(kw)} kW`}
            />
          ))}
        </ul>
      </div>
    </div>
  );
}
