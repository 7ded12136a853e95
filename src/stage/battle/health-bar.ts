import type { Side } from '../../rules/combat/battle.ts';
import type { Point } from '../../rules/vector.ts';
import type { Stamps } from '../stamps.ts';

export interface Bar {
  feet: Point;
  side: Side;
  /** Shares of full health. */
  now: number;
  forecast: number;
}

const WIDTH = 12;
const COLOURS = { frame: 0x1a1626, party: 0x8cc65c, foes: 0xe87d4e, change: 0xfff0a0 };
const BLINK_MS = 260;

/** Under a unit's feet. What the forecast would take or give blinks. */
export function drawBar(stamps: Stamps, { feet, side, now, forecast }: Bar, scale: number, timeMs: number): void {
  const [x, y] = [Math.round(feet.x) - (WIDTH / 2) * scale, Math.round(feet.y) + 2 * scale];
  const fill = (share: number, colour: number) =>
    stamps.rectangle({ x, y }, Math.ceil(share * WIDTH) * scale, 2 * scale, colour);
  stamps.rectangle({ x: x - scale, y: y - scale }, (WIDTH + 2) * scale, 4 * scale, COLOURS.frame);
  if (Math.floor(timeMs / BLINK_MS) % 2 === 0) fill(Math.max(now, forecast), COLOURS.change);
  fill(Math.min(now, forecast), COLOURS[side]);
}
