import type Phaser from 'phaser';
import { createPhaser } from '../../../src/stage/create-phaser.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { CONTENDERS } from './contenders.ts';

const download = async (path: string) => new Uint8Array(await (await fetch(path)).arrayBuffer());

/** Boots Phaser and downloads the files, neither of which is measured. */
async function prepare(contender: keyof typeof CONTENDERS, mapFile: string) {
  const files = new MemoryFiles({ 'map.tmj': await download(mapFile), 'tiles.png': await download('tiles.png') });
  const game = await createPhaser(document.body);
  await new Promise(requestAnimationFrame);
  game.loop.stop();
  let scene = game.scene.add('map', {}, true);
  const { gl } = game.renderer as Phaser.Renderer.WebGL.WebGLRenderer;
  const pixels = new Uint8Array(game.canvas.width * game.canvas.height * 4);
  let beforeFrame = () => {};

  /** Reading a pixel back waits until the GPU has drawn the frame. */
  function drawFrame(x: number, y: number) {
    scene.cameras.main.setScroll(x, y);
    beforeFrame();
    game.step(0, 0);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  }
  drawFrame(0, 0);

  return {
    async open() {
      const start = performance.now();
      beforeFrame = await CONTENDERS[contender](scene, files);
      drawFrame(0, 0);
      return performance.now() - start;
    },

    close() {
      game.scene.remove('map');
      for (const key of game.textures.getTextureKeys()) game.textures.remove(key);
      scene = game.scene.add('map', {}, true);
      beforeFrame = () => {};
      drawFrame(0, 0);
    },

    /** The time of each frame, as the camera crosses the map's first 8,192 pixels diagonally. */
    scroll(frames: number) {
      return Array.from({ length: frames }, (_, frame) => {
        const start = performance.now();
        const along = Math.floor((frame / frames) * 7600);
        drawFrame(along, along);
        return performance.now() - start;
      });
    },

    async fingerprint() {
      drawFrame(1003, 2005);
      gl.readPixels(0, 0, game.canvas.width, game.canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return new Uint8Array(await crypto.subtle.digest('SHA-256', pixels)).join();
    },
  };
}

Object.assign(window, { prepare });
