import { fileURLToPath } from 'node:url';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { newGame } from '../../../../src/rules/state.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { Play } from './play.ts';

const files = new DiskSource(fileURLToPath(new URL('../../../..', import.meta.url)));

export const content = await loadContent(files);
export const freshWorlds = () => new Atlas(files, content).loadAll();
export const worlds = await freshWorlds();

export const playBundled = (options = {}) =>
  new Play({ content, worlds, state: newGame(content, { seed: 1, ...options }) }).arrived();
