import { highest } from '../../../rules/best.ts';
import { standing, unitAt, type Battle } from '../../../rules/combat/battle.ts';
import type { Point } from '../../../rules/vector.ts';
import type { Terrain } from '../../../rules/world/terrain.ts';
import type { BattleStage } from '../../../stage/battle/battle-stage.ts';

/** In tiles, about a figure's feet. */
const BODY = { halfWidth: 0.42, face: 0.85 };

/**
 * The cell that a pointer means. A figure is taller than its cell, so its face counts as the figure, and so does the
 * rest of it wherever the cell behind is of no use. `heightOf` gives a unit's height in tiles.
 */
function pickCell(
  battle: Battle,
  terrain: Terrain,
  place: Point,
  heightOf: (unit: string) => number,
  isOfUse: (cell: Point) => boolean,
): Point {
  const cell = terrain.cellOf(place);
  if (unitAt(battle, cell)) return cell;
  const covering = standing(battle).filter((unit) => {
    const centre = terrain.centreOf(unit.cell);
    const [aside, above] = [Math.abs(place.x - centre.x) / terrain.tile, (centre.y - place.y) / terrain.tile];
    return aside < BODY.halfWidth && above > 0 && (above < BODY.face || (above < heightOf(unit.id) && !isOfUse(cell)));
  });
  return highest(covering, (unit) => unit.cell.y)?.cell ?? cell;
}

/** For a place in the window, by the figures as they are shown. */
export const cellUnder = (stage: BattleStage, place: Point, isOfUse: (cell: Point) => boolean): Point =>
  pickCell(stage.shown, stage.world.terrain, stage.scenes.map.rig.toMap(place), (id) => stage.heightOf(id), isOfUse);
