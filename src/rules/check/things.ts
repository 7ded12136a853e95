import { objectFeet } from '../../tiled/geometry.ts';
import type { Placed } from '../entities/entity.ts';
import { verbFor } from '../explore/use-thing.ts';
import { entityIdOf, objectsOf, type PlacedObject } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';

/** An object that the party is meant to get to. */
export interface Thing extends PlacedObject {
  entity: Placed;
}

const USED_CLASSES = new Set(['Person', 'Sign', 'Chest', 'Lamp', 'Brazier', 'Foe', 'Gate', 'Switch']);

export function thingsOf({ id, map, layout }: World): Thing[] {
  // Objects without ids share one, and their entities come in the same order.
  const entities = new Map<string, Placed[]>();
  for (const entity of layout.entities) {
    const objectId = entity.id.replace(/\.\d+$/, '');
    entities.set(objectId, [...(entities.get(objectId) ?? []), entity]);
  }
  return objectsOf(map).flatMap(({ layer, object }) => {
    if (object.className !== 'Door' && !USED_CLASSES.has(object.className)) return [];
    const entity = entities.get(entityIdOf(id, object))?.shift();
    // A lamp that burns from the start may be there only for its light.
    if ((entity?.lamp ?? entity?.brazier) && entity.on) return [];
    if (entity) return (entity.door ?? entity.foe ?? verbFor(entity)) ? { layer, object, entity } : [];
    if (object.className === 'Door') return [];
    // Play leaves out one that is written wrongly, but where it stands can be judged all the same.
    return { layer, object, entity: { id, position: objectFeet(layer, object), facing: 'down', talker: {} } };
  });
}
