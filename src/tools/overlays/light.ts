import { cellsIn } from '../../rules/combat/field.ts';
import { isLit } from '../../rules/combat/light.ts';
import { touch } from '../../rules/world/solid.ts';
import type { Figure } from '../../stage/scenes/sketch-scene.ts';
import { cellsInView, INKS, washOver, type Sight } from './sight.ts';

/** How far each light reaches, and which tiles the rules count as dark, which the picture's soft edges do not say. */
export function lightFigures(sight: Sight): Figure[] {
  const { world, view, battle, isDark } = sight;
  const lights = sight.lights.filter(({ position: { x, y }, radius }) =>
    touch({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, view),
  );
  const dark = battle
    ? cellsIn(battle.field.area).filter((cell) => !isLit(battle, cell))
    : cellsIn(cellsInView(sight)).filter((cell) => !world.isLit(world.terrain.centreOf(cell), lights, isDark));
  return [
    ...dark.map((cell) => washOver(world, cell, INKS.violet, 0.3)),
    ...lights.map(({ position, radius }): Figure => ({ centre: position, radius, colour: INKS.yellow })),
  ];
}
