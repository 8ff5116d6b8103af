import { Chart } from 'chart.js';
import type { Format } from '@/lib/i18n/format';
import { drawStill } from './draw';
import { legendEntries, MARKS, type LegendEntry } from './legend-entries';
import { rowsHeightPx, type ChartSpec } from './spec';
import { fullUnit } from './tabulate';

const WIDTH_PX = 800;
const PLOT_HEIGHT_PX = 380;
const MARGIN_PX = 24;
const SHARPNESS = 2;

const STYLES = {
  title: { weight: 600, sizePx: 20, colour: '#16283a' },
  text: { weight: 400, sizePx: 14, colour: '#52626f' },
  warning: { weight: 600, sizePx: 14, colour: '#7a4d00' },
};
type Style = keyof typeof STYLES;

/** Lays things out from the top down, and keeps track of how far it has come. */
class Sheet {
  y = MARGIN_PX;

  constructor(private readonly pen: CanvasRenderingContext2D) {
    pen.scale(SHARPNESS, SHARPNESS);
    pen.textBaseline = 'top';
  }

  /** Returns the height of a line. */
  private select(style: Style): number {
    const { weight, sizePx, colour } = STYLES[style];
    this.pen.font = `${weight} ${sizePx}px ${Chart.defaults.font.family}`;
    this.pen.fillStyle = colour;
    return sizePx * 1.4;
  }

  private flow<Item>(
    items: Item[],
    linePx: number,
    widthOf: (item: Item) => number,
    put: (item: Item, x: number) => void,
  ): void {
    let x = 0;
    for (const item of items) {
      const width = widthOf(item);
      if (x > 0 && x + width > WIDTH_PX) [x, this.y] = [0, this.y + linePx];
      put(item, MARGIN_PX + x);
      x += width;
    }
    if (items.length > 0) this.y += linePx + 4;
  }

  paragraph(text: string | undefined, style: Style): void {
    this.flow(
      text?.match(/\S+\s*/g) ?? [],
      this.select(style),
      (word) => this.pen.measureText(word).width,
      (word, x) => this.pen.fillText(word, x, this.y),
    );
  }

  legend(entries: LegendEntry[]): void {
    const { pen } = this;
    const put = ({ label, mark, shade }: LegendEntry, x: number): void => {
      pen.fillText(label, x + 18, this.y);
      pen.save();
      pen.translate(x, this.y);
      pen.fillStyle = shade;
      pen.fill(new Path2D(MARKS[mark]));
      pen.restore();
    };
    this.flow(entries, this.select('text'), ({ label }) => pen.measureText(label).width + 34, put);
  }

  image(source: HTMLCanvasElement): void {
    const height = source.height / SHARPNESS;
    this.pen.drawImage(source, MARGIN_PX, this.y, WIDTH_PX, height);
    this.y += height + 8;
  }
}

/** A PNG that stands alone, the same size on every screen. */
export async function pictureOf(spec: ChartSpec, format: Format, warning?: string): Promise<Blob> {
  const plot = document.createElement('canvas');
  Object.assign(plot, { width: WIDTH_PX, height: rowsHeightPx(spec) ?? PLOT_HEIGHT_PX });
  const chart = drawStill(plot, spec, format, SHARPNESS);
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The browser cannot draw');

  const paint = (heightPx: number): number => {
    Object.assign(canvas, { width: SHARPNESS * (WIDTH_PX + 2 * MARGIN_PX), height: SHARPNESS * heightPx });
    pen.fillStyle = 'white';
    pen.fillRect(0, 0, canvas.width, canvas.height);
    const sheet = new Sheet(pen);
    sheet.paragraph(spec.title, 'title');
    sheet.paragraph(fullUnit(spec), 'text');
    sheet.legend(legendEntries(spec, format));
    sheet.image(plot);
    sheet.paragraph(spec.note, 'text');
    sheet.paragraph(warning, 'warning');
    return Math.ceil(sheet.y + MARGIN_PX / 2);
  };
  // The first pass only measures.
  paint(paint(1));
  chart.destroy();
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is empty')))),
  );
}
