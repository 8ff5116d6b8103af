import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { useFormat } from '@/components/use-format';
import type { Drawn } from './draw';
import { legendEntries, MARKS } from './legend-entries';
import { rowsHeightPx, type ChartSpec } from './spec';

export function Legend({ spec }: { spec: ChartSpec }): ReactNode {
  const format = useFormat();
  return (
    <div className="flex flex-wrap gap-x-4 text-sm">
      {legendEntries(spec, format).map(({ label, mark, shade }) => (
        <span key={label} className="flex items-center gap-1.5">
          <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0" fill={shade}>
            <path d={MARKS[mark]} />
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
  const chart = useRef<Drawn>(undefined);
  const router = useRouter();

  useEffect(() => {
    let current = true;
    // Text on a canvas is not redrawn when its font arrives.
    void Promise.all([import('./draw'), document.fonts.ready]).then(([{ draw }]) => {
      if (current && canvas.current)
        chart.current = draw(canvas.current, spec, format, (href) => router.push(href));
    });
    return () => {
      current = false;
    };
  }, [spec, format, router]);
  useEffect(() => {
    // Printing does not wait for the frame in which Chart.js would notice the paper's width.
    const paper = window.matchMedia('print');
    const fit = (): void => chart.current?.resize();
    paper.addEventListener('change', fit);
    return () => {
      paper.removeEventListener('change', fit);
      chart.current?.destroy();
    };
  }, []);

  return (
    <div className="relative h-64 sm:h-80" style={{ height: rowsHeightPx(spec) }}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={t('picture', { title: spec.title })}
        className="absolute max-w-full print:object-contain print:object-left"
      />
    </div>
  );
}
