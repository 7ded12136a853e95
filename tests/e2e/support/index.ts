import { cp, mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { SMALL_GAME } from '../../support/small-game.ts';
import { play, type Server } from './command.ts';
import { hostUnderSubPath } from './static-server.ts';

export { expect };
export { lanternfall, ROOT } from './command.ts';

interface Fixtures {
  /** Each pattern must match a console error or page error by the test's end. Any other error fails the test. */
  expectErrors: (...patterns: (string | RegExp)[]) => void;
  /** An empty folder, removed after the test. */
  scratch: string;
  /** A copy of the small game that the test may change. */
  gameCopy: string;
  /** Takes a server that is starting, and stops it after the test. Gives its URL. */
  keep: (starting: Promise<Server>) => Promise<string>;
  /** The URL of the test's own `lanternfall play ARGS`. */
  serve: (...args: string[]) => Promise<string>;
  /** The URL, under a sub-path, of a static host for the folder. */
  serveStatic: (folder: string) => Promise<string>;
}

const matches = (error: string, pattern: string | RegExp) =>
  typeof pattern === 'string' ? error.includes(pattern) : pattern.test(error);

/* oxlint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter. */
export const test = base.extend<Fixtures>({
  baseURL: ({}, use) => use(process.env.LANTERNFALL_TEST_URL),

  expectErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const expected: (string | RegExp)[] = [];
      context.on('weberror', (event) => errors.push(event.error().stack || String(event.error())));
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
      });
      await use((...patterns) => expected.push(...patterns));
      const missing = () => expected.filter((pattern) => !errors.some((error) => matches(error, pattern)));
      await expect.poll(missing, 'expected errors that never came').toEqual([]);
      const unexpected = errors.filter((error) => !expected.some((pattern) => matches(error, pattern)));
      expect(unexpected, 'errors in the page').toEqual([]);
    },
    { auto: true },
  ],

  scratch: async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'lanternfall-')));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  gameCopy: async ({ scratch }, use) => {
    const game = join(scratch, 'game');
    for (const folder of ['maps', 'public'])
      await cp(join(SMALL_GAME, folder), join(game, folder), { recursive: true });
    await use(game);
  },

  // oxlint-disable-next-line no-unused-vars -- Asking for `scratch` makes it outlive the servers that watch it.
  keep: async ({ context, scratch }, use) => {
    const servers: Server[] = [];
    await use(async (starting) => {
      const server = await starting;
      servers.push(server);
      return server.url;
    });
    // A page that outlived its server would log the lost connection as an error.
    await Promise.all(context.pages().map((page) => page.close()));
    await Promise.all(servers.map((server) => server.stop()));
  },

  serve: ({ keep }, use) => use((...args) => keep(play(args))),

  serveStatic: ({ keep }, use) => use((folder) => keep(hostUnderSubPath(folder))),
});

/** Waits for `<body data-state>`. A crash ends the wait at once, with what the page says. */
export async function reach(page: Page, state: string, timeout = 60_000): Promise<void> {
  const body = page.locator(`body[data-state="${state}"], body[data-state="crashed"]`);
  await body.waitFor({ state: 'attached', timeout });
  if (state !== 'crashed' && (await page.locator('body[data-state="crashed"]').count()) > 0) {
    throw new Error(`The game crashed on the way to "${state}":\n${await body.innerText()}`);
  }
}
