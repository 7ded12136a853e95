import { ink } from '../figures/grid.ts';
import { along, type Point } from '../figures/shapes.ts';
import { streak } from '../figures/streak.ts';
import { Picture } from '../kit/picture.ts';
import { all, burst, cloud, orb, shards, steps, wave, type Effect, type Frame } from './effect-parts.ts';
import { SKILL_EFFECTS } from './skill-effects.ts';
import { lightning, puff, ring, twinkle } from './strokes.ts';

const cut =
  (from: number, to: number, thickness: number, letter: string): Frame =>
  (canvas) =>
    streak(canvas, [3, 3], 21, [from, to], letter, thickness);
const tatters =
  (spread: number, rise: number, length: number, letters: string): Frame =>
  (canvas, [x, y]) => {
    for (let i = 0; i < 7; i++) {
      const [left, top] = along([x, y + 2 - rise], i * 51 + 10, spread - (i % 2) * 3);
      letters
        .split('')
        .forEach((letter, n) => canvas.fill(left - n, top + n * 2 - 1, 1 + n, length - n * 2, ink(letter)));
    }
  };

const arcs =
  (turn: number, from: number, to: number, letters: string): Frame =>
  (canvas, centre) => {
    for (const angle of [0, 80, 150, 215, 290]) {
      const path = [0, 22, -16, 6].map((kink, i) => along(centre, angle + turn + kink, from + ((to - from) * i) / 3));
      lightning(canvas, path, letters);
    }
  };

const thunderbolt =
  (lean: number, letters: string): Frame =>
  (canvas, [x, y]) =>
    lightning(
      canvas,
      [5, -3, 4, -4, 2, 0].map((kink, i) => [x + kink * lean, Math.round((i * (y + 4)) / 5)]),
      letters,
    );

const MOTES: readonly Point[] = [
  [7, 17],
  [23, 27],
  [14, 19],
  [26, 18],
  [6, 27],
  [18, 28],
];

const healing =
  (step: number): Frame =>
  (canvas, [x, y]) => {
    const hoop = new Picture(canvas.width, canvas.height * 3);
    if (step < 6)
      ring(hoop, [x, y * 3], [6, 10, 12, 12, 11, 9][step] ?? 0, step < 4 ? 'lII' : 'll', step < 5 ? '-' : '- ');
    canvas.paint((px, py) => hoop.get(px, (py - 9 + step * 3) * 3 + 1));
    MOTES.forEach(([mx, my], i) => {
      const age = step - (i >> 1);
      twinkle(canvas, [mx, my - age * 2], [1, 3, 4, 3, 2, 1][age] ?? -1, i % 2 ? 'Y' : 'l');
    });
  };

const dusting =
  (step: number): Frame =>
  (canvas, [x, y]) => {
    for (const side of [-1, 1]) {
      puff(canvas, [x + side * (3 + step * 2.2), y + 8 - step], [3, 4, 3.6, 2.6, 1.4][step] ?? 0, '905');
      puff(canvas, [x + side * (1 + step), y + 10 - step * 0.4], 2.8 - step * 0.6, '90');
    }
  };

const glinting =
  (arm: number, step: number): Frame =>
  (canvas, [x, y]) => {
    twinkle(canvas, [x, y], arm, 'Y');
    twinkle(canvas, [x + 4, y - 4], [-1, -1, 0, 1, 2, 1][step] ?? -1, 'y');
  };

const EFFECTS: Record<string, Effect> = {
  slash: {
    size: 32,
    edge: 'n',
    frames: [
      cut(85, 125, 2, 'I'),
      all(cut(85, 140, 6, 'I'), cut(186, 139, 6, 'I'), burst(8, 4, 'W')),
      all(cut(110, 160, 3, 'i'), cut(186, 159, 3, 'i'), shards(6, 7, 11, 'W')),
      all(cut(150, 186, 1, 'i'), shards(6, 12, 13, 'I')),
    ],
  },
  impact: {
    size: 32,
    edge: 'r',
    frames: [
      burst(8, 4, 'WWY'),
      burst(15, 8, 'WWYyO', 10),
      all(wave(10, 'yYW'), shards(8, 11, 14, 'Y')),
      all(wave(12, 'y', '-- '), shards(8, 14, 15, 'Y')),
      wave(14, 'O', '-  '),
    ],
  },
  heal: { size: 32, edge: 'g', frames: steps(8, healing) },
  spark: {
    size: 32,
    edge: 'b',
    frames: [
      burst(8, 4, 'WWi'),
      all(arcs(0, 2, 12, 'iW'), orb(4, 'W')),
      all(arcs(35, 3, 14, 'W'), burst(7, 4, 'WI', 45)),
      arcs(10, 8, 14, 'I'),
      shards(7, 13, 14, 'i'),
    ],
  },
  thunder: {
    size: 64,
    edge: 'b',
    frames: [
      thunderbolt(1, 'I'),
      all(thunderbolt(1, 'iWW'), burst(17, 8, 'WWWIi')),
      all(thunderbolt(-1, 'iYW'), burst(21, 7, 'WWYIi', 20)),
      all(thunderbolt(1, 'iW'), arcs(20, 4, 20, 'W'), burst(9, 4, 'WWY')),
      all(thunderbolt(-1, 'i'), arcs(55, 11, 23, 'I')),
      shards(10, 21, 23, 'i'),
    ],
  },
  flare: {
    size: 48,
    edge: 'R',
    frames: [
      burst(8, 4, 'WY'),
      all(burst(20, 8, 'WWYy'), orb(7, 'W')),
      all(burst(22, 12, 'WYYyO', 15), orb(8, 'W')),
      all(wave(16, 'OyYW'), shards(12, 18, 22, 'Y'), burst(8, 4, 'WY')),
      all(wave(19, 'yY'), shards(12, 21, 22, 'y'), orb(2, 'Y')),
      wave(21, 'y', '- '),
    ],
  },
  gloam: {
    size: 32,
    edge: 'j',
    frames: [
      all(wave(11, 'V', '-- '), orb(3, 'u')),
      burst(15, 7, '#juVP'),
      all(cloud(6, 6, 0, 'uvV'), orb(5, 'P'), orb(4, '#')),
      all(wave(13, 'Vvuj', '--- '), shards(7, 4, 9, 'P')),
      tatters(11, 3, 5, 'vV'),
      tatters(12, 5, 2, 'P'),
    ],
  },
  dust: { size: 32, frames: steps(5, dusting) },
  glint: { size: 16, frames: [1, 3, 6, 4, 2, 0].map(glinting) },
};

function sheetOf({ size, edge, frames }: Effect): Picture {
  const drawn = frames.map((frame) => {
    const canvas = new Picture(size, size);
    frame(canvas, [size / 2, size / 2]);
    return edge ? canvas.outlined(ink(edge)) : canvas;
  });
  return Picture.sheet(drawn);
}

export const effects = (): [string, Picture][] =>
  Object.entries({ ...EFFECTS, ...SKILL_EFFECTS }).map(([name, effect]) => [name, sheetOf(effect)]);
