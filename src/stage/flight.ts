import { add, clamp, distance, lerp, scale, type Point } from '../rules/vector.ts';
import { ease } from './rig.ts';

/** Shares of the whole way. The camera looks at the mean of these places, which rounds each corner. */
const SPREAD = [-0.04, -0.03, -0.02, -0.01, 0, 0.01, 0.02, 0.03, 0.04];

function placeAlong(path: readonly Point[], share: number): Point {
  const legs = path.slice(1).map((to, index) => ({ from: path[index] ?? to, to }));
  let left = clamp(share, 0, 1) * legs.reduce((sum, { from, to }) => sum + distance(from, to), 0);
  for (const { from, to } of legs) {
    if (left < distance(from, to)) return lerp(from, to, left / distance(from, to));
    left -= distance(from, to);
  }
  return path.at(-1) ?? { x: 0, y: 0 };
}

/** Where a camera that flies along a path looks, as its time goes from 0 to 1. It sets off and lands gently. */
export function flightAt(path: readonly Point[], progress: number): Point {
  const time = clamp(progress, 0, 1);
  const share = (time + ease(time)) / 2;
  return scale(SPREAD.map((offset) => placeAlong(path, share + offset)).reduce(add), 1 / SPREAD.length);
}
