import { fileURLToPath } from 'node:url';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { World } from '../../../../src/rules/world/world.ts';
import { Play } from './play.ts';

const files = new DiskSource(fileURLToPath(new URL('../../../..', import.meta.url)));

export const content = await loadContent(files);
export const worlds = await new Atlas(files, content).loadAll();

/** The same maps, with nothing about them worked out yet. */
export const freshWorlds = () =>
  new Map([...content.maps.keys()].map((id) => [id, new World(id, worlds.get(id).map, content)]));

export const playBundled = (options = {}) =>
  new Play({ content, worlds, state: newGame(content, { seed: 1, ...options }) }).arrived();
