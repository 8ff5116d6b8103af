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
} from 'chart.js';
import type { Format } from '@/lib/i18n/format';
import { datasetsOf, optionsOf } from './configure';
import { intervals } from './intervals';
import { hasNumericAxis, type ChartSpec } from './spec';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, LogarithmicScale, Tooltip, intervals);
Chart.defaults.color = '#52626f';
Chart.defaults.font.size = 13;
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

/** Draws on an empty canvas, and otherwise updates the chart that is there. */
export function draw(canvas: HTMLCanvasElement, spec: ChartSpec, format: Format): Pick<Chart, 'destroy'> {
  const data = { labels: hasNumericAxis(spec) ? [] : spec.x.values.map(String), datasets: datasetsOf(spec) };
  const options = optionsOf(spec, format);
  const chart = Chart.getChart(canvas);
  if (!chart) return new Chart(canvas, { type: 'bar', data, options });
  Object.assign(chart, { data, options }).update();
  return chart;
}
