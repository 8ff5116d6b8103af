import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import { colourOf, faint } from './palette';
import type { ChartSpec } from './spec';

const ROW_PX = 36;
const AXIS_PX = 40;

export function Legend({ spec: { series, faded } }: { spec: ChartSpec }): ReactNode {
  const entries = series.map((one, position) => ({ ...one, shade: colourOf(one, position) }));
  const shown = [
    ...(entries.length > 1 ? entries : []),
    ...(faded?.at.includes(true)
      ? [{ label: faded.label, kind: 'bar', dashed: false, shade: faint(colourOf({ colour: 'total' }, 0)) }]
      : []),
  ];
  return (
    <div className="flex flex-wrap gap-x-4 text-sm [print-color-adjust:exact]">
      {shown.map(({ label, kind, dashed, shade }) => (
        <span key={label} className="flex items-center gap-1.5">
          <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0" fill={shade}>
            {kind === 'line' ? (
              <path d="M0 6h12" stroke={shade} strokeWidth={2} strokeDasharray={dashed ? '5 2' : undefined} />
            ) : kind === 'points' ? (
              <circle cx={6} cy={6} r={4} />
            ) : (
              <rect width={12} height={12} rx={2} />
            )}
          </svg>
          {label}
        </span>
      ))}
    </div>
  );
}

export function Plot({ spec }: { spec: ChartSpec }): ReactNode {
  const t = useTranslations('charts');
  const format = useFormat();
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<{ destroy(): void }>(undefined);

  useEffect(() => {
    let current = true;
    // Text on a canvas is not redrawn when its font arrives.
    void Promise.all([import('./draw'), document.fonts.ready]).then(([{ draw }]) => {
      if (current && canvas.current) chart.current = draw(canvas.current, spec, format);
    });
    return () => {
      current = false;
    };
  }, [spec, format]);
  useEffect(() => () => chart.current?.destroy(), []);

  return (
    <div
      className="relative h-64 sm:h-80"
      style={spec.horizontal ? { height: AXIS_PX + ROW_PX * spec.x.values.length } : undefined}
    >
      <canvas
        ref={canvas}
        role="img"
        aria-label={t('picture', { title: spec.title })}
        className="absolute max-w-full"
      />
    </div>
  );
}
