import type { Page } from '@playwright/test';
import type { GameCopy, Thing } from './game-copy.ts';
import { laneOn } from './lanes.ts';

/** The curtain's, as it closes. */
const FADE_MS = 220;

/** Joins all the campaign's maps in a ring, each with a door just right of where the party lands. Gives their ids. */
export async function joinInRing(
  { content, worlds, ...game }: GameCopy,
  atFirst?: Omit<Thing, 'x' | 'y'>,
): Promise<string[]> {
  const ids = [...content.maps].flatMap(([id, path]) =>
    /^maps\/[^/]+$/.test(path) && id !== content.game.titleMap ? id : [],
  );
  for (const [index, id] of ids.entries()) {
    const world = worlds.get(id);
    const { x, y } = laneOn(world, 12);
    const properties = { map: ids[(index + 1) % ids.length], spawn: 'ring' };
    await game.addToMap(world.map, [
      { className: 'Spawn', name: 'ring', x, y },
      { className: 'Door', x: x + 8, y: y - 4, width: 4, height: 8, properties },
      ...(atFirst && index === 0 ? [{ ...atFirst, x, y }] : []),
    ]);
  }
  return ids;
}

/** Walks through the next door. Gives the time from its touch to the end of the next map's first frame, less the fade. */
export async function takeDoor(page: Page): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    taken: new Promise<number>((resolve, reject) => {
      const patience = setTimeout(() => reject(new Error('The door led nowhere.')), 20_000);
      let touchedAt = 0;
      const observer = new MutationObserver(() => {
        const { state } = document.body.dataset;
        if (state === 'loading' && !touchedAt) {
          touchedAt = performance.now();
          // At once, or the party would be through the next door too.
          window.dispatchEvent(new KeyboardEvent('keyup', { code: 'KeyD' }));
        }
        if (state !== 'explore' || !touchedAt) return;
        observer.disconnect();
        clearTimeout(patience);
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - touchedAt)));
      });
      observer.observe(document.body, { attributeFilter: ['data-state'] });
    }),
  }));
  await page.keyboard.down('KeyD');
  const ms = await watch.evaluate(({ taken }) => taken);
  await Promise.all([page.keyboard.up('KeyD'), watch.dispose()]);
  return ms - FADE_MS;
}
