import type { Content } from '../content/content.ts';
import { World } from '../world/world.ts';
import { buildFloor } from './build-floor.ts';
import { contentOfFloor } from './floor-content.ts';
import type { FloorId } from './floor-id.ts';
import type { Floors } from './floors.ts';
import type { Kit } from './kit.ts';
import { NAMES } from './plan.ts';

export interface LoneBattle {
  /** With the foes scaled to the depth and the party. A game on it starts on the ground. */
  content: Content;
  /** One room, with its Foe. */
  world: World;
  /** Its id in that content. */
  encounter: string;
}

/**
 * The encounter and the ground for a seed, a depth and a party of some size, with no floor about them. At a boss's
 * depth it is the boss. The `start-battle` command begins it.
 */
export function loneBattle(floors: Floors, kit: Kit, floor: FloorId, partySize: number): LoneBattle {
  if (!Number.isInteger(partySize) || partySize < 1) throw new RangeError(`A party cannot have ${partySize} heroes.`);
  const plan = { ...floors.planOf(floor), keys: [] };
  const slot = { x: 0, y: 0, wing: 0, kind: plan.boss ? 'boss' : 'battle' } as const;
  const map = buildFloor(kit, plan, { slots: [slot], links: [] }, 'lone battle');
  const content = { ...contentOfFloor(floors.campaign, plan, partySize), quests: {} };
  return { content, world: new World(map.path, map, content), encounter: plan.boss ? NAMES.boss : NAMES.battle(0) };
}
