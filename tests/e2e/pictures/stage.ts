import type { Page } from '@playwright/test';
import { test as base, reach } from '../support/index.ts';
import { Screen } from './screen.ts';
import { writeMap } from './tmx.ts';

type Visit = (map: string, images: Record<string, Uint8Array>) => Promise<void>;

export const test = base.extend<{ visit: Visit }>({
  visit: ({ page, serve, scratch }, use) =>
    use(async (map, images) => {
      await page.goto(await serve(await writeMap(scratch, map, images)));
      await reach(page, 'explore');
    }),
});

/** The window in device pixels, with nothing over the canvas. */
export async function stageOf(page: Page): Promise<Screen> {
  const style = 'body * { visibility: hidden !important } #stage canvas { visibility: visible !important }';
  return new Screen(await page.screenshot({ style, scale: 'device' }));
}
