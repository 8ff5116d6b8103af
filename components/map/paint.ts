import { createDotLayer } from './dot-layer';
import { pixelOf, type Dot } from './dots';
import { dotRadiusPx, scaleBarM, type Size, type View } from './geometry';
import outline from './outline.json';

const COLOURS = { sea: '#dcebf4', abroad: '#f0f1ef', land: '#ffffff', coast: '#a3b4c0', ink: '#16283a' };
const PLAIN = '#f7fafb';
/** The coast is right to a kilometre or two. Closer up it would put turbines in the sea, so it fades out. */
const COAST_FADES_PX_PER_KM = { from: 20, to: 50 };
const SCALE_BAR_MAX_PX = 110;

export interface Scene {
  dots: Dot[];
  /** Drawn with a ring. */
  ringed: Dot[];
  view: View;
  size: Size;
}

/** Returns the function that draws one frame on the canvas. */
export function painterFor(canvas: HTMLCanvasElement): (scene: Scene) => void {
  const context = canvas.getContext('2d', { alpha: false })!;
  const [denmark, abroad] = [new Path2D(outline.denmark), new Path2D(outline.neighbours)];
  const dotLayer = createDotLayer();
  const font = `13px ${getComputedStyle(canvas).fontFamily}`;

  function paintLand({ view, size }: Scene): void {
    const { from, to } = COAST_FADES_PX_PER_KM;
    const plainness = Math.min(1, Math.max(0, (view.k - from) / (to - from)));
    context.save();
    if (plainness < 1) {
      context.fillStyle = COLOURS.sea;
      context.fillRect(0, 0, size.width, size.height);
      context.save();
      context.transform(view.k, 0, 0, view.k, view.x, view.y);
      context.fillStyle = COLOURS.abroad;
      context.fill(abroad);
      context.fillStyle = COLOURS.land;
      context.fill(denmark);
      context.strokeStyle = COLOURS.coast;
      // One device pixel at most, which browsers stroke by a fast path.
      context.lineWidth = 0.99 / view.k / devicePixelRatio;
      context.stroke(denmark);
      context.restore();
    }
    if (plainness > 0) {
      context.globalAlpha = plainness;
      context.fillStyle = PLAIN;
      context.fillRect(0, 0, size.width, size.height);
      paintGrid(view, size);
    }
    context.restore();
  }

  /** Squares as wide as the scale bar. */
  function paintGrid({ k, x, y }: View, { width, height }: Size): void {
    const step = (scaleBarM(k, SCALE_BAR_MAX_PX) * k) / 1000;
    context.fillStyle = '#e3e9ee';
    for (let left = x % step; left < width; left += step) context.fillRect(Math.round(left), 0, 1, height);
    for (let top = y % step; top < height; top += step) context.fillRect(0, Math.round(top), width, 1);
  }

  function paintMarks({ ringed, view, size }: Scene): void {
    context.strokeStyle = context.fillStyle = COLOURS.ink;
    context.lineWidth = 2;
    for (const dot of ringed) {
      context.beginPath();
      context.arc(...pixelOf(dot, view), dotRadiusPx(dot.look.capacityKw, view.k) + 3, 0, 2 * Math.PI);
      context.stroke();
    }
    const metres = scaleBarM(view.k, SCALE_BAR_MAX_PX);
    context.fillRect(12, size.height - 14, (metres * view.k) / 1000, 2);
    context.font = font;
    context.fillText(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, 12, size.height - 20);
  }

  return (scene) => {
    const ratio = devicePixelRatio;
    const [width, height] = [Math.round(scene.size.width * ratio), Math.round(scene.size.height * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    paintLand(scene);
    context.drawImage(dotLayer(scene.dots, scene.view, width, height), 0, 0, width / ratio, height / ratio);
    paintMarks(scene);
  };
}
