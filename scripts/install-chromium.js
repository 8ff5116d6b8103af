// Installs Debian's Chromium for the browser tests, unless a browser is there already.
import { findChromium } from '../e2e/support/chromium.js';
import { installWithApt } from './apt.js';

if (!findChromium()) installWithApt('chromium', 'fonts-liberation');
if (!findChromium()) {
  console.error('The browser tests need Chromium or Chrome. Put one on the PATH, or set CHROMIUM_PATH.');
  process.exitCode = 1;
}
