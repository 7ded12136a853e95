import type { TiledWorld } from '../../tiled/model.ts';
import type { CompiledStory } from '../dialogue/compile-story.ts';
import type { Assets } from './assets.ts';
import type { GameData } from './schemas.ts';

/** Everything that an author wrote, but for the maps themselves, which load as they are needed. */
export interface Content extends GameData {
  /** Each map's path, by id. */
  maps: ReadonlyMap<string, string>;
  worlds: readonly TiledWorld[];
  assets: Assets;
  story: CompiledStory;
  /** The game's own wording of the interface. */
  strings: Readonly<Partial<Record<string, string>>>;
}

/** For ids that loading has already checked, so a miss is a bug. */
export function defined<T>(table: Readonly<Record<string, T>>, id: string): T {
  const definition = Object.hasOwn(table, id) ? table[id] : undefined;
  if (definition === undefined) throw new Error(`Nothing is defined as "${id}".`);
  return definition;
}

/** A map may be named by its id or by its path. */
export const mapIdOf = ({ maps }: Pick<Content, 'maps'>, name: string): string | undefined =>
  maps.has(name) ? name : [...maps].find(([, path]) => path === name)?.[0];
