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

/** Draws the dashed levels across upright bars and lines. */
export const references: Plugin<ChartType, ReferenceOptions> = {
  id: 'references',
  afterDatasetsDraw({ ctx: pen, chartArea, scales: { x, y }, data }, _, { lines = [] }) {
    if (!x || !y) return;
    const halfRow = chartArea.width / (2 * (data.labels?.length || 1));
    pen.save();
    pen.setLineDash(DASH);
    pen.lineWidth = 1.5;
    lines.forEach((line, position) => {
      const { rows, value } = line;
      pen.strokeStyle = colourOf(line, position);
      pen.beginPath();
      pen.moveTo(rows ? x.getPixelForValue(rows[0]) - halfRow : chartArea.left, y.getPixelForValue(value));
      pen.lineTo(rows ? x.getPixelForValue(rows[1]) + halfRow : chartArea.right, y.getPixelForValue(value));
      pen.stroke();
    });
    pen.restore();
  },
};
