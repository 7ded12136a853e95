import Phaser from 'phaser';
import { GROUND_DEPTH, OVERHEAD_DEPTH } from './band.ts';
import { readsBackdrop } from './blend-shaders.ts';
import type { Quad, Run } from './draw-list.ts';
import { MapBatch } from './map-batch.ts';
import type { MapTextures } from './map-textures.ts';

type Context = Phaser.Renderer.WebGL.DrawingContext;
type Batch = Phaser.Renderer.WebGL.RenderNodes.BatchHandlerQuad;

const GPU_BLEND_MODES = new Map([
  ['add', Phaser.BlendModes.ADD],
  ['multiply', Phaser.BlendModes.MULTIPLY],
  ['screen', Phaser.BlendModes.SCREEN],
]);

/** Sends a run's quads to the GPU. */
export function drawRun(base: Context, run: Run, quads: readonly Quad[], textures: MapTextures): void {
  const nodes = base.renderer.renderNodes;
  const gpuMode = GPU_BLEND_MODES.get(run.blendMode);
  const context = gpuMode === undefined ? base : base.getClone();
  if (gpuMode !== undefined) {
    context.setBlendMode(gpuMode);
    context.use();
  }

  const standing = run.depth !== GROUND_DEPTH && run.depth !== OVERHEAD_DEPTH;
  if (standing && !run.tinted && !readsBackdrop(run.blendMode)) {
    // These alternate with the actors, and share their batch so that each change is not a draw call.
    submit(nodes.getNode('BatchHandlerQuad') as Batch, context, run, quads, textures);
  } else {
    const batch = MapBatch.for(nodes, run.blendMode);
    if (readsBackdrop(run.blendMode)) batch.captureBackdrop(context);
    submit(batch, context, run, quads, textures);
  }
  if (context !== base) context.release();
}

function submit(batch: Batch, context: Context, run: Run, quads: readonly Quad[], textures: MapTextures): void {
  if (!context.camera) return;
  const { a, b, c, d, e, f } = context.camera.getViewMatrix(!context.useCanvas);
  const options = { multiTexturing: !(batch instanceof MapBatch) };
  // Sampling stays this far inside a picture, so that its neighbours in the atlas never show at its edges.
  const inset = textures.smooth ? 0.5 : 1 / 128;

  for (let index = run.start; index < run.end; index++) {
    const quad = quads[index];
    const texture = quad && textures.pages[quad.patch.page]?.source[0]?.glTexture;
    if (!texture) continue;
    const { placement, tint } = quad;
    const { share, source } = quad.patch;
    const { across, down } = placement;
    const mapX = quad.x + placement.x + across.x * share.x + down.x * share.y;
    const mapY = quad.y + placement.y + across.y * share.x + down.y * share.y;
    const x = a * mapX + c * mapY + e;
    const y = b * mapX + d * mapY + f;
    const acrossX = (a * across.x + c * across.y) * share.width;
    const acrossY = (b * across.x + d * across.y) * share.width;
    const downX = (a * down.x + c * down.y) * share.height;
    const downY = (b * down.x + d * down.y) * share.height;
    // prettier-ignore
    batch.batch(
      context, texture,
      x, y, x + downX, y + downY, x + acrossX, y + acrossY, x + acrossX + downX, y + acrossY + downY,
      (source.x + inset) / texture.width, 1 - (source.y + inset) / texture.height,
      (source.width - 2 * inset) / texture.width, -(source.height - 2 * inset) / texture.height,
      Phaser.TintModes.MULTIPLY, tint, tint, tint, tint, options,
    );
  }
}
