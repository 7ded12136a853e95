import type { Unit } from '../../rules/combat/battle.ts';
import type { Point } from '../../rules/vector.ts';
import { stampText } from '../effects.ts';
import { MARK } from '../kit.ts';
import type { Stamps } from '../stamps.ts';

/** What is drawn about a fighter: its health, its letter, its statuses, and what the forecast has in store for it. */
export interface Badge extends Pick<Unit, 'side' | 'letter' | 'part' | 'health'> {
  feet: Point;
  full: number;
  foreseen: number;
  /** Frames of `signs`. One that is only foreseen blinks. */
  signs: { frame: number; isForeseen: boolean }[];
}

const WIDTH = 12;
const COLOURS = { frame: 0x1a1626, party: 0x8cc65c, foes: 0xe87d4e, change: 0xfff0a0, letter: 0xece8dc };
const BLINK_MS = 260;
const CHEST = 5;
const SIGN_SPACING = 7;

export function drawBadge(stamps: Stamps, badge: Badge, scale: number, timeMs: number): void {
  const { feet, side, letter, part, health, full, foreseen } = badge;
  const at = (x: number, y: number) => ({ x: Math.round(feet.x) + x * scale, y: Math.round(feet.y) + y * scale });
  const isBlinkOn = Math.floor(timeMs / BLINK_MS) % 2 === 0;
  const fill = (points: number, colour: number) =>
    stamps.rectangle(at(-WIDTH / 2, 2), Math.ceil((points / full) * WIDTH) * scale, 2 * scale, colour);
  stamps.rectangle(at(-WIDTH / 2 - 1, 1), (WIDTH + 2) * scale, 4 * scale, COLOURS.frame);
  if (isBlinkOn) fill(Math.max(health, foreseen), COLOURS.change);
  fill(Math.min(health, foreseen), COLOURS[side]);
  if (letter) stampText(stamps, letter, at(-WIDTH / 2 - 1, -3), scale, COLOURS.letter);
  badge.signs.forEach(({ frame, isForeseen }, index) => {
    stamps
      .stamp('signs', frame, at(WIDTH / 2 + 1, -3 - index * SIGN_SPACING), scale)
      .setAlpha(isForeseen && !isBlinkOn ? 0.35 : 1);
  });
  if (part) stamps.stamp('marks', MARK[part], at(-WIDTH / 2 - 3, letter ? -11 : -2), scale);
  // On the figure itself, since over its head is where the next one stands.
  const change = foreseen - health;
  if (foreseen === 0) stamps.stamp('marks', MARK.skull, at(0, -CHEST), scale);
  else if (change > 0) stampText(stamps, `+${change}`, at(0, -CHEST), scale, COLOURS.party);
  else if (change < 0) stampText(stamps, String(change), at(0, -CHEST), scale, COLOURS.change);
}
