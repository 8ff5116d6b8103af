import type { Chart, Plugin } from 'chart.js';
import type { Series } from './spec';

type Pixel = [x: number, y: number];

/** What our datasets carry for this plugin. */
export interface IntervalOptions {
  interval?: Series['interval'];
}

const CAP_PX = 3;

/** The pixels of each point's interval, low end first. */
function spansOf(chart: Chart, dataset: number): [Pixel, Pixel][] {
  const { interval } = chart.data.datasets[dataset] as IntervalOptions;
  const { data, vScale } = chart.getDatasetMeta(dataset);
  if (!interval || !vScale) return [];
  return data.flatMap(({ x, y }, row): [Pixel, Pixel][] => {
    const [low, high] = [interval.low[row], interval.high[row]];
    const at = (value: number): Pixel =>
      vScale.isHorizontal() ? [vScale.getPixelForValue(value), y] : [x, vScale.getPixelForValue(value)];
    return low == null || high == null ? [] : [[at(low), at(high)]];
  });
}

function drawBand(pen: CanvasRenderingContext2D, spans: [Pixel, Pixel][], colour: string): void {
  const outline = [...spans.map(([low]) => low), ...spans.map(([, high]) => high).reverse()];
  for (const corner of outline) pen.lineTo(...corner);
  pen.fillStyle = colour;
  pen.globalAlpha = 0.15;
  pen.fill();
}

function drawWhiskers(pen: CanvasRenderingContext2D, spans: [Pixel, Pixel][], horizontal: boolean): void {
  const [dx, dy] = horizontal ? [0, CAP_PX] : [CAP_PX, 0];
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
    chart.ctx.save();
    chart.ctx.beginPath();
    if ('showLine' in dataset && dataset.showLine) drawBand(chart.ctx, spans, String(dataset.borderColor));
    else drawWhiskers(chart.ctx, spans, chart.options.indexAxis === 'y');
    chart.ctx.restore();
  },
};
