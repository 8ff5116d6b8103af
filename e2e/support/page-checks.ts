import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';

const WIDTHS = { wide: 1280, narrow: 375 };

export async function expectAccessible(page: Page): Promise<void> {
  // The same rules, without the extra tab that only frames from other sites need.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ target }) => `${id}: ${help} (${target.join(' ')})`),
  );
  expect(found).toEqual([]);
}

/** Saves test-results/screenshots/NAME-wide.png and NAME-narrow.png. Fails if the page scrolls sideways. */
export async function screenshots(page: Page, name: string): Promise<void> {
  const original = page.viewportSize();
  for (const [label, width] of Object.entries(WIDTHS)) {
    await page.setViewportSize({ width, height: 800 });
    // Charts redraw a frame after the resize.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const file = path.join(test.info().project.outputDir, 'screenshots', `${name}-${label}.png`);
    await page.screenshot({ path: file, fullPage: true, animations: 'disabled' });
    const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(pageWidth, `${name} at ${width} px`).toBeLessThanOrEqual(width);
  }
  if (original) await page.setViewportSize(original);
}
