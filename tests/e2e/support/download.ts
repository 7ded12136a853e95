import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { button } from './inspect.ts';

/** Presses a button, and gives the path of the file that comes of it. */
export async function downloadBy(page: Page, name: string, folder: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const file = join(folder, download.suggestedFilename());
  await download.saveAs(file);
  return file;
}
