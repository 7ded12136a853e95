import type { Placed } from '../../entities/entity.ts';
import { entityIdOf, objectsOf, placeOf } from '../../world/read-layout.ts';
import { objectOf } from '../../world/trace.ts';
import type { World } from '../../world/world.ts';
import type { Site } from '../model.ts';

/** An entity as its author knows it: `Chest "strongbox"`, and where it is written. */
export function authorsViewOf({ id, map }: World, entity: Placed): { name: string; site: Site } {
  const wanted = objectOf(entity.id).replace(/\.\d+$/, '');
  const placed = objectsOf(map).find(({ object }) => entityIdOf(id, object) === wanted);
  const { className = 'object', name = '', id: number = 0 } = placed?.object ?? {};
  return {
    name: name === '' ? `${className} (object ${number})` : `${className} "${name}"`,
    site: { file: map.path, place: placed && placeOf(placed) },
  };
}
