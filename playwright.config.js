import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/support/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.js',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // These only end a hang: a busy machine must not fail a test.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    locale: 'en-GB',
    timezoneId: 'Europe/Copenhagen',
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] },
  },
});
