import { z } from 'zod';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import { lerp, subtract, type Point } from '../vector.ts';

const TICKS_APART = 4;
/** Someone who wanders off for an hour must not fill the store. */
const MOST_TICKS = 10 * 60 * TICKS_PER_SECOND;

/** Where a runner was, and not what they pressed: no change to the map or the rules can send it astray. */
export const ghostSchema = z.object({
  /** Ticks between one place and the next. */
  every: z.int().min(1),
  /** Whole map pixels: x, y, x, y and so on. */
  path: z.array(z.int()),
});

export type Ghost = z.output<typeof ghostSchema>;

const pixelsOf = ({ x, y }: Point) => [Math.round(x) + 0, Math.round(y) + 0];

export const ghostFrom = (start: Point): Ghost => ({ every: TICKS_APART, path: pixelsOf(start) });

export function extendGhost({ every, path }: Ghost, tick: number, place: Point): void {
  if (tick % every === 0 && tick <= MOST_TICKS) path.push(...pixelsOf(place));
}

/** Where it is at a tick, and the step that it is taking. Once it has run its course, it is nowhere. */
export function ghostAt({ every, path }: Ghost, tick: number): { position: Point; step: Point } | undefined {
  const index = Math.floor(tick / every) * 2;
  const [x, y, nextX, nextY] = path.slice(index, index + 4);
  if (x === undefined || y === undefined) return undefined;
  const [from, to] = [
    { x, y },
    { x: nextX ?? x, y: nextY ?? y },
  ];
  return { position: lerp(from, to, (tick % every) / every), step: subtract(to, from) };
}
