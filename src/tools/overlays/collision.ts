import type { Battle } from '../../rules/combat/battle.ts';
import { cellsIn, isFloor, stepCost } from '../../rules/combat/field.ts';
import { STEP } from '../../rules/facing.ts';
import { add } from '../../rules/vector.ts';
import { rectOutline, type Solid } from '../../rules/world/solid.ts';
import type { World } from '../../rules/world/world.ts';
import type { Figure } from '../../stage/scenes/sketch-scene.ts';
import { cellsInView, INKS, washOver, type Sight } from './sight.ts';

/** By asking the terrain what a line along each row would meet, so they are the very ones that the rules use. */
function solidsInView(sight: Sight): Solid[] {
  const { terrain } = sight.world;
  const { x, y, width, height } = cellsInView(sight);
  // A tile that reaches into two blocks of the terrain has a solid in each.
  const solids = new Map<string, Solid>();
  const note = (solid: Solid) => {
    const { bounds, points } = solid;
    solids.set(
      [bounds.x, bounds.y, bounds.width, bounds.height, points.length, points[0]?.x, points[0]?.y].join(),
      solid,
    );
    return false;
  };
  for (let row = y; row < y + height; row++) {
    terrain.meets(terrain.centreOf({ x, y: row }), terrain.centreOf({ x: x + width - 1, y: row }), note);
  }
  return [...solids.values()];
}

function onFoot(sight: Sight): Figure[] {
  const { world, party, entities } = sight;
  const solids = solidsInView(sight).map(({ points, closed, opaque, isVoid }): Figure => {
    if (isVoid) return { points, closed, colour: INKS.grey, fill: 0.4, edge: 0 };
    return { points, closed, colour: opaque ? INKS.red : INKS.orange, fill: 0.45 };
  });
  const areas = entities.flatMap(({ door, trigger }): Figure | [] => {
    const points = (door ?? trigger)?.area;
    return points ? { points, closed: true, colour: door ? INKS.blue : INKS.violet, fill: 0.45 } : [];
  });
  const bodies = [...party, ...entities.filter(({ roamer }) => roamer)].map(({ position }): Figure => ({
    centre: position,
    radius: world.terrain.bodyRadius,
    colour: INKS.green,
  }));
  // The art is bright and busy, so it is dimmed.
  const veil = { ...rectOutline(sight.view), colour: INKS.black, fill: 0.35, edge: 0 };
  return [veil, ...solids, ...areas, ...bodies];
}

function onField(world: World, battle: Battle): Figure[] {
  const { terrain } = world;
  const { area } = battle.field;
  const cells = cellsIn(area);
  const barred = cells.filter((cell) => !isFloor(battle, cell)).map((cell) => washOver(world, cell, INKS.red, 0.4));
  const walls = cells.flatMap((cell) =>
    (['right', 'down'] as const).flatMap((way): Figure | [] => {
      const beyond = add(cell, STEP[way]);
      if (!isFloor(battle, cell) || !isFloor(battle, beyond) || stepCost(battle, cell, way) > 0) return [];
      const points = [beyond, add(cell, { x: 1, y: 1 })].map((corner) =>
        terrain.pixelsOf({ ...corner, width: 0, height: 0 }),
      );
      return { points, closed: false, colour: INKS.orange };
    }),
  );
  return [...barred, ...walls, { ...rectOutline(terrain.pixelsOf(area)), colour: INKS.white }];
}

export const collisionFigures = (sight: Sight): Figure[] =>
  sight.battle ? onField(sight.world, sight.battle) : onFoot(sight);
