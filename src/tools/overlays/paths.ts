import { activeUnit, type Battle } from '../../rules/combat/battle.ts';
import { standsOf } from '../../rules/combat/plans.ts';
import type { Point } from '../../rules/vector.ts';
import { rectOutline } from '../../rules/world/solid.ts';
import type { World } from '../../rules/world/world.ts';
import type { Figure } from '../../stage/scenes/sketch-scene.ts';
import { INKS, type Sight } from './sight.ts';

function dotAt({ terrain: { unit } }: World, { x, y }: Point, colour: number): Figure {
  return { ...rectOutline({ x: x - unit, y: y - unit, width: 2 * unit, height: 2 * unit }), colour, fill: 1 };
}

function onFoot({ world, party, entities, trail, visibility }: Sight): Figure[] {
  const ranges = entities.flatMap(({ roamer }): Figure | [] =>
    roamer?.range ? { centre: roamer.home, radius: roamer.range, colour: INKS.blue, fill: 0.12 } : [],
  );
  const sights = entities.flatMap(({ foe, position }): Figure | [] =>
    foe ? { centre: position, radius: foe.sight * visibility, colour: INKS.red, fill: foe.chasing ? 0.2 : 0 } : [],
  );
  const routes = [...party, ...entities].flatMap(({ position, route }, index): Figure[] => {
    const colour = index < party.length ? INKS.green : INKS.yellow;
    if (!route) return [];
    return [{ points: [position, ...route], closed: false, colour }, ...route.map((it) => dotAt(world, it, colour))];
  });
  return [...ranges, ...sights, { points: trail, closed: false, colour: INKS.white, edge: 0.7 }, ...routes];
}

/** The cheapest way to each cell that whoever has the turn can still walk to. */
function onField(world: World, battle: Battle): Figure[] {
  if (battle.outcome || battle.placing) return [];
  const colour = activeUnit(battle).side === 'party' ? INKS.green : INKS.yellow;
  return standsOf(battle).flatMap(({ cell, from }): Figure[] => {
    const place = world.terrain.centreOf(cell);
    const points = [world.terrain.centreOf(from?.cell ?? cell), place];
    return [...(from ? [{ points, closed: false, colour }] : []), dotAt(world, place, colour)];
  });
}

export const pathFigures = (sight: Sight): Figure[] =>
  sight.battle ? onField(sight.world, sight.battle) : onFoot(sight);
