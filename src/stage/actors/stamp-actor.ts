import Phaser from 'phaser';
import { add } from '../../rules/vector.ts';
import type { Decal } from '../scenes/overlay-scene.ts';
import type { Stamps } from '../stamps.ts';
import type { Actor } from './actor.ts';

/** In pixels of a sheet's frame, from its bottom up to the feet. */
const FOOT = 4;

export function stampActor(
  stamps: Stamps,
  actor: Actor,
  timeMs: number,
  scale: number,
  depth?: number,
): Phaser.GameObjects.Image {
  const { sheet, position, lean, aside, flashing, alpha } = actor;
  const image = stamps.stamp(
    sheet.key,
    actor.frameAt(timeMs),
    add(position, { x: lean.x + aside, y: lean.y }),
    scale,
    depth,
  );
  image.setDisplayOrigin(image.displayOriginX, sheet.frameHeight - FOOT).setAlpha(alpha);
  return flashing ? image.setTint(0xffffff).setTintMode(Phaser.TintModes.FILL) : image;
}

/** A frame of the kit's `props`. */
export function stampProp(stamps: Stamps, { frame, place, alpha }: Decal, scale: number): Phaser.GameObjects.Image {
  const image = stamps.stamp('props', frame, place, scale).setAlpha(alpha);
  return image.setDisplayOrigin(image.displayOriginX, image.height - FOOT);
}
