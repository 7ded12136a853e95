import { objectFeet } from '../../tiled/geometry.ts';
import type { Problem } from '../../tiled/problem.ts';
import { suggest } from '../content/suggest.ts';
import type { Destination } from '../state.ts';
import { same } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';
import { objectsOf, placeOf, type PlacedObject } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';
import type { Remark } from './check-properties.ts';

/** Those whose properties are wrong too, which play leaves out. */
const spawnsOf = ({ map }: World): PlacedObject[] =>
  objectsOf(map).filter(({ object }) => object.className === 'Spawn');

export function* checkSpawns(world: World): Generator<Problem> {
  const firstNamed = new Map<string, PlacedObject>();
  for (const placed of spawnsOf(world)) {
    const { layer, object } = placed;
    const here = { severity: 'error', file: world.map.path, place: placeOf(placed) } as const;
    const twin = firstNamed.get(object.name);
    if (twin) {
      const message = `Another Spawn is named "${object.name}" too: ${placeOf(twin)}.`;
      yield { ...here, message, cure: 'Rename one.' };
    } else firstNamed.set(object.name, placed);

    // One that only grazes a wall is moved clear of it in play, and nobody can tell.
    const standing = object.shape.kind === 'tile' ? world.layout.spawns.get(object.name)?.position : undefined;
    const place = standing ?? objectFeet(layer, object);
    const contact = world.terrain.contact(place);
    if (contact && (same(contact, place) || !nearestFloor(world.terrain, place))) {
      yield { ...here, message: 'This Spawn is inside a wall, or off the floor.', cure: 'Move it onto open ground.' };
    }
  }
}

/** What is wrong with the spawn that a door or the game's start names. */
export function checkArrival(
  world: World,
  { spawn = 'start' }: Destination,
): (Remark & Pick<Problem, 'severity'>) | undefined {
  const names = spawnsOf(world).map(({ object }) => object.name);
  if (names.includes(spawn)) return undefined;
  const lack = `There is no Spawn named "${spawn}" in ${world.map.path}`;
  if (spawn !== 'start') return { severity: 'error', message: `${lack}.`, cure: suggest(spawn, names) };
  const cure = names.length > 0 ? suggest(spawn, names) : 'Add one.';
  return { severity: 'warning', message: `${lack}, so the game guesses where to arrive.`, cure };
}
