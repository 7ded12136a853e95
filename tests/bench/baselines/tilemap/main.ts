import { createPhaser } from '../../../../src/stage/create-phaser.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { CONTENDERS } from '../../page/contenders.ts';

const download = async (path: string) => new Uint8Array(await (await fetch(path)).arrayBuffer());

const game = await createPhaser(document.body);

/** Fetches the map, and shows it in a new scene in place of the last, with a camera that sways. */
async function openMap() {
  const [map, tiles] = await Promise.all(['map.tmj', 'tiles.png'].map(download));
  if (game.scene.getScene('map')) game.scene.remove('map');
  await new Promise(requestAnimationFrame);
  const scene = game.scene.add('map', {}, true);
  await CONTENDERS.phaser(scene, new MemoryFiles({ 'map.tmj': map, 'tiles.png': tiles }));
  scene.events.on('update', (ms: number) => scene.cameras.main.setScroll(Math.round(60 + 60 * Math.sin(ms / 700)), 40));
  await new Promise((resolve) => game.events.once('postrender', resolve));
}

await openMap();
Object.assign(window, { openMap });
document.body.dataset.state = 'explore';
