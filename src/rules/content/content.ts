import type { TiledWorld } from '../../tiled/model.ts';
import type { CompiledStory } from '../dialogue/compile-story.ts';
import type { Assets } from './assets.ts';
import type { Strings } from './languages/strings-schema.ts';
import type { GameData } from './schemas.ts';

/** Everything that an author wrote, but for the maps themselves, which load as they are needed. */
export interface Content extends GameData {
  /** Each map's path, by id. */
  maps: ReadonlyMap<string, string>;
  /** The path of each of the Delve's rooms, by name. They are not among the maps. */
  rooms?: ReadonlyMap<string, string>;
  /** The id of each map that a pack replaces or removes, by the path that it had. */
  formerMaps?: ReadonlyMap<string, string>;
  /** The file of the pack that removes something, by its table and id: `items whetstone`, `maps cave`. */
  removals?: ReadonlyMap<string, string>;
  worlds: readonly TiledWorld[];
  assets: Assets;
  story: CompiledStory;
  /** By their tags. */
  languages: Readonly<Partial<Record<string, Strings>>>;
}

/** For ids that loading has already checked, so a miss is a bug. */
export function defined<T>(table: Readonly<Record<string, T>>, id: string): T {
  const definition = Object.hasOwn(table, id) ? table[id] : undefined;
  if (definition === undefined) throw new Error(`Nothing is defined as "${id}".`);
  return definition;
}

/** A map may be named by its id, by its path, or by the path of one that it replaces. */
export function mapIdOf({ maps, formerMaps }: Pick<Content, 'maps' | 'formerMaps'>, name: string): string | undefined {
  const id = formerMaps?.get(name) ?? name;
  return maps.has(id) ? id : [...maps].find(([, path]) => path === name)?.[0];
}
