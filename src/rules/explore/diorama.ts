import { has, type Placed } from '../entities/entity.ts';
import { seedRandom, type HasRandom } from '../random.ts';
import { populate } from '../world/populate.ts';
import type { World } from '../world/world.ts';
import { roam } from './roam.ts';

/** A map that lives with nobody playing on it, for behind the title. With no game to ask, what comes and goes stays away. */
export class Diorama {
  readonly entities: Placed[];
  private readonly chance: HasRandom = { random: seedRandom(1) };

  constructor(private readonly world: World) {
    this.entities = populate(world).entities.filter(({ when }) => when === undefined);
  }

  tick(): void {
    for (const walker of this.entities.filter(has('roamer'))) roam(this.world.terrain, walker, this.chance);
  }
}
