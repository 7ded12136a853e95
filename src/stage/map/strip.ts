import Phaser from 'phaser';

/** A place in a scene's depth order at which to draw. Unlike a plain `Extern`, it does not break the batch. */
export class Strip extends Phaser.GameObjects.Extern {
  constructor(scene: Phaser.Scene, draw: (context: Phaser.Renderer.WebGL.DrawingContext) => void) {
    super(scene);
    this.addRenderStep((_renderer, _strip, context) => draw(context), 0);
    scene.add.existing(this);
  }
}
