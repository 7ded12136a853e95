import { dot, normalise, subtract, type Point } from './vector.ts';

export const FACINGS = ['down', 'left', 'right', 'up'] as const;
export type Facing = (typeof FACINGS)[number];

export const STEP: Readonly<Record<Facing, Point>> = {
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
};

/** The nearest facing to a direction. Near a diagonal the present one is kept if it fits, so that it does not flicker. */
export function facingOf({ x, y }: Point, present: Facing = 'down'): Facing {
  if (x === 0 && y === 0) return present;
  const across = x < 0 ? 'left' : 'right';
  const along = y < 0 ? 'up' : 'down';
  const lean = Math.abs(x) * (present === across ? 1.2 : 1) - Math.abs(y) * (present === along ? 1.2 : 1);
  return lean >= 0 ? across : along;
}

export const facingToward = (from: Point, to: Point, present?: Facing): Facing => facingOf(subtract(to, from), present);

/** Whether a place is well behind someone, where they cannot see it. */
export function isBehind({ position, facing }: { position: Point; facing: Facing }, place: Point): boolean {
  return dot(normalise(subtract(place, position)), STEP[facing]) < -0.4;
}
