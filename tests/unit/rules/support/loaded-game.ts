import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { World } from '../../../../src/rules/world/world.ts';
import { Play } from './play.ts';

export async function loadedGame(folder: string) {
  const files = new DiskSource(folder);
  const content = await loadContent(files);
  const worlds = await new Atlas(files, content).loadAll();
  return {
    content,
    worlds,
    /** The same maps, with nothing about them worked out yet. */
    freshWorlds: () => new Map([...content.maps.keys()].map((id) => [id, new World(id, worlds.get(id).map, content)])),
    play: (options = {}) => new Play({ content, worlds, state: newGame(content, { seed: 1, ...options }) }).arrived(),
  };
}
