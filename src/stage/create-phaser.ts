import Phaser from 'phaser';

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
      callbacks: { postBoot: resolve },
    });
  });
}
