import type { Point } from '../shapes.ts';
import type { View } from '../sheet.ts';
import type { Stance } from './bodies.ts';
import type { Gear, Phase } from './person.ts';

/** Written with the gear hand on the right; the front view is flipped afterwards. */
export interface Pose {
  legs: Stance;
  /** How far the whole figure, then its trunk, then its head have moved. */
  step?: Point;
  trunk?: Point;
  head?: Point;
  /** Each hand, from its shoulder. */
  main: Point;
  off: Point;
  angle?: number;
  phase?: Phase;
  eyesShut?: boolean;
  /** The angles between which a blow has just swept. */
  sweep?: readonly [from: number, to: number];
}

const UP: Point = [0, -1];
const DOWN: Point = [0, 1];

const FACING_STROLL: Pose[] = [
  { legs: 'stand', main: [0, 3], off: [0, 3] },
  { legs: 'stand', head: DOWN, main: [0, 4], off: [0, 4] },
  { legs: 'left', main: [0, 2], off: [1, 4] },
  { legs: 'pass', trunk: UP, main: [0, 3], off: [0, 3] },
  { legs: 'right', main: [-1, 4], off: [0, 2] },
  { legs: 'pass', trunk: UP, main: [0, 3], off: [0, 3] },
];

/** Two frames of idling and four of walking. */
export const STROLL: Record<View, Pose[]> = {
  front: FACING_STROLL,
  back: FACING_STROLL,
  side: [
    { legs: 'stand', main: [0, 3], off: [0, 3] },
    { legs: 'stand', head: DOWN, main: [0, 4], off: [0, 4] },
    { legs: 'left', main: [1, 3], off: [-3, 2] },
    { legs: 'pass', trunk: UP, main: [0, 3], off: [0, 3] },
    { legs: 'right', main: [-1, 3], off: [3, 2] },
    { legs: 'pass', trunk: UP, main: [0, 3], off: [0, 3] },
  ],
};

const strike = (windUp: Pose, blow: Pose, recover: Pose): Pose[] => [
  { ...windUp, phase: 'wind-up' },
  { ...blow, phase: 'blow' },
  { ...recover, phase: 'recover' },
];

export const STRIKE: Record<Gear['use'], Record<View, Pose[]>> = {
  swing: {
    front: strike(
      { legs: 'braced', step: UP, head: [-1, 0], main: [2, -5], off: [1, 2], angle: 20 },
      { legs: 'left', step: DOWN, trunk: DOWN, head: DOWN, main: [-3, 3], off: [-1, 0], angle: 215, sweep: [50, 200] },
      { legs: 'braced', head: DOWN, main: [-1, 4], off: [0, 2], angle: 150 },
    ),
    side: strike(
      { legs: 'braced', step: [-1, 0], trunk: [-1, 0], main: [-7, -3], off: [4, 1], angle: -35 },
      {
        legs: 'braced',
        trunk: [1, 1],
        head: [1, 0],
        main: [3, 2],
        off: [-5, 1],
        angle: 100,
        sweep: [0, 105],
      },
      { legs: 'braced', trunk: DOWN, main: [3, 3], off: [-2, 2], angle: 120 },
    ),
    back: strike(
      { legs: 'braced', step: DOWN, trunk: DOWN, main: [2, 1], off: [0, 1], angle: 135 },
      { legs: 'left', step: UP, head: [-1, 1], main: [2, -6], off: [-1, 3], angle: -5, sweep: [125, 25] },
      { legs: 'braced', step: UP, main: [3, -2], off: [0, 3], angle: 20 },
    ),
  },
  shoot: {
    front: strike(
      { legs: 'braced', step: UP, main: [-4, 6], off: [4, 0], angle: 180 },
      { legs: 'braced', step: [0, -2], main: [-4, 7], off: [-2, -2], angle: 180 },
      { legs: 'stand', main: [-3, 5], off: [0, 2], angle: 180 },
    ),
    side: strike(
      { legs: 'braced', trunk: [-1, 0], main: [8, 1], off: [0, 1], angle: 90 },
      { legs: 'braced', step: [-1, 0], main: [9, 1], off: [-6, -1], angle: 90 },
      { legs: 'stand', main: [7, 2], off: [-2, 2], angle: 90 },
    ),
    back: strike(
      { legs: 'braced', trunk: DOWN, head: [-2, 1], main: [3, -11], off: [-2, 0], angle: 0 },
      { legs: 'braced', step: DOWN, head: [-2, 1], main: [3, -12], off: [-3, 2], angle: 0 },
      { legs: 'stand', main: [3, -6], off: [0, 2], angle: 0 },
    ),
  },
};

export const FLINCH: Record<View, Pose> = {
  front: { legs: 'braced', step: [0, -1], head: [1, 0], main: [2, 0], off: [-2, 0], angle: 25, eyesShut: true },
  side: {
    legs: 'left',
    step: [-1, 0],
    trunk: [-1, 0],
    head: [-2, 0],
    main: [5, 0],
    off: [3, 0],
    angle: 25,
    eyesShut: true,
  },
  back: { legs: 'braced', step: DOWN, head: [-1, 1], main: [2, 0], off: [-2, 0], angle: 25, eyesShut: true },
};

export const SAG: Pose = {
  legs: 'braced',
  trunk: DOWN,
  head: DOWN,
  main: [3, 3],
  off: [0, 4],
  angle: 50,
  eyesShut: true,
};
export const KNEEL: Pose = { ...SAG, legs: 'kneel', trunk: [0, 2], head: [0, 2], angle: 80 };
export const LIMP: Pose = { legs: 'pass', main: [0, 4], off: [1, 4], eyesShut: true };
