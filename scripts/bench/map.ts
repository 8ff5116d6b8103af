import { chromium, type Page } from '@playwright/test';
import { median, quantile } from 'd3-array';
import { findChromium } from '@/e2e/support/chromium';
import type { Row } from './table';

/** The time between frames, with one step of the gesture in each. It runs in the browser. */
async function frameTimes(gesture: 'panning' | 'zooming'): Promise<number[]> {
  const frames = 120;
  const canvas = document.querySelector('canvas')!;
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const at = {
    bubbles: true,
    cancelable: true,
    view: window,
    clientX: x + 0.4 * width,
    clientY: y + height / 2,
  };
  const times = [];
  if (gesture === 'panning') canvas.dispatchEvent(new MouseEvent('mousedown', at));
  for (let frame = 0; frame < frames; frame++) {
    const start = performance.now();
    canvas.dispatchEvent(
      gesture === 'zooming'
        ? new WheelEvent('wheel', { ...at, deltaY: frame % 60 < 30 ? -40 : 40 })
        : new MouseEvent('mousemove', { ...at, clientY: at.clientY + 40 * Math.sin(frame / 8) }),
    );
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  if (gesture === 'panning') canvas.dispatchEvent(new MouseEvent('mouseup', at));
  return times;
}

async function gestureRows(page: Page, gesture: 'panning' | 'zooming'): Promise<Row[]> {
  const times = await page.evaluate(frameTimes, gesture);
  const against = { what: '30 frames a second', value: 1000 / 30 };
  return [
    { what: `Map, ${gesture}: median frame`, value: median(times)!, against, target: 1 },
    { what: `Map, ${gesture}: 95th percentile`, value: quantile(times, 0.95)! },
  ];
}

export async function benchMap(url: string): Promise<Row[]> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.goto(`${url}/turbines/map`);
    // The canvas gets its size when it is first drawn.
    await page.waitForSelector('canvas[width]');
    return [...(await gestureRows(page, 'zooming')), ...(await gestureRows(page, 'panning'))];
  } finally {
    await browser.close();
  }
}
