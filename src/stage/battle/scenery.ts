import { standing, type Battle, type Prop } from '../../rules/combat/battle.ts';
import { cellsIn, hasFire, isAflame, surfaceAt, tileAt } from '../../rules/combat/field.ts';
import { FIRELIGHT, glowOf } from '../../rules/combat/light.ts';
import type { Point } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import type { Terrain } from '../../rules/world/terrain.ts';
import { GROUND_ROWS, PROP } from '../kit.ts';
import type { Decal } from '../scenes/overlay-scene.ts';

const FRAME_MS = { fire: 110, water: 320 };
const FRAMES = 4;
const EMBERS_ALPHA = 0.7;

const stepAt = (timeMs: number, frameMs: number, { x, y }: Point) =>
  (Math.floor(timeMs / frameMs) + Math.abs(x * 3 + y * 5)) % FRAMES;

/** What lies on the ground that the map does not show by itself, or that is not as it is in `unlike`. */
export function surfacesOf(battle: Battle, terrain: Terrain, timeMs: number, unlike?: Battle): Decal[] {
  if (battle.ground === unlike?.ground) return [];
  return cellsIn(battle.field.area).flatMap((cell) => {
    const surface = surfaceAt(battle, cell);
    const usual = unlike ? surfaceAt(unlike, cell) : tileAt(battle.field, cell)?.surface;
    if (surface === usual || surface === 'bare' || surface === 'grass') return [];
    const frameMs = isAflame(battle, cell) ? FRAME_MS.fire : surface === 'water' ? FRAME_MS.water : Infinity;
    const place = terrain.centreOf(cell);
    const frameOf = (row: number) => row * FRAMES + stepAt(timeMs, frameMs, cell);
    const decal = { frame: frameOf(GROUND_ROWS[surface]), place, alpha: surface === 'embers' ? EMBERS_ALPHA : 1 };
    // What burns is scorched beneath its flames.
    return isAflame(battle, cell) ? [{ frame: GROUND_ROWS.ash * FRAMES, place, alpha: 1 }, decal] : decal;
  });
}

export const frameOfProp = (prop: Prop, timeMs: number): number =>
  PROP[prop.kind] + (prop.kind !== 'trap' && prop.lit ? 1 + stepAt(timeMs, FRAME_MS.fire, prop.cell) : 0);

/** Every light of the battle's own, at the radius that the rules give it. `placeOf` says where a unit is drawn. */
export function lightsOf(battle: Battle, terrain: Terrain, placeOf: (unit: string, cell: Point) => Point): Light[] {
  const fires = hasFire(battle) ? cellsIn(battle.field.area).filter((cell) => isAflame(battle, cell)) : [];
  const lights = [
    ...standing(battle).map((unit) => ({ position: placeOf(unit.id, unit.cell), radius: glowOf(battle, unit) })),
    ...battle.props.flatMap((it) =>
      it.kind !== 'trap' && it.lit ? { position: terrain.centreOf(it.cell), radius: it.radius } : [],
    ),
    ...fires.map((cell) => ({ position: terrain.centreOf(cell), radius: FIRELIGHT })),
  ];
  // A quarter of a tile more, so that a cell on the very rim is seen to be lit.
  return lights.filter(({ radius }) => radius > 0).map((it) => ({ ...it, radius: (it.radius + 0.25) * terrain.tile }));
}
