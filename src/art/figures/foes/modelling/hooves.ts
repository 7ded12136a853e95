import type { Pen } from './pen.ts';
import { liftOf, type Pose } from './pose.ts';

export interface Legs {
  height: number;
  /** The radius at the top. */
  girth: number;
  near: string;
  far: string;
  hoof: string;
}

/** From the ground below its hip. A hind leg bends backwards. */
export function leg(pen: Pen, legs: Legs, shades: string, bend: number, reach: number, lift: number): void {
  const { height, girth, hoof } = legs;
  const knee = `${reach * 0.6 + bend + (bend < 0 ? 0 : lift * 0.7)},${height * 0.48 + lift * 0.7}`;
  pen.bone(shades, `0,${height},${girth} ${knee},${Math.max(1, girth * 0.42)} ${reach},${lift + 1},1`);
  pen.stamp(Math.round(reach) - 1, lift + hoof.split('/').length - 1, hoof);
}

/** One side's pair of legs in profile. They trot with the other side's, paw to wind up, and stretch to strike. */
export function trotting(pen: Pen, legs: Legs, pose: Pose, side: 'near' | 'far', hind: number, fore: number): void {
  const { by, step, pass } = pose;
  const way = side === 'near' ? 1 : -1;
  const stride = legs.height / 3.5;
  const lift = (phase: number) => Math.round(Math.max(0, phase) * stride);
  const pawing = by(0, Math.max(0, way), 0.7, 0, 0);
  leg(
    pen.at(hind, 0),
    legs,
    legs[side],
    -stride * 0.7,
    stride * (by(0, 0.3, -1.4, -0.6, 0) - step * way),
    lift(-pass * way),
  );
  leg(pen.at(fore, 0), legs, legs[side], 0, stride * (by(0, 0, 0.8, 0.4, 0.8) + step * way), lift(pass * way + pawing));
}

/** The legs from ahead or behind: the far pair stand higher up the picture. */
export function treading(pen: Pen, legs: Legs, pose: Pose, apart: number): void {
  const lift = (side: number) => Math.round((liftOf(pose, side) * legs.height) / 3.5);
  pen.both((half, side) => leg(half.at(apart + 2, 3), legs, legs.far, 0, 0, lift(-side)));
  pen.both((half, side) => half.edged((near) => leg(near.at(apart, 0), legs, legs.near, -0.01, 0, lift(side))));
}
