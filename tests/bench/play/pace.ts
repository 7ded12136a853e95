import type { Page } from '@playwright/test';
import { letRun } from './workshop.ts';

const TURN_MS = 600;

/** Walks right and left by turns. */
export async function pace(page: Page, turns: number): Promise<void> {
  for (let turn = 0; turn < turns; turn++) {
    const key = turn % 2 === 0 ? 'KeyD' : 'KeyA';
    await page.keyboard.down(key);
    await letRun(TURN_MS);
    await page.keyboard.up(key);
  }
}
