import type Phaser from 'phaser';
import type { Placed } from '../../rules/entities/entity.ts';

export type Beam = NonNullable<Placed['beam']>;

const LAMPLIGHT = '#ffe2aa';
/** Widest first, in art pixels. The core is white whatever the beam's colour. */
const STROKES = [
  { width: 6, alpha: 0.22 },
  { width: 4, alpha: 0.55 },
  { width: 2, alpha: 1, colour: 0xfffdf0 },
];

export function paintBeams(pen: Phaser.GameObjects.Graphics, beams: readonly Beam[], scale: number): void {
  pen.clear();
  for (const { width, alpha, colour } of STROKES) {
    for (const beam of beams) {
      pen.lineStyle(width * scale, colour ?? parseInt((beam.colour ?? LAMPLIGHT).slice(-6), 16), alpha);
      pen.beginPath();
      for (const { x, y } of beam.points) pen.lineTo(Math.round(x), Math.round(y));
      pen.strokePath();
    }
  }
}
