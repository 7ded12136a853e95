import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { ArtGroup } from './kit/art-file.ts';

const GROUPS: Record<string, () => Promise<ArtGroup>> = {
  scenery: () => import('./scenery/index.ts'),
  rooms: () => import('./scenery/rooms/index.ts'),
  fen: () => import('./scenery/fen/index.ts'),
  fell: () => import('./scenery/fell/index.ts'),
  delve: () => import('./scenery/delve/index.ts'),
  trials: () => import('./trials/index.ts'),
  figures: () => import('./figures/index.ts'),
  interface: () => import('./interface/index.ts'),
  sound: () => import('./sound/index.ts'),
};

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
  const load = GROUPS[name];
  if (!load) {
    console.error(`There is no group "${name}". Choose from: ${Object.keys(GROUPS).join(', ')}.`);
    process.exit(2);
  }
  const files = await (await load()).files();
  for (const { path, bytes } of files) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes);
  }
  console.log(`${name}: ${files.length} files`);
}
