// Installs Debian's Chromium for the browser tests, unless a browser is there already.
import { readIfThere } from './build/freshness.js';
import { findChromium } from '../e2e/support/chromium.js';
import { installWithApt } from './apt.js';

if (!findChromium()) {
  // Ubuntu has no package of the quicker headless shell.
  const browser = /^ID=debian$/m.test(readIfThere('/etc/os-release') ?? '')
    ? 'chromium-headless-shell'
    : 'chromium';
  await installWithApt('the browser tests', [browser, 'fonts-liberation']);
}
if (!findChromium()) {
  console.error('The browser tests need Chromium or Chrome. Put one on the PATH, or set CHROMIUM_PATH.');
  process.exitCode = 1;
}
