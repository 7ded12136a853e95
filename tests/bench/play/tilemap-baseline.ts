import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { sampleMap, sampleTiles } from '../sample-map.ts';
import { compressingHost } from './compressing-host.ts';
import { reach, type Workshop } from './workshop.ts';

/** In cells: about as many as the campaign's larger maps have. */
const SIDE = 50;

/** Gives a function that does some work with a bare four-layer Phaser Tilemap on screen. */
export async function tilemapBaseline(workshop: Workshop) {
  const site = await workshop.buildBaseline('tilemap');
  await writeFile(join(site, 'map.tmj'), sampleMap(SIDE, 'csv'));
  await writeFile(join(site, 'tiles.png'), sampleTiles());
  const { url } = workshop.keep(await compressingHost(site));
  return <Result>(work: (page: Page) => Promise<Result>) =>
    workshop.withPage(async (page) => {
      await page.goto(url);
      await reach(page, 'explore');
      return work(page);
    });
}
