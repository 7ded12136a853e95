import Phaser from 'phaser';
import { add } from '../../rules/vector.ts';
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
  const { sheet, position, lean, flashing, alpha } = actor;
  const image = stamps.stamp(sheet.key, actor.frameAt(timeMs), add(position, lean), scale, depth);
  image.setDisplayOrigin(image.displayOriginX, sheet.frameHeight - FOOT).setAlpha(alpha);
  return flashing ? image.setTint(0xffffff).setTintMode(Phaser.TintModes.FILL) : image;
}
