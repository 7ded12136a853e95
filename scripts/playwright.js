// Playwright's test command, with the dependencies and a browser installed first.
import { ensureChromium } from './lib/chromium.js';
import { ensureInstalled } from './lib/install.js';
import { reportFailure, tool } from './lib/run.js';

await reportFailure(async () => {
  ensureInstalled();
  await ensureChromium();
  tool('@playwright/test', ['test', ...process.argv.slice(2)]);
});
