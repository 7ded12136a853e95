import type { Placed } from '../../rules/entities/entity.ts';
import { entityIdOf, objectsOf } from '../../rules/world/read-layout.ts';
import type { World } from '../../rules/world/world.ts';
import type { MapObject } from '../../tiled/model.ts';

/** Which of a map's objects are not to be drawn just now, because what they stand for is away. */
export class Absences {
  /** Those that come and go, with the ids of their entities. */
  private readonly comers = new Map<MapObject, string>();
  private present: ReadonlySet<string> = new Set();

  constructor({ id, map, layout }: World) {
    const conditional = new Set(layout.entities.filter(({ when }) => when !== undefined).map((it) => it.id));
    for (const { object } of objectsOf(map)) {
      if (conditional.has(entityIdOf(id, object))) this.comers.set(object, entityIdOf(id, object));
    }
  }

  callRoll(present: readonly Pick<Placed, 'id'>[]): void {
    this.present = new Set(present.map(({ id }) => id));
  }

  has(object: MapObject): boolean {
    const id = this.comers.get(object);
    return id !== undefined && !this.present.has(id);
  }
}
