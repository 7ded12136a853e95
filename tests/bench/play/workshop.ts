import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from '@playwright/test';
import { build } from 'vite';
import { CHROMIUM_FLAGS, ensureChromium, systemChromium } from '../../../scripts/lib/chromium.js';
import type { Server } from '../../e2e/support/command.ts';

/** Twice the game's canvas of 480×270. */
const WINDOW = { width: 960, height: 540 };

/** A browser, a scratch folder and some servers, which last as long as one benchmark. */
export class Workshop {
  private readonly servers: Server[] = [];

  private constructor(
    readonly browser: Browser,
    readonly folder: string,
  ) {}

  static async run(work: (workshop: Workshop) => Promise<void>): Promise<void> {
    await ensureChromium();
    const folder = await mkdtemp(join(tmpdir(), 'lanternfall-bench-'));
    const browser = await chromium.launch({ executablePath: systemChromium(), args: CHROMIUM_FLAGS });
    const workshop = new Workshop(browser, folder);
    const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;
    console.log(`\nChromium ${browser.version()}, ${machine}`);
    try {
      await work(workshop);
    } finally {
      await browser.close();
      await Promise.all(workshop.servers.map((server) => server.stop()));
      await rm(folder, { recursive: true, force: true });
    }
  }

  keep<Kind extends Server>(server: Kind): Kind {
    this.servers.push(server);
    return server;
  }

  /** Builds one of the pages under `baselines/`, with Phaser as it is published. */
  async buildBaseline(name: string): Promise<string> {
    const [root, outDir] = [fileURLToPath(new URL(`../baselines/${name}`, import.meta.url)), join(this.folder, name)];
    await build({ root, configFile: false, base: './', logLevel: 'error', build: { outDir } });
    return outDir;
  }

  /** Each page is a new visitor's, and the only one open: a game's page keeps a core busy. */
  async withPage<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
    const page = await this.browser.newPage({ viewport: WINDOW });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => console.error(error));
    // tsx wraps each function that it names, even in what is sent to the page.
    await page.addInitScript('window.__name = (it) => it');
    try {
      return await work(page);
    } finally {
      await page.close();
    }
  }
}

export const reach = (page: Page, state: string) =>
  page.waitForFunction((wanted) => document.body?.dataset.state === wanted, state);

/** Lets the page run for a while. */
export const letRun = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
