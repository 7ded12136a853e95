import { DenseCells } from '../../tiled/data/dense-cells.ts';
import { ALL_CORNERS } from '../../tiled/load-wang-sets.ts';
import type { TileLayer } from '../../tiled/model.ts';
import { PLAIN_LAYER } from '../../tiled/plain-layer.ts';
import { gidOf } from '../../tiled/write-map.ts';
import type { Delve } from '../content/definitions/delve.ts';
import { grainAt } from './chance.ts';
import type { Digging } from './dig.ts';
import type { Kit } from './kit.ts';
import type { Paint } from './room.ts';

/** A floor's tile layers, bottom first. The rock is painted whole through its Wang sets, so no seam can show. */
export function paintFloor(kit: Kit, delve: Delve, digging: Digging, salt: number): TileLayer[] {
  const { rock, trail, damp } = digging;
  const { width, height } = rock;
  const bounds = { x: 0, y: 0, width, height };
  // A wall is seen from the south: its top is the rock that has a wall's height of rock below it.
  const top = rock.where((x, y) => {
    for (let down = 0; down <= delve.rock.height; down++) if (!rock.has(x, y + down)) return false;
    return true;
  });
  const isBuried = (x: number, y: number) =>
    top.has(x - 1, y) && top.has(x + 1, y) && top.has(x, y - 1) && top.has(x, y + 1) && top.has(x, y);
  const face = rock.where((x, y) => rock.has(x, y) && !(isBuried(x, y) && isBuried(x, y + 1)));
  const inSight: number[] = [];
  for (let index = 0; index < width * height; index++) {
    if (top.of(index % width, Math.floor(index / width)) !== ALL_CORNERS) inSight.push(index);
  }
  const firstGid = kit.tilesets.find(({ tileset }) => tileset.path === kit.rock.path)?.firstGid ?? 1;

  const painted = (paint: Paint, cornersAt: (x: number, y: number) => number): TileLayer => {
    const choices = Array.from({ length: ALL_CORNERS + 1 }, (): number[] => []);
    for (const [id, corners] of kit.rock.sets[paint]) if (corners > 0) choices[corners]?.push(firstGid + id);
    const gids = new Uint32Array(width * height);
    // Nothing is painted under solid rock, so most of a floor is only ever visited for its tops.
    for (const index of paint === 'top' ? gids.keys() : inSight) {
      const x = index % width;
      const y = (index - x) / width;
      const fitting = choices[cornersAt(x, y)];
      if (fitting?.length) gids[index] = fitting[grainAt(x, y, salt) % fitting.length] ?? 0;
    }
    return { ...PLAIN_LAYER, kind: 'tiles', name: delve.rock[paint], cells: new DenseCells(bounds, gids) };
  };
  return [
    painted('floor', () => ALL_CORNERS),
    painted('trail', (x, y) => trail.of(x, y)),
    painted('damp', (x, y) => damp.of(x, y)),
    ...copiedLayers(kit, digging, true),
    painted('face', (x, y) => face.of(x, y)),
    painted('top', (x, y) => top.of(x, y)),
    ...copiedLayers(kit, digging, false),
  ];
}

/** The rooms' own tiles. Layers of one name become one, and each room's keep their order as far as they agree. */
function copiedLayers(kit: Kit, { sites, rock: { width, height } }: Digging, underWalls: boolean): TileLayer[] {
  const merged: { layer: TileLayer; gids: Uint32Array; isUsed: boolean }[] = [];
  for (const site of sites) {
    let below = -1;
    for (const { layer, tiles } of site.room.layers.filter(({ isUnderWalls }) => isUnderWalls === underWalls)) {
      const known = merged.find((it) => it.layer.name === layer.name);
      const target = known ?? { layer, gids: new Uint32Array(width * height), isUsed: false };
      if (!known) merged.splice(below + 1, 0, target);
      below = merged.indexOf(target);
      target.isUsed ||= tiles.length > 0;
      for (const { x, y, tile } of tiles) target.gids[(site.y + y) * width + site.x + x] = gidOf(kit, tile);
    }
  }
  return merged
    .filter(({ isUsed }) => isUsed)
    .map(({ layer, gids }) => ({ ...layer, groups: [], cells: new DenseCells({ x: 0, y: 0, width, height }, gids) }));
}
