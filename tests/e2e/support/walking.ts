import type { Page } from '@playwright/test';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { loadContent } from '../../../src/rules/content/load-content.ts';
import type { Placed } from '../../../src/rules/entities/entity.ts';
import { findRoute } from '../../../src/rules/explore/find-route.ts';
import { FACINGS } from '../../../src/rules/facing.ts';
import { entitiesHere, type GameState } from '../../../src/rules/state.ts';
import { boundsOf, centreOfRect, length, subtract, type Point } from '../../../src/rules/vector.ts';
import { Atlas } from '../../../src/rules/world/atlas.ts';
import { CROSSES } from '../../../src/services/input/controls.ts';
import { SMALL_GAME } from '../../support/small-game.ts';
import { byKeyboard, fight, nextOrders, setBattleSpeed } from './fighting.ts';
import type { TestPad } from './gamepad.ts';
import { expect, reach } from './index.ts';
import { button, frames, stateOf } from './inspect.ts';

/** In pixels. Nearer than this to a turning, keys are tapped and not held, so that a slow frame cannot overshoot. */
const CAREFUL_WITHIN = 14;

function keysFor({ x, y }: Point) {
  const across = Math.abs(x) > Math.abs(y) * 0.41 ? [x < 0 ? 'ArrowLeft' : 'ArrowRight'] : [];
  return Math.abs(y) > Math.abs(x) * 0.41 ? [...across, y < 0 ? 'ArrowUp' : 'ArrowDown'] : across;
}

export function find(state: GameState, test: (entity: Placed) => unknown) {
  const entity = entitiesHere(state).find(test);
  if (!entity) throw new Error(`Nothing on ${state.map} passes ${String(test)}.`);
  return entity;
}

/** A player at the arrow keys or a D-pad, who reads the bundled maps to see the way. */
export class Walker {
  private held: string[] = [];

  private constructor(
    private readonly page: Page,
    private readonly atlas: Atlas,
    private readonly pad?: TestPad,
  ) {}

  static async on(page: Page, pad?: TestPad) {
    const files = new DiskSource(SMALL_GAME);
    return new Walker(page, await new Atlas(files, await loadContent(files)).loadAll(), pad);
  }

  /** Walks at something until the party is within some pixels of it, or is no longer exploring that map. */
  async walkAt(test: (entity: Placed) => unknown, within = 0) {
    const { map } = await stateOf(this.page);
    for (;;) {
      const state = await stateOf(this.page);
      if (state.activity.kind !== 'exploring' || state.map !== map) break;
      const { position, door, trigger } = find(state, test);
      const area = (door ?? trigger)?.area;
      const [from, goal] = [state.party[0].position, area ? centreOfRect(boundsOf(area)) : position];
      if (length(subtract(goal, from)) < within) {
        if (this.held.length === 0 && !state.party[0].walking) break;
        // The party walks on until the keys are up, so look again once it has stopped.
        await this.hold([]);
        await frames(this.page);
        continue;
      }
      const route = findRoute(this.atlas.get(map).terrain, from, goal);
      const leg = subtract(route.find((place) => length(subtract(place, from)) > 4) ?? goal, from);
      await this.hold(keysFor(leg));
      if (Math.min(length(leg), length(subtract(goal, from)) - within) < CAREFUL_WITHIN) await this.hold([]);
      await frames(this.page);
    }
    await this.hold([]);
  }

  /** Walks on, through any battle on the way. */
  async beatWhoeverComes(walk: () => Promise<void>) {
    const { page } = this;
    for (await walk(); (await stateOf(page)).activity.kind !== 'exploring'; await walk()) {
      await nextOrders(page);
      await setBattleSpeed(page, 'Instant');
      await fight(page, byKeyboard);
      await button(page, 'Next').click();
      await button(page, 'Continue').click();
    }
  }

  async goTo(map: string) {
    await this.walkAt(({ door }) => door?.map === map);
    await expect.poll(async () => (await stateOf(this.page)).map).toBe(map);
    await reach(this.page, 'explore');
  }

  /** Walks up to something, and answers its prompt. */
  async use(test: (entity: Placed) => unknown, prompt: string) {
    const { solid = 0 } = find(await stateOf(this.page), test);
    for (
      await this.walkAt(test, solid + 18);
      !(await button(this.page, prompt).isVisible());
      await this.walkAt(test, solid + 18)
    ) {
      // Something else is nearer to where the leader looks, so turn to this.
      const state = await stateOf(this.page);
      await this.hold(keysFor(subtract(find(state, test).position, state.party[0].position)));
      await this.hold([]);
      await frames(this.page, 2);
    }
    await (this.pad ? this.pad.press('a') : this.page.keyboard.press('KeyE'));
  }

  private async hold(keys: string[]) {
    if (this.pad) await this.pad.hold(...FACINGS.filter((way) => keys.includes(CROSSES.keys[way])));
    else {
      for (const key of this.held.filter((it) => !keys.includes(it))) await this.page.keyboard.up(key);
      for (const key of keys.filter((it) => !this.held.includes(it))) await this.page.keyboard.down(key);
    }
    this.held = keys;
  }
}

/** Presses Enter through a conversation, which takes the first of any choices. */
export async function hearOut(page: Page) {
  const dialogue = page.getByRole('dialog', { name: 'Dialogue' });
  await dialogue.waitFor();
  while (await dialogue.isVisible()) await page.keyboard.press('Enter');
}
