import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './run.js';

const PRESETS = ['src/cli/presets.json', 'src/cli/build-constants.ts'];
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
  'scripts/lib/lean-phaser.js',
  ...PRESETS,
];
const COMMAND_FOLDERS = ['cli', 'server', 'framework', 'rules', 'tiled'];
const NODE_ONLY_FOLDERS = ['cli', 'server', 'art'];

/** What can be built: the command, and the client in each preset. */
export const targets = () => ['cli', ...Object.keys(readJson(root, 'src/cli/presets.json'))];

export const outputOf = (target) => (target === 'cli' ? join(root, 'dist/cli') : join(root, 'dist/client', target));

function sourcesOf(target) {
  if (target === 'cli') return COMMAND_FOLDERS.map((name) => `src/${name}`);
  const inBrowser = readdirSync(join(root, 'src')).filter((name) => !NODE_ONLY_FOLDERS.includes(name));
  return ['index.html', 'public/art/ui', 'public/art/icons', ...inBrowser.map((name) => `src/${name}`)];
}

function describe(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(join(root, path)).flatMap((name) => describe(`${path}/${name}`));
}

/** Changes whenever a source of the target is saved, added or removed. It reads no file, so it is cheap. */
export function fingerprintOf(target) {
  const lines = [...SETTINGS, ...sourcesOf(target)].flatMap(describe).sort((a, b) => (a < b ? -1 : 1));
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}
