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
      topology: manager.renderer.gl.TRIANGLES,
    });
    batch.programManager.setUniform('uPage', 0);
    batch.programManager.setUniform('uBackdrop', BACKDROP_UNIT);
    manager.addNode(name, batch);
    return batch;
  }

  /** Two triangles for each quad. Phaser's strip joins them with four empty ones, which software WebGL pays for. */
  _generateElementIndices(quads: number): ArrayBuffer {
    const indices = new Uint16Array(quads * 6);
    for (let quad = 0; quad < quads; quad++) {
      const first = quad * 4;
      indices.set([first, first + 1, first + 2, first + 2, first + 1, first + 3], quad * 6);
    }
    return indices.buffer;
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
