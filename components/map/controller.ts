import { pointer, select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { dotNear, pixelOf, unpackDots, type Dot } from './dots';
import { DENMARK, viewOf, type Extent, type Size } from './geometry';
import { painterFor } from './paint';

const MAX_PX_PER_KM = 2000;
const REACH_PX = { mouse: 12, touch: 24 };
const STEP_PX = 60;
/** As far as the outline goes, in kilometres. */
const BOUNDS: [[number, number], [number, number]] = [
  [100, -6550],
  [1250, -5850],
];

export interface MapSettings {
  packedPoints: string;
  extent: Extent;
  marked?: string;
  inline?: boolean;
}

/** The turbine that the user points at, and where on the canvas it is. */
export interface Pointed {
  dot: Dot;
  x: number;
  y: number;
  size: Size;
}

export interface MapControls {
  zoomBy(factor: number): void;
  reset(): void;
  destroy(): void;
}

interface Listeners {
  onPoint(pointed: Pointed | null): void;
  onOpen(gsrn: string): void;
}

/** Draws the map and runs its gestures, outside React, so that a frame costs no render. */
export function controlMap(
  canvas: HTMLCanvasElement,
  { packedPoints, extent, marked, inline }: MapSettings,
  { onPoint, onOpen }: Listeners,
): MapControls {
  const dots = unpackDots(packedPoints);
  const markedDots = dots.filter(({ gsrn }) => gsrn === marked);
  const paint = painterFor(canvas);
  const surface = select(canvas);
  let size: Size = { width: 0, height: 0 };
  let pointed: Dot | null = null;
  let byTouch = false;
  let frame = 0;

  function draw(): void {
    frame = 0;
    paint({ dots, ringed: markedDots.concat(pointed ?? []), view: zoomTransform(canvas), size });
  }

  function point(dot: Dot | null): void {
    frame ||= requestAnimationFrame(draw);
    if (!dot && !pointed) return;
    pointed = dot;
    canvas.style.cursor = dot ? 'pointer' : '';
    const [x, y] = dot ? pixelOf(dot, zoomTransform(canvas)) : [0, 0];
    onPoint(dot && { dot, x, y, size });
  }

  const dotAt = (event: MouseEvent): Dot | null =>
    dotNear(dots, zoomTransform(canvas), pointer(event, canvas), REACH_PX[byTouch ? 'touch' : 'mouse']);

  const gestures = zoom<HTMLCanvasElement, unknown>()
    .translateExtent(BOUNDS)
    .clickDistance(4)
    .duration(0)
    .filter((event: MouseEvent | TouchEvent) => {
      // Among other content, the plain wheel and a single finger scroll the page.
      if ('touches' in event) return !inline || event.touches.length > 1;
      return event.type === 'wheel' ? !inline || event.ctrlKey || event.metaKey : event.button === 0;
    })
    .on('zoom', () => point(null));

  function reset(): void {
    const [least, most] = gestures.scaleExtent();
    const { k, x, y } = viewOf(extent, size);
    gestures.transform(surface, zoomIdentity.translate(x, y).scale(k));
    if (k < least || k > most) gestures.scaleBy(surface, 1);
  }

  const zoomBy = (factor: number): void => gestures.scaleBy(surface, factor);
  const pan = (right: number, down: number): void => {
    const step = STEP_PX / zoomTransform(canvas).k;
    gestures.translateBy(surface, -right * step, -down * step);
  };
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(-1, 0),
    ArrowRight: () => pan(1, 0),
    ArrowUp: () => pan(0, -1),
    ArrowDown: () => pan(0, 1),
    '+': () => zoomBy(2),
    '=': () => zoomBy(2),
    '-': () => zoomBy(0.5),
    '0': reset,
  };

  surface
    .call(gestures)
    .on('pointerdown.map pointermove.map', (event: PointerEvent) => {
      byTouch = event.pointerType === 'touch';
      if (byTouch || event.buttons) return;
      const dot = dotAt(event);
      if (dot !== pointed) point(dot);
    })
    .on('pointerleave.map', () => byTouch || point(null))
    .on('click.map', (event: MouseEvent) => {
      const dot = dotAt(event);
      // A finger cannot hover, so its first tap only tells which turbine it hit.
      if (dot && (!byTouch || dot === pointed)) onOpen(dot.gsrn);
      else point(dot);
    })
    .on('keydown.map', (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === 'Enter' && pointed) onOpen(pointed.gsrn);
      if (event.key === 'Escape') point(null);
      const move = keys[event.key];
      if (!move) return;
      event.preventDefault();
      move();
      const middle: [number, number] = [size.width / 2, size.height / 2];
      point(dotNear(dots, zoomTransform(canvas), middle, Math.min(...middle)));
    });

  const observer = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (width === 0 || height === 0) return;
    const sameWidth = width === size.width;
    size = { width, height };
    gestures.scaleExtent([0.85 * viewOf(DENMARK, size).k, MAX_PX_PER_KM]);
    if (!sameWidth) reset();
    draw();
  });
  observer.observe(canvas);

  return {
    zoomBy,
    reset,
    destroy() {
      point(null);
      cancelAnimationFrame(frame);
      observer.disconnect();
      surface.on('.zoom .map', null);
    },
  };
}
