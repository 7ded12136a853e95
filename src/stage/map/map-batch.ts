import Phaser from 'phaser';
import { fragmentShader, readsBackdrop, VERTEX_SHADER } from './blend-shaders.ts';

type Manager = Phaser.Renderer.WebGL.RenderNodes.RenderNodeManager;

const BACKDROP_UNIT = 1;

/**
 * Batches quads through a shader that does only what a layer needs. Phaser's own chooses among textures and tint
 * modes for every pixel, which is most of a frame where WebGL runs in software.
 */
export class MapBatch extends Phaser.Renderer.WebGL.RenderNodes.BatchHandlerQuad {
  private backdrop: Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper | undefined;

  /** Render nodes last as long as the game, so there is one for each shader, shared by all maps. */
  static for(manager: Manager, blendMode: string): MapBatch {
    const name = `MapBatch-${readsBackdrop(blendMode) ? blendMode : 'plain'}`;
    const known = manager.getNode(name);
    if (known instanceof MapBatch) return known;
    const batch = new MapBatch(manager, {
      name,
      shaderName: name,
      vertexSource: VERTEX_SHADER,
      fragmentSource: fragmentShader(blendMode),
      shaderAdditions: [],
      instancesPerBatch: 4096,
    });
    batch.programManager.setUniform('uPage', 0);
    batch.programManager.setUniform('uBackdrop', BACKDROP_UNIT);
    manager.addNode(name, batch);
    return batch;
  }

  /** Copies what has been drawn so far, for the next quads to blend with. */
  captureBackdrop(context: Phaser.Renderer.WebGL.DrawingContext): void {
    const { renderer } = this.manager;
    const { gl } = renderer;
    this.manager.finishBatch();
    const edge = gl.CLAMP_TO_EDGE;
    this.backdrop ??= renderer.createTexture2D(0, gl.NEAREST, gl.NEAREST, edge, edge, gl.RGB, undefined, 1, 1);
    context.beginDraw();
    renderer.glTextureUnits.bind(this.backdrop, BACKDROP_UNIT);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 0, 0, context.width, context.height, 0);
  }
}
