import { objectFeet } from '../../tiled/geometry.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { highest } from '../best.ts';
import { defined, type Content } from '../content/content.ts';
import type { Delve } from '../content/definitions/delve.ts';
import { FACINGS, STEP } from '../facing.ts';
import { add, distance, type Point } from '../vector.ts';
import { floorFrom, nodePlace, nodeUnder } from '../world/lattice.ts';
import { placeOf } from '../world/read-layout.ts';
import { World } from '../world/world.ts';
import type { Floors } from './floors.ts';
import type { Kit } from './kit.ts';
import { paintFloor } from './paint.ts';
import { hasDelve } from './plan.ts';
import { DOORWAYS, finishedLayersOf, type Room } from './room.ts';

/** In tiles: how near the party must be able to come. */
const REACH: Partial<Record<string, number>> = { Spawn: 0.5, Door: 0.5, Foe: 0.5, Chest: 1.4, Lamp: 1.4, Switch: 1.4 };

/** Throws with all that is wrong with a game's rooms, and with whatever in them could leave a floor unfinishable. */
export async function checkRooms(floors: Floors): Promise<void> {
  const { campaign } = floors;
  if (!hasDelve(campaign)) return;
  const kit = await floors.kit();
  const names = new Set(Object.values(campaign.delve.rooms).flat());
  const problems = [...names].flatMap((name) => walkRoom(defined(kit.rooms, name), kit, campaign));
  if (problems.length > 0) throw new ContentError(problems);
}

/** The room by itself with all four corridors cut, and the place where each of them comes in. */
function openUp(room: Room, kit: Kit, content: Content & { delve: Delve }) {
  const { map, trail, damp, doorways } = room;
  const rock = room.rock.where((x, y) => room.rock.has(x, y));
  const mouths = FACINGS.map((way) => {
    const step = STEP[way];
    let at = doorways[way] ?? step;
    for (; at.x >= 0 && at.y >= 0 && at.x <= rock.width && at.y <= rock.height; at = add(at, step)) {
      for (const side of [-1, 0, 1]) rock.set(at.x + side * step.y, at.y + side * step.x, false);
    }
    return { way, place: { x: (at.x - step.x * 1.5) * map.tileWidth, y: (at.y - step.y * 1.5) * map.tileHeight } };
  });
  const sites = [{ x: 0, y: 0, room, slot: { x: 0, y: 0, wing: 0, kind: 'passage' } as const }];
  const painted = paintFloor(kit, content.delve, { sites, corridors: [], rock, trail, damp }, 0);
  const layers = [...painted, ...finishedLayersOf(map)];
  return { mouths, world: new World(map.path, { ...map, tilesets: kit.tilesets, layers }, content) };
}

function walkRoom(room: Room, kit: Kit, content: Content & { delve: Delve }): Problem[] {
  const { mouths, world } = openUp(room, kit, content);
  const { terrain } = world;
  const floors = mouths.map(({ place }) => {
    const node = nodeUnder(terrain, place);
    return node ? floorFrom(terrain, node, Infinity).map((it) => nodePlace(terrain, it)) : [];
  });
  const widest = highest(floors, ({ length }) => length) ?? [];
  const isNear = (place: Point, tiles: number) => widest.some((it) => distance(it, place) <= tiles * terrain.tile);
  const fault = { severity: 'error', file: room.map.path, cure: 'Clear a way to it.' } as const;
  return [
    ...mouths
      .filter(({ place }) => !isNear(place, 0.5))
      .map(({ way }) => ({ ...fault, message: `The corridor from "${DOORWAYS[way]}" is shut off from the room.` })),
    ...room.objects
      .filter(({ layer, object }) => !isNear(objectFeet(layer, object), REACH[object.className] ?? Infinity))
      .map((it) => ({ ...fault, place: placeOf(it), message: `This ${it.object.className} cannot be reached.` })),
  ];
}
