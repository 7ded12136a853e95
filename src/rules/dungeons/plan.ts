import type { Content } from '../content/content.ts';
import type { Delve, Growing, RoomKind, Theme } from '../content/definitions/delve.ts';
import { chanceFor, draw, nth } from './chance.ts';
import type { FloorId } from './floor-id.ts';

/** What a floor holds, before it has a shape. */
export interface Plan extends FloorId {
  delve: Delve;
  theme: Theme;
  /** The rooms that the author listed for each. */
  wings: RoomKind[][];
  /** That of the gate out of each wing but the last. */
  keys: Delve['keys'];
  boss?: NonNullable<Delve['bosses']> & { foe: string };
}

/** The names by which a floor's objects, goals and battles know each other. */
export const NAMES = {
  stairs: 'stairs',
  boss: 'delve-boss',
  key: (wing: number) => `key-${wing + 1}`,
  battle: (index: number) => `delve-${index + 1}`,
};

export const hasDelve = (content: Content): content is Content & { delve: Delve } =>
  (content.delve?.themes.length ?? 0) > 0;

export const grownTo = ({ first, each, most = Infinity }: Growing, depth: number): number =>
  Math.min(most, first + each * (depth - 1));

function themeAt({ themes }: Delve, depth: number): Theme {
  let left = (depth - 1) % themes.reduce((sum, { floors }) => sum + floors, 0);
  const index = themes.findIndex(({ floors }) => (left -= floors) < 0);
  return nth(themes, index);
}

export function planFloor(delve: Delve, floor: FloorId): Plan {
  const { depth } = floor;
  const { bosses, plans, keys } = delve;
  const boss = bosses && depth % bosses.every === 0 ? bosses : undefined;
  const open = plans.filter(({ from, to = depth }) => from <= depth && depth <= to);
  const { wings } = boss ?? draw(chanceFor(floor, 'plan'), open);
  return {
    ...floor,
    delve,
    theme: themeAt(delve, depth),
    wings,
    keys: keys.slice(0, wings.length - 1),
    boss: boss && { ...boss, foe: nth(boss.foes, depth / boss.every - 1) },
  };
}
