import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ActiveElement,
  type ChartData,
  type ChartOptions,
} from 'chart.js';
import type { Format } from '@/lib/i18n/format';
import { datasetsOf, optionsOf, type Datum, type Kind } from './configure';
import { intervals } from './intervals';
import { references } from './references';
import { hasNumericAxis, type ChartSpec } from './spec';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, LogarithmicScale, Tooltip, intervals, references);
Chart.defaults.color = '#52626f';
Chart.defaults.font.size = 13;
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

export type Drawn = Pick<Chart, 'destroy' | 'resize'>;

function dataOf(spec: ChartSpec): ChartData<Kind, Datum[]> {
  return { labels: hasNumericAxis(spec) ? [] : spec.x.values.map(String), datasets: datasetsOf(spec) };
}

function linking({ hrefs }: ChartSpec, open: (href: string) => void): ChartOptions<Kind> {
  const hrefOf = ([pointed]: ActiveElement[]): string | null | undefined => pointed && hrefs?.[pointed.index];
  return {
    onHover(_, pointed, { canvas }) {
      canvas.style.cursor = hrefOf(pointed) ? 'pointer' : '';
    },
    onClick({ native }, pointed) {
      const href = hrefOf(pointed);
      // A tap is the only way to a tooltip on a touch screen, so there the table has the links.
      if (href && !(native instanceof PointerEvent && native.pointerType === 'touch')) open(href);
    },
  };
}

/** Draws on an empty canvas, and otherwise updates the chart that is there. */
export function draw(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  format: Format,
  open: (href: string) => void,
): Drawn {
  const data = dataOf(spec);
  const options = { ...optionsOf(spec, format), ...linking(spec, open) };
  const chart = Chart.getChart(canvas);
  if (!chart) return new Chart(canvas, { type: 'bar', data, options });
  Object.assign(chart, { data, options }).update();
  return chart;
}

/** Draws at the canvas's own size, on one that is not on the page. */
export function drawStill(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  format: Format,
  devicePixelRatio: number,
): Drawn {
  const options = { ...optionsOf(spec, format), responsive: false, devicePixelRatio };
  return new Chart(canvas, { type: 'bar', data: dataOf(spec), options });
}
