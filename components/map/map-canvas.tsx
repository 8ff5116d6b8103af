'use client';

import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { MapControls, MapSettings, Pointed } from './controller';

const CARD_WIDTH_PX = 240;

interface Props extends MapSettings {
  texts: Record<'label' | 'keys' | 'zoomIn' | 'zoomOut' | 'reset', string>;
}

/** Stays inside the map, on the side of the turbine where there is most room. */
function Card({ dot: { gsrn, look }, x, y, size }: Pointed): ReactNode {
  const left = Math.max(4, Math.min(x - CARD_WIDTH_PX / 2, size.width - CARD_WIDTH_PX - 4));
  const side = y > size.height / 2 ? { bottom: size.height - y + 16 } : { top: y + 16 };
  return (
    <Link
      href={`/turbines/${gsrn}`}
      prefetch={false}
      tabIndex={-1}
      style={{ left, width: CARD_WIDTH_PX, ...side }}
      className="absolute rounded border border-line bg-white px-3 py-2 text-sm text-muted no-underline shadow-md pointer-fine:pointer-events-none"
    >
      <span className="block text-base leading-snug font-semibold text-brand">{look.label}</span>
      <span className="block">{look.note}</span>
      <span className="block tabular-nums">{gsrn}</span>
    </Link>
  );
}

export function MapCanvas({ packedPoints, extent, marked, inline, texts }: Props): ReactNode {
  const router = useRouter();
  const keysId = useId();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [controls, setControls] = useState<MapControls>();
  const [pointed, setPointed] = useState<Pointed | null>(null);
  const { west, south, east, north } = extent;

  useEffect(() => {
    let started: MapControls | undefined;
    let wanted = true;
    void import('./controller').then(({ controlMap }) => {
      if (!wanted || !canvas.current) return;
      started = controlMap(
        canvas.current,
        { packedPoints, extent: { west, south, east, north }, marked, inline },
        { onPoint: setPointed, onOpen: (gsrn) => router.push(`/turbines/${gsrn}`) },
      );
      setControls(started);
    });
    return () => {
      wanted = false;
      started?.destroy();
    };
  }, [packedPoints, west, south, east, north, marked, inline, router]);

  const button = (label: string, icon: string, onClick: () => void): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={onClick}
      className="grid size-10 place-items-center rounded border border-line bg-white shadow-xs hover:bg-wash"
    >
      <svg aria-hidden viewBox="0 0 16 16" className="size-4 fill-none stroke-ink stroke-[1.75]">
        <path d={icon} />
      </svg>
    </button>
  );

  return (
    <div className="relative">
      <canvas
        ref={canvas}
        role="application"
        aria-label={texts.label}
        aria-describedby={keysId}
        tabIndex={0}
        className={`peer block w-full cursor-grab rounded bg-brand-wash ring-1 ring-line focus-visible:ring-[5px] focus-visible:ring-focus ${inline ? 'h-80 touch-pan-x touch-pan-y md:h-104' : 'h-[min(65svh,100vw)] min-h-72 touch-none md:h-[75svh]'}`}
      />
      <p
        id={keysId}
        className="pointer-events-none absolute top-2 left-2 mr-16 hidden rounded bg-white px-2 py-1 text-sm peer-focus-visible:block"
      >
        {texts.keys}
      </p>
      <div className="absolute top-2 right-2 space-y-1 print:hidden">
        {button(texts.zoomIn, 'M8 2v12M2 8h12', () => controls?.zoomBy(2))}
        {button(texts.zoomOut, 'M2 8h12', () => controls?.zoomBy(0.5))}
        {button(texts.reset, 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4', () => controls?.reset())}
      </div>
      <div aria-live="polite">{pointed && <Card {...pointed} />}</div>
    </div>
  );
}
