import type { Browser, Page } from '@playwright/test';
import type { App } from './app';

/** Logs in with the password that the demo printed for the role. */
export async function logInToDemo(page: Page, app: App, role: string, address: string): Promise<void> {
  const email = `${role}@example.test`;
  await page.goto(`${app.url}/login?next=${encodeURIComponent(address)}`);
  await page.locator('[name=email]').fill(email);
  await page.locator('[name=password]').fill(new RegExp(`${email} +(\\S+)`).exec(app.output)![1]);
  await page.keyboard.press('Enter');
  await page.waitForURL(app.url + address);
}

/** The same, in a browser session of its own. */
export async function openDemoAs(browser: Browser, app: App, role: string, address: string): Promise<Page> {
  const page = await (await browser.newContext({ baseURL: app.url })).newPage();
  await logInToDemo(page, app, role, address);
  return page;
}
