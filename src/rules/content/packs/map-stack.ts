import type { TiledWorld } from '../../../tiled/model.ts';
import { stemOf } from '../assets.ts';
import type { ProblemList } from '../problem-list.ts';
import { suggest } from '../suggest.ts';
import { collision, type Claim } from './collision.ts';
import { packOf } from './folders.ts';
import type { Pack } from './read-packs.ts';

/** The maps and worlds of a game, as each layer in turn adds to them, replaces them and removes them. */
export class MapStack {
  /** Each map's path, by id. */
  readonly maps = new Map<string, string>();
  /** The ids of those that were replaced or removed, by path. */
  readonly former = new Map<string, string>();
  /** The file that removes each, by id. */
  readonly removed = new Map<string, string>();
  worlds: string[] = [];
  private readonly claims = new Map<string, Claim>();

  constructor(private readonly problems: ProblemList) {}

  addMap(id: string, file: string): void {
    const other = this.maps.get(id);
    if (other !== undefined && packOf(other) === packOf(file)) {
      this.problems.add({ severity: 'error', file, message: `${other} has the id "${id}" too.`, cure: 'Rename one.' });
      return;
    }
    this.claim(id, { verb: 'has', file });
    this.maps.set(id, file);
    this.removed.delete(id);
  }

  removeFor({ manifest, removesMaps }: Pack): void {
    removesMaps.forEach((id, index) => {
      const idle = manifest?.problemAt(['removesMaps', index], `There is no map "${id}" to remove.`);
      if (!idle || this.removed.has(id)) return;
      if (!this.maps.has(id)) {
        this.problems.add({ ...idle, severity: 'warning', cure: suggest(id, this.maps.keys()) });
        return;
      }
      this.claim(id, { verb: 'removes', file: idle.file, place: idle.place });
      this.maps.delete(id);
      this.removed.set(id, idle.file);
    });
  }

  /** It takes the place of those of its name in the layers beneath. */
  addWorld(file: string): void {
    const replaced = this.worlds.filter((it) => stemOf(it) === stemOf(file) && packOf(it) !== packOf(file));
    for (const other of replaced) {
      this.problems.add(
        ...collision(`the world "${stemOf(file)}"`, { verb: 'has', file: other }, { verb: 'has', file }),
      );
    }
    this.worlds = [...this.worlds.filter((it) => !replaced.includes(it)), file];
  }

  /** A world with each replacement where the map that it replaces lay, and without the maps that are removed. */
  updated(world: TiledWorld): TiledWorld {
    const maps = world.maps.flatMap((placed) => {
      const id = this.former.get(placed.path);
      const path = id === undefined ? placed.path : this.maps.get(id);
      return path === undefined ? [] : { ...placed, path };
    });
    return { ...world, maps };
  }

  private claim(id: string, claim: Claim): void {
    const [earlier, path] = [this.claims.get(id), this.maps.get(id)];
    if (earlier) this.problems.add(...collision(`the map "${id}"`, earlier, claim));
    if (path !== undefined) this.former.set(path, id);
    this.claims.set(id, claim);
  }
}
