import type Phaser from 'phaser';
import type { Colour, TiledMap } from '../../tiled/model.ts';
import { GROUND_DEPTH } from './band.ts';
import { DrawList, type Run } from './draw-list.ts';
import { drawRun } from './draw-run.ts';
import { MapPainter, type MapViewOptions } from './map-painter.ts';
import type { MapTextures } from './map-textures.ts';
import { Strip } from './strip.ts';

export { type Band, GROUND_DEPTH, OVERHEAD_DEPTH } from './band.ts';
export { drawnBounds } from './drawn-bounds.ts';
export type { MapViewOptions } from './map-painter.ts';

/** An actor whose feet are level with a thing's is in front of it. */
const BEHIND_ACTORS = 1 / 256;
/** In canvas pixels: a shaking camera sees this much beyond where it was placed. */
const SHAKE_MARGIN = 16;

/** Draws some bands of a map in a scene, near its main camera. Standing things get their feet's y as their depth. */
export class MapView {
  private readonly painter: MapPainter;
  private readonly list = new DrawList();
  /** One for each depth in view. Spare ones are hidden and used again. */
  private readonly slots: { strip: Strip; runs: Run[] }[] = [];
  private readonly background: Strip | undefined;

  constructor(
    private readonly scene: Phaser.Scene,
    { background }: TiledMap,
    private readonly textures: MapTextures,
    options: MapViewOptions,
  ) {
    this.painter = new MapPainter(textures.art, options);
    if (background && 'bands' in options && options.bands.includes('ground')) {
      this.background = new Strip(scene, (context) => clearTo(context, background)).setDepth(GROUND_DEPTH - 1);
    }
  }

  /** Call each frame, after placing the camera. */
  update(timeMs: number): void {
    const { scrollX, scrollY, width, height, originX, originY, zoom, shakeEffect } = this.scene.cameras.main;
    const margin = shakeEffect.isRunning ? SHAKE_MARGIN : 0;
    const view = {
      x: scrollX + width * originX - (width * originX + margin) / zoom,
      y: scrollY + height * originY - (height * originY + margin) / zoom,
      width: (width + 2 * margin) / zoom,
      height: (height + 2 * margin) / zoom,
    };
    this.textures.smooth = zoom < 1;
    this.painter.paint(this.list, view, zoom, timeMs);

    for (const { runs } of this.slots) runs.length = 0;
    let slot = -1;
    let depth: number | undefined;
    for (const run of this.list.runs) {
      if (run.depth !== depth) slot++;
      depth = run.depth;
      (this.slots[slot] ?? this.addSlot()).runs.push(run);
    }
    for (const { strip, runs } of this.slots) {
      const [first] = runs;
      strip.setVisible(first !== undefined);
      if (first && strip.depth !== first.depth - BEHIND_ACTORS) strip.setDepth(first.depth - BEHIND_ACTORS);
    }
  }

  dispose(): void {
    this.background?.destroy();
    for (const { strip } of this.slots.splice(0)) strip.destroy();
  }

  private addSlot(): { strip: Strip; runs: Run[] } {
    const runs: Run[] = [];
    const strip = new Strip(this.scene, (context) => {
      for (const run of runs) drawRun(context, run, this.list.quads, this.textures);
    });
    const slot = { strip, runs };
    this.slots.push(slot);
    return slot;
  }
}

/** Clearing costs far less than filling a rectangle. */
function clearTo(context: Phaser.Renderer.WebGL.DrawingContext, { r, g, b, a }: Colour): void {
  const overBlack = a / 255 / 255;
  const clearing = context.getClone();
  clearing.setClearColor(r * overBlack, g * overBlack, b * overBlack, 1);
  clearing.setAutoClear(true, false, false);
  clearing.use();
}
