import Phaser from 'phaser';
import { loadTexture } from '../../../src/stage/images.ts';
import { MapTextures } from '../../../src/stage/map/map-textures.ts';
import { MapView } from '../../../src/stage/map/map-view.ts';
import type { FileSource } from '../../../src/tiled/files.ts';
import { loadMap } from '../../../src/tiled/load-map.ts';

/** Opens `map.tmj` in the scene, and gives what must be called before each frame. */
type Contender = (scene: Phaser.Scene, files: FileSource) => Promise<() => void>;

export const CONTENDERS = {
  async lanternfall(scene, files) {
    const map = await loadMap(files, 'map.tmj');
    const textures = await MapTextures.load(scene.textures, files, map);
    const view = new MapView(scene, map, textures, { bands: ['ground', 'standing', 'overhead'] });
    return () => view.update(0);
  },

  /** At its leanest: no object for an empty cell, and the parsed JSON is not kept in a cache. */
  async phaser(scene, files) {
    const json = JSON.parse(new TextDecoder().decode(await files.read('map.tmj')));
    await loadTexture(scene.textures, files, { path: 'tiles.png' }, 'tiles');
    const data = Phaser.Tilemaps.Parsers.Tiled.ParseJSONTiled('map', json, true);
    const map = new Phaser.Tilemaps.Tilemap(scene, data);
    const tileset = map.addTilesetImage('tiles');
    for (const { name } of map.layers) map.createLayer(name, tileset);
    return () => {};
  },
} satisfies Record<string, Contender>;
