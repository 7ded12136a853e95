/** A moment of the ten that a creature lives: idle 2, walk 4, strike 3, flinch 1. */
export interface Pose {
  /** How far the body rises: it sinks to breathe, and lifts between steps. */
  bob: number;
  /** Which foot is ahead, from -1 to 1. */
  step: number;
  /** Which foot is off the ground, from -1 to 1. */
  pass: number;
  /** How whatever hangs is swinging, from -1 to 1. */
  sway: number;
  column: number;
  /** Chooses by what the creature is doing. */
  by: <T>(rest: T, windUp: T, strike: T, recover: T, flinch: T) => T;
}

const WIND_UP = 6;

export const POSES: Pose[] = Array.from({ length: 10 }, (_, column) => ({
  bob: [0, -1, 0, 1, 0, 1][column] ?? 0,
  step: [0, 0, 1, 0, -1, 0][column] ?? 0,
  pass: [0, 0, 0, -1, 0, 1][column] ?? 0,
  sway: [0, 1, -1, 0, 1, 0, 1, -1, 0, 1][column] ?? 0,
  column,
  by: (rest, ...acts) => acts[column - WIND_UP] ?? rest,
}));

/** How high the foot on one side is lifted, from 0 to 1, as seen from ahead or behind. */
export const liftOf = ({ step, pass }: Pose, side: number): number => Math.max(0, side * (pass - step * 0.5));

/** The gloam's slanted eye, its inner corner on the left. It flares to strike and screws up when hurt. */
export const glare = ({ by }: Pose): string => by('..Y/YWy', '.YW/WWY', '.YW/YWY', '..Y/YWy', '..o/oo./..o');

/** The same from the side, looking right. */
export const leer = ({ by }: Pose): string => by('Y../yWY', 'WY./YWW', 'WY./YWY', 'Y../yWY', 'o../.oo/o..');
