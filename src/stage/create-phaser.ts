import Phaser from 'phaser';

/** Phaser sets the filter of each new texture to what it already is, and uploads all its pixels again to do so. */
function skipIdleFiltering(renderer: Phaser.Renderer.WebGL.WebGLRenderer): void {
  const setFilter = renderer.setTextureFilter.bind(renderer);
  renderer.setTextureFilter = (texture, filter) => {
    const wanted = filter === Phaser.Textures.FilterMode.LINEAR ? renderer.gl.LINEAR : renderer.gl.NEAREST;
    return texture.minFilter === wanted && texture.magFilter === wanted ? renderer : setFilter(texture, filter);
  };
}

/** Boots Phaser as a bare drawing surface: input, audio, loading and scaling are the game's own. */
export function createPhaser(parent: HTMLElement): Promise<Phaser.Game> {
  return new Promise((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      parent,
      width: 480,
      height: 270,
      backgroundColor: '#000000',
      banner: false,
      autoFocus: false,
      render: { pixelArt: true, antialiasGL: false, stencil: false },
      scale: { mode: Phaser.Scale.NONE, expandParent: false },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false, windowEvents: false },
      audio: { noAudio: true },
      callbacks: {
        postBoot: (game) => {
          skipIdleFiltering(game.renderer as Phaser.Renderer.WebGL.WebGLRenderer);
          resolve(game);
        },
      },
    });
  });
}
