import type { Battle } from '../../rules/combat/battle.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import type { Point, Rect } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import { rectOutline } from '../../rules/world/solid.ts';
import type { World } from '../../rules/world/world.ts';
import type { Figure } from '../../stage/scenes/sketch-scene.ts';

/** All that an overlay draws from. */
export interface Sight {
  world: World;
  /** In map pixels. */
  view: Rect;
  party: readonly Pick<Placed, 'position' | 'route'>[];
  entities: readonly Placed[];
  trail: readonly Point[];
  lights: readonly Light[];
  isDark: boolean;
  /** The share of its sight that the weather leaves a foe. */
  visibility: number;
  battle?: Battle;
}

export const INKS = {
  red: 0xff4d5e,
  orange: 0xffa640,
  yellow: 0xfff0a0,
  green: 0x7dff7a,
  blue: 0x5ad2ff,
  violet: 0xd58cff,
  grey: 0x8a8aa8,
  black: 0x000000,
  white: 0xffffff,
};

/** The cells that are in view and on the map. */
export function cellsInView({ world: { terrain, map }, view }: Sight): Rect {
  const [first, last] = [view, { x: view.x + view.width, y: view.y + view.height }].map((it) => terrain.cellOf(it));
  const span = (axis: 'x' | 'y', side: 'width' | 'height') => {
    const from = Math.max(first?.[axis] ?? 0, map.bounds[axis]);
    return [from, Math.max(0, Math.min((last?.[axis] ?? 0) + 1, map.bounds[axis] + map.bounds[side]) - from)] as const;
  };
  const [[x, width], [y, height]] = [span('x', 'width'), span('y', 'height')];
  return { x, y, width, height };
}

export const washOver = ({ terrain }: World, cell: Point, colour: number, fill: number): Figure => ({
  ...rectOutline(terrain.pixelsOf({ ...cell, width: 1, height: 1 })),
  colour,
  fill,
  edge: 0,
});
