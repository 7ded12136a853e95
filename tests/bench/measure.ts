import type { Browser } from '@playwright/test';

export interface Figures {
  openMs: number;
  megabytes: number;
  frameMs: number;
}

export interface Sample extends Figures {
  /** A hash of one frame's pixels. */
  picture: string;
}

const FRAMES = 30;
/** In megabytes. Compiled code and batches stay; a whole map must not, or it would count in the next round. */
const MOST_LEFT_OVER = 5;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Gives one contender and one map a page of their own. Each call of the result opens, measures and closes the map. */
export async function prepare(browser: Browser, url: string, contender: string, mapFile: string) {
  const page = await browser.newPage();
  const devTools = await page.context().newCDPSession(page);
  const bytesHeld = async () => {
    // Array buffers are released one collection after their last holder.
    for (let pass = 0; pass < 2; pass++) await devTools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await devTools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize + embedderHeapUsedSize;
  };
  await page.goto(url);
  const trial = await page.evaluateHandle((args) => window.prepare(...args), [contender, mapFile]);
  const empty = await bytesHeld();

  return async (): Promise<Sample> => {
    const openMs = await trial.evaluate(({ open }) => open());
    const megabytes = ((await bytesHeld()) - empty) / 1e6;
    const frameMs = median(await trial.evaluate(({ scroll }, frames) => scroll(frames), FRAMES));
    const picture = await trial.evaluate(({ fingerprint }) => fingerprint());
    await trial.evaluate(({ close }) => close());
    const leftOver = ((await bytesHeld()) - empty) / 1e6;
    if (leftOver > MOST_LEFT_OVER) throw new Error(`${contender} kept ${leftOver} MB of a closed map.`);
    return { openMs, megabytes, frameMs, picture };
  };
}
