import { CLEAR, tone, type Colour } from '../../kit/palette.ts';
import { shade } from '../tools/colours.ts';
import { noise } from '../tools/noise.ts';
import type { Ball, Drawing } from '../tools/sketch.ts';
import { gloam } from './ramps.ts';
import { sprite } from './wares.ts';

/** From the back to the front. It is heaped as deep as it is wide, so that it bars a road that runs either way. */
const BILLOWS: readonly Ball[] = [
  [-2, -34, 10],
  [11, -28, 10],
  [-13, -25, 10],
  [0, -20, 13],
  [15, -14, 8],
  [-15, -12, 8],
  [-6, -7, 10],
  [8, -6, 9],
  [-18, -3, 5],
  [18, -3, 5],
];

const EYES = [
  ['K.......K/KKV...VKK/.KK...KK.', 0, -19],
  ['KV..VK/.K..K.', -14, -27],
  ['z..z/y..y', 12, -28],
  ['K..K', -2, -35],
  ['zy..yz', -7, -6],
  ['K..K/V..V', 10, -8],
] as const;

/** Pixels inside the heap's edge, when it has shrunk to some share of its size. */
function depthAt(x: number, y: number, size: number): number {
  const [swirlX, swirlY] = [x + Math.sin(y / 2.6) * 1.4, y + (noise(x / 3, y / 9, 4) - 0.5) * 6];
  return Math.max(...BILLOWS.map(([i, j, radius]) => radius * size - Math.hypot(swirlX - i, swirlY - j)));
}

/** Black at heart, with a violet fringe, and skeins that drift across it. */
function smoke(x: number, y: number, size: number): Colour | undefined {
  if (depthAt(x, y, size) < 0) return undefined;
  if (depthAt(x - 1, y - 1.5, size) < 0) return tone('violet', 1);
  if (depthAt(x - 1, y - 4, size) < 0) return tone('violet', 0);
  const skein =
    Math.abs(noise(x / 9 + 5, y / 4.5 + Math.sin(x / 4) * 0.4, 2) - 0.5) * Math.min(3, 9 / (Math.abs(x) / 2 + 2));
  return skein < 0.05 ? tone('violet', 0) : skein < 0.17 ? gloam(0) : tone('ink', 0);
}

export const gloamVeil: Drawing = (sketch, frame) => {
  if (frame === 4) return;
  const [left, lift] = [1 - frame * 0.22, frame * 3];
  sketch.oval(0, -4, 24 * left, 8 * left, shade(0.4));
  sketch.part((piece) => {
    for (const side of [-1, 1]) {
      const curl: Ball[] = [
        [side * 11, -30, 3],
        [side * 18, -38, 2],
        [side * 16, -44 + side * 2, 1.2],
        [side * 12, -45 + side * 2, 0.7],
      ];
      if (frame < 2) piece.limb(curl, (u) => gloam(u < -0.3 ? 2 : 1));
    }
    piece.box(-23, -52, 46, 55, (column, row) => smoke(column - 23, row - 52 + lift, left));
    piece.coat((x, y) => (noise(x / 4, y / 3, 8) < frame * 0.17 ? CLEAR : undefined));
  }, gloam(frame));
  if (frame > 1) return;
  for (const [rows, x, y] of EYES) sprite(sketch, frame ? (rows.split('/').at(-1) ?? rows) : rows, x, y - lift);
};
