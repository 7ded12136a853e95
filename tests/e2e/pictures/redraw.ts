// Has Tiled draw each scene into fixtures/. Run it after changing a scene: npx tsx tests/e2e/pictures/redraw.ts
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { images } from './images.ts';
import { LAYER_SCENES } from './layer-scenes.ts';
import { TILE_SCENES } from './tile-scenes.ts';
import { writeMap } from './tmx.ts';

const folder = await mkdtemp(join(tmpdir(), 'lanternfall-'));
try {
  for (const { name, map, twin = map } of [...TILE_SCENES, ...LAYER_SCENES]) {
    const picture = fileURLToPath(new URL(`fixtures/${name}.png`, import.meta.url));
    execFileSync('tmxrasterizer', ['--no-smoothing', await writeMap(folder, twin, images()), picture], {
      env: { QT_QPA_PLATFORM: 'offscreen', ...process.env },
    });
  }
} finally {
  await rm(folder, { recursive: true });
}
