import { facingOf, type Facing } from '../../rules/facing.ts';
import { length, type Point } from '../../rules/vector.ts';

/** A worn stick comes to rest well off its centre. */
export const DEAD_ZONE = 0.25;

/** Every change of course is a command, and is recorded, so a trembling thumb must not make one each frame. */
const HEADINGS = 32;
const PACES = [
  { beyond: 0.75, pace: 1 },
  { beyond: 0.5, pace: 0.75 },
  { beyond: DEAD_ZONE, pace: 0.5 },
];

/** A push counts as a press beyond the one, and lasts until it is back within the other. */
const PUSH = { begins: 0.6, ends: 0.4 };

/** Where a stick walks to. Its length is the pace, from 0 to about 1. */
export function walkOf(stick: Point): Point {
  const pace = PACES.find(({ beyond }) => length(stick) > beyond)?.pace ?? 0;
  const turn = (2 * Math.PI) / HEADINGS;
  const angle = Math.round(Math.atan2(stick.y, stick.x) / turn) * turn;
  const tidy = (share: number) => Math.round(share * pace * 1000) / 1000 + 0;
  return { x: tidy(Math.cos(angle)), y: tidy(Math.sin(angle)) };
}

/** Which way a stick is pressed, as if it were a cross of buttons. */
export function wayOf(stick: Point, present: Facing | undefined): Facing | undefined {
  return length(stick) > (present ? PUSH.ends : PUSH.begins) ? facingOf(stick, present) : undefined;
}
