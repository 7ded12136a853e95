import type { Page } from '@playwright/test';
import { add } from '../../../src/rules/vector.ts';
import type { GameCopy, Thing } from './game-copy.ts';
import { laneOn } from './lanes.ts';

/** The curtain's, as it closes. */
const FADE_MS = 220;

/** In pixels: far enough from a door that a click tells the two apart. */
const APART = 32;

/**
 * Joins all the campaign's maps in a ring, each with a door just right of where the party lands. The first can have
 * something to the left of that.
 */
export async function joinInRing({ content, worlds, ...game }: GameCopy, atFirst?: Omit<Thing, 'x' | 'y'>) {
  const ids = [...content.maps].flatMap(([id, path]) =>
    /^maps\/[^/]+$/.test(path) && id !== content.game.titleMap ? id : [],
  );
  const lanes = ids.map((id, index) => {
    const room = index === 0 ? APART : 0;
    return add(laneOn(worlds.get(id), room + 12), { x: room, y: 0 });
  });
  const [door, beside] = [10, -APART].map((x) => add(lanes[0], { x, y: 0 }));
  for (const [index, { x, y }] of lanes.entries()) {
    const properties = { map: ids[(index + 1) % ids.length], spawn: 'ring' };
    await game.addToMap(worlds.get(ids[index]).map, [
      { className: 'Spawn', name: 'ring', x, y },
      { className: 'Door', x: x + 8, y: y - 4, width: 4, height: 8, properties },
      ...(atFirst && index === 0 ? [{ ...atFirst, ...beside }] : []),
    ]);
  }
  return { ids, first: { door, beside } };
}

/** Walks through the next door. Gives the time from its touch to the end of the next map's first frame, less the fade. */
export async function takeDoor(page: Page, setOff = () => page.keyboard.down('KeyD')): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    taken: new Promise<number>((resolve, reject) => {
      const patience = setTimeout(() => reject(new Error('The door led nowhere.')), 60_000);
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
  await setOff();
  const ms = await watch.evaluate(({ taken }) => taken);
  await Promise.all([page.keyboard.up('KeyD'), watch.dispose()]);
  return ms - FADE_MS;
}
