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
  const sprites = new Map<string, HTMLCanvasElement[]>();
  const font = `13px ${getComputedStyle(canvas).fontFamily}`;

  /** Copying a ready-made dot to whole pixels costs far less than filling a circle. */
  function spriteOf(colour: string, radius: number): HTMLCanvasElement {
    let bySize = sprites.get(colour);
    if (!bySize) sprites.set(colour, (bySize = []));
    const halves = Math.round(radius * 2);
    return (bySize[halves] ??= drawSprite(colour, halves / 2));
  }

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

  function paintDots({ dots, view }: Scene): void {
    const ratio = devicePixelRatio;
    const { width, height } = canvas;
    const margin = 16 * ratio;
    context.save();
    context.resetTransform();
    for (const dot of dots) {
      const x = (dot.x * view.k + view.x) * ratio;
      const y = (dot.y * view.k + view.y) * ratio;
      if (x < -margin || y < -margin || x > width + margin || y > height + margin) continue;
      const sprite = spriteOf(dot.look.colour, dotRadiusPx(dot.look.capacityKw, view.k) * ratio);
      const half = sprite.width / 2;
      context.drawImage(sprite, Math.round(x - half), Math.round(y - half));
    }
    context.restore();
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
    paintDots(scene);
    paintMarks(scene);
  };
}

function drawSprite(colour: string, radius: number): HTMLCanvasElement {
  const sprite = document.createElement('canvas');
  const half = Math.ceil(radius) + 1;
  sprite.width = sprite.height = 2 * half;
  const context = sprite.getContext('2d')!;
  context.arc(half, half, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
  // A pale rim keeps the turbines of a park apart, but would wash out the smallest dots.
  if (radius >= 3 * devicePixelRatio) {
    context.strokeStyle = '#ffffff99';
    context.stroke();
  }
  return sprite;
}
