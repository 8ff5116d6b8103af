import type { ChartType, Plugin } from 'chart.js';
import { colourOf } from './palette';
import type { Reference } from './spec';

interface ReferenceOptions {
  lines?: Reference[];
}

declare module 'chart.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- must match the declaration that it extends
  interface PluginOptionsByType<TType extends ChartType> {
    references?: ReferenceOptions;
  }
}

export const DASH = [6, 4];

/** Draws the dashed levels across the bars and lines. */
export const references: Plugin<ChartType, ReferenceOptions> = {
  id: 'references',
  afterDatasetsDraw({ ctx: pen, chartArea, scales: { x, y }, data, options }, _, { lines = [] }) {
    if (!x || !y) return;
    const horizontal = options.indexAxis === 'y';
    const [along, across] = horizontal ? [y, x] : [x, y];
    const [start, end] = horizontal ? [chartArea.top, chartArea.bottom] : [chartArea.left, chartArea.right];
    const halfRow = (end - start) / (2 * (data.labels?.length || 1));
    pen.save();
    pen.setLineDash(DASH);
    pen.lineWidth = 1.5;
    lines.forEach((line, position) => {
      const { rows, value } = line;
      const level = across.getPixelForValue(value);
      const pointAt = (pixel: number): [number, number] => (horizontal ? [level, pixel] : [pixel, level]);
      pen.strokeStyle = colourOf(line, position);
      pen.beginPath();
      pen.moveTo(...pointAt(rows ? along.getPixelForValue(rows[0]) - halfRow : start));
      pen.lineTo(...pointAt(rows ? along.getPixelForValue(rows[1]) + halfRow : end));
      pen.stroke();
    });
    pen.restore();
  },
};
