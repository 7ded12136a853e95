import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './index.ts';
import { frames } from './inspect.ts';
import { faultsOfLayout } from './layout.ts';

/** What is on screen must fit a small phone either way up, and give axe nothing to find. */
export async function auditOnPhone(page: Page, screen: string) {
  for (const size of [
    { width: 640, height: 360 },
    { width: 360, height: 640 },
  ]) {
    await page.setViewportSize(size);
    await frames(page, 3);
    expect.soft(await faultsOfLayout(page, { target: 44 }), `${screen} at ${size.width}`).toEqual([]);
  }
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
  expect.soft(found, screen).toEqual([]);
}
