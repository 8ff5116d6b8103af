import type { Dot } from './dots';
import { dotRadiusPx, type View } from './geometry';

/** Draws the dots on a transparent canvas of the given size in device pixels. */
type DotLayer = (dots: Dot[], view: View, width: number, height: number) => HTMLCanvasElement;

const blankCanvas = (): CanvasRenderingContext2D =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

function drawSprite(colour: string, radius: number): ImageData {
  const context = blankCanvas();
  const half = Math.ceil(radius + 0.5);
  context.arc(half, half, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
  // A pale rim keeps the turbines of a park apart, but would wash out the smallest dots.
  if (radius >= 3 * devicePixelRatio) {
    context.strokeStyle = '#ffffff99';
    context.stroke();
  }
  return context.getImageData(0, 0, 2 * half, 2 * half);
}

/** Lays a square sprite over the image, as the canvas's `source-over` does. */
function stamp({ data, width, height }: ImageData, sprite: ImageData, left: number, top: number): void {
  const { data: source, width: side } = sprite;
  const [right, bottom] = [Math.min(width, left + side), Math.min(height, top + side)];
  for (let y = Math.max(0, top); y < bottom; y++) {
    for (let x = Math.max(0, left); x < right; x++) {
      const from = 4 * ((y - top) * side + x - left);
      const alpha = source[from + 3]!;
      if (alpha === 0) continue;
      const to = 4 * (y * width + x);
      const total = alpha + data[to + 3]! * (1 - alpha / 255);
      const share = alpha / total;
      for (let channel = 0; channel < 3; channel++) {
        data[to + channel]! += (source[from + channel]! - data[to + channel]!) * share;
      }
      data[to + 3] = total;
    }
  }
}

/** A dot is a few dozen pixels, and writing them costs less than a call to the canvas does. */
export function createDotLayer(): DotLayer {
  const context = blankCanvas();
  const sprites = new Map<string, ImageData[]>();
  let image = new ImageData(1, 1);

  function spriteOf(colour: string, radius: number): ImageData {
    let bySize = sprites.get(colour);
    if (!bySize) sprites.set(colour, (bySize = []));
    const quarters = Math.round(radius * 4);
    return (bySize[quarters] ??= drawSprite(colour, quarters / 4));
  }

  return (dots, view, width, height) => {
    if (image.width === width && image.height === height) image.data.fill(0);
    else {
      image = new ImageData(width, height);
      Object.assign(context.canvas, { width, height });
    }
    const ratio = devicePixelRatio;
    for (const { x, y, look } of dots) {
      const sprite = spriteOf(look.colour, dotRadiusPx(look.capacityKw, view.k) * ratio);
      const half = sprite.width / 2;
      const left = Math.round((x * view.k + view.x) * ratio - half);
      stamp(image, sprite, left, Math.round((y * view.k + view.y) * ratio - half));
    }
    context.putImageData(image, 0, 0);
    return context.canvas;
  };
}
