import type { Chart, Plugin } from 'chart.js';
import type { Series } from './spec';

type Pixel = [x: number, y: number];
type Span = [low: Pixel, high: Pixel];

/** What our datasets carry for this plugin. */
export interface IntervalOptions {
  interval?: Series['interval'];
}

const CAP_PX = 3;

/** The pixels of each point's interval, low end first; null where it has none. */
function spansOf(chart: Chart, dataset: number): (Span | null)[] {
  const { interval } = chart.data.datasets[dataset] as IntervalOptions;
  const { data, vScale } = chart.getDatasetMeta(dataset);
  if (!interval || !vScale) return [];
  return data.map(({ x, y }, row): Span | null => {
    const [low, high] = [interval.low[row], interval.high[row]];
    const at = (value: number): Pixel =>
      vScale.isHorizontal() ? [vScale.getPixelForValue(value), y] : [x, vScale.getPixelForValue(value)];
    return low == null || high == null ? null : [at(low), at(high)];
  });
}

/** The stretches between points that have no interval. */
function runsOf(spans: (Span | null)[]): Span[][] {
  const runs: Span[][] = [[]];
  for (const span of spans) {
    if (span) runs.at(-1)?.push(span);
    else runs.push([]);
  }
  return runs;
}

function drawBand(pen: CanvasRenderingContext2D, spans: Span[], colour: string): void {
  const outline = [...spans.map(([low]) => low), ...spans.map(([, high]) => high).reverse()];
  pen.beginPath();
  for (const corner of outline) pen.lineTo(...corner);
  pen.fillStyle = colour;
  pen.globalAlpha = 0.15;
  pen.fill();
}

function drawWhiskers(pen: CanvasRenderingContext2D, spans: Span[], horizontal: boolean): void {
  const [dx, dy] = horizontal ? [0, CAP_PX] : [CAP_PX, 0];
  pen.beginPath();
  for (const [low, high] of spans) {
    pen.moveTo(...low);
    pen.lineTo(...high);
    for (const [x, y] of [low, high]) {
      pen.moveTo(x - dx, y - dy);
      pen.lineTo(x + dx, y + dy);
    }
  }
  pen.strokeStyle = '#16283a';
  pen.lineWidth = 1;
  pen.stroke();
}

export const intervals: Plugin = {
  id: 'intervals',
  afterDatasetDraw(chart, { index }) {
    const spans = spansOf(chart, index);
    const dataset = chart.data.datasets[index];
    if (spans.length === 0 || !dataset) return;
    const { ctx: pen, chartArea: area } = chart;
    const line = 'showLine' in dataset && dataset.showLine;
    for (const run of line && !dataset.spanGaps ? runsOf(spans) : [spans.filter((span) => span !== null)]) {
      pen.save();
      pen.beginPath();
      pen.rect(area.left - 1, area.top - 1, area.width + 2, area.height + 2);
      pen.clip();
      if (line && run.length > 1) drawBand(pen, run, String(dataset.borderColor));
      else drawWhiskers(pen, run, chart.options.indexAxis === 'y');
      pen.restore();
    }
  },
};
