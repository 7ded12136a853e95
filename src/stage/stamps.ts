import type Phaser from 'phaser';
import { Pool } from '../framework/pool.ts';
import type { Point } from '../rules/vector.ts';

type Image = Phaser.GameObjects.Image;

/** Draws pictures that last one frame, from a pool: clear, then stamp whatever should be seen. */
export class Stamps {
  private readonly pool: Pool<Image>;
  private readonly shown: Image[] = [];

  constructor(scene: Phaser.Scene) {
    this.pool = new Pool(
      () => scene.add.image(0, 0, '__WHITE'),
      (image) => image.setVisible(false),
    );
  }

  clear(): void {
    for (let image = this.shown.pop(); image; image = this.shown.pop()) this.pool.give(image);
  }

  /** Each is drawn over those before it, unless it is given a depth. */
  stamp(texture: string, frame: number | undefined, { x, y }: Point, scale: number, depth = this.shown.length): Image {
    const image = this.pool.take().setVisible(true);
    // The pool gives its images in the same order each frame, so most have their picture already.
    if (image.texture.key !== texture || Number(image.frame.name) !== frame) image.setTexture(texture, frame);
    image.setScale(scale).setAlpha(1).setRotation(0).setFlipX(false).clearTint();
    // By whole pixels of the picture, since a centre that falls within one smears it.
    image.setDisplayOrigin(Math.floor(image.width / 2), Math.floor(image.height / 2));
    const grain = Math.min(1, scale);
    image.setPosition(Math.round(x / grain) * grain, Math.round(y / grain) * grain);
    if (image.depth !== depth) image.setDepth(depth);
    this.shown.push(image);
    return image;
  }

  rectangle(corner: Point, width: number, height: number, colour: number): Image {
    return this.stamp('__WHITE', undefined, corner, 1)
      .setOrigin(0)
      .setPosition(corner.x, corner.y)
      .setDisplaySize(width, height)
      .setTint(colour);
  }
}
