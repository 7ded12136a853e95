import Phaser from 'phaser';
import type { Disposable } from '../../framework/scope.ts';
import type { Rect } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import type { Colour } from '../../tiled/model.ts';
import { addTexture, patchTexture } from '../images.ts';
import { MapBatch } from '../map/map-batch.ts';
import { Strip } from '../map/strip.ts';
import { LightMap } from './light-map.ts';

const UNTINTED = 0xffffffff;

/** Multiplies what lies beneath it by a light map. It covers every pixel, so it is drawn by the map's cheap shader. */
export class Dark implements Disposable {
  private readonly key = Phaser.Utils.String.UUID();
  private readonly lightMap = new LightMap();
  private readonly strip: Strip;
  private texture: Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper | null | undefined;

  constructor(
    scene: Phaser.Scene,
    private readonly textures: Phaser.Textures.TextureManager,
  ) {
    this.strip = new Strip(scene, (context) => this.draw(context));
  }

  /** In full day there is no ambient colour, and nothing to draw. */
  update(view: Rect, ambient: Colour | undefined, lights: readonly Light[]): void {
    const { lightMap, texture } = this;
    const { pen } = lightMap;
    this.strip.setVisible(ambient !== undefined);
    const patch = ambient && lightMap.paint(view, ambient, lights);
    if (!patch) return;
    if (texture?.width === pen.canvas.width && texture.height === pen.canvas.height) {
      patchTexture(texture, pen.getImageData(patch.x, patch.y, patch.width, patch.height), patch);
    } else this.texture = addTexture(this.textures, this.key, pen.canvas).source[0]?.glTexture;
  }

  dispose(): void {
    if (this.texture) this.textures.remove(this.key);
  }

  private draw(base: Phaser.Renderer.WebGL.DrawingContext): void {
    if (!base.camera || !this.texture) return;
    const { x, y, width, height } = this.lightMap.area;
    const matrix = base.camera.getViewMatrix(!base.useCanvas);
    const [left, top] = [matrix.getX(x, y), matrix.getY(x, y)];
    const [right, bottom] = [matrix.getX(x + width, y + height), matrix.getY(x + width, y + height)];
    const context = base.getClone();
    context.setBlendMode(Phaser.BlendModes.MULTIPLY);
    context.use();
    // prettier-ignore
    MapBatch.for(base.renderer.renderNodes, 'multiply').batch(
      context, this.texture,
      left, top, left, bottom, right, top, right, bottom,
      0, 1, 1, -1,
      Phaser.TintModes.MULTIPLY, UNTINTED, UNTINTED, UNTINTED, UNTINTED, { multiTexturing: false },
    );
    context.release();
  }
}
