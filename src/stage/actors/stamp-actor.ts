import Phaser from 'phaser';
import { add } from '../../rules/vector.ts';
import type { Decal } from '../scenes/overlay-scene.ts';
import type { Stamps } from '../stamps.ts';
import type { Actor } from './actor.ts';
import { FOOT } from './silhouette.ts';

const RIM = { colour: 0xc4b8ff, alpha: 0.6 };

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

/** A pale line round a figure, by which a dark one is told from dark ground. */
export function stampRim(stamps: Stamps, actor: Actor, timeMs: number, scale: number): void {
  const image = stampActor(stamps, actor, timeMs, scale);
  const { frame, displayOriginX, displayOriginY } = image;
  image.setTexture(actor.sheet.rim(), frame.name).setDisplayOrigin(displayOriginX, displayOriginY);
  image.setTint(RIM.colour).setAlpha(RIM.alpha * actor.alpha);
}

/** A frame of the kit's `props`. */
export function stampProp(stamps: Stamps, { frame, place, alpha }: Decal, scale: number): Phaser.GameObjects.Image {
  const image = stamps.stamp('props', frame, place, scale).setAlpha(alpha);
  return image.setDisplayOrigin(image.displayOriginX, image.height - FOOT);
}
