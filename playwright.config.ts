import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, systemChromium } from './scripts/lib/chromium.js';
import { BROWSER_FILES } from './tests/halves.ts';

// Workers load this file again and inherit the name, so that runs side by side keep their results apart.
process.env.LANTERNFALL_TEST_RUN ??= `run-${process.pid}`;

export default defineConfig({
  testDir: 'tests/e2e',
  ...BROWSER_FILES,
  outputDir: `${import.meta.dirname}/test-results/${process.env.LANTERNFALL_TEST_RUN}`,
  globalSetup: './tests/e2e/support/shared-server.ts',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  workers: 2,
  // Software WebGL on a busy machine is slow: these only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: { width: 960, height: 540 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: systemChromium(), args: CHROMIUM_FLAGS },
  },
});
