import { CLEAR, tone } from '../../kit/palette.ts';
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
  ['KV..VK/.K..K.', -13, -25],
  ['z..z/y..y', 12, -28],
  ['K..K', -2, -35],
  ['zy..yz', -7, -6],
  ['K..K/V..V', 10, -8],
] as const;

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
    for (const [x, y, radius] of BILLOWS) {
      piece.oval(x, y - lift, radius * left, radius * left * 0.92, (u, v) => {
        const rim = Math.hypot(u - 0.14, v - 0.26) + (noise(u * 3 + x, v * 3) - 0.5) * 0.25;
        if (rim > 1.1) return tone('violet', 1);
        return rim > 0.9 ? tone('violet', 0) : rim > 0.66 ? gloam(frame / 2) : tone('ink', frame / 2);
      });
    }
    piece.coat((x, y) => (noise(x / 4, y / 3, 8) < frame * 0.17 ? CLEAR : undefined));
  }, gloam(frame));
  if (frame > 1) return;
  for (const [rows, x, y] of EYES) sprite(sketch, frame ? (rows.split('/').at(-1) ?? rows) : rows, x, y - lift);
};
