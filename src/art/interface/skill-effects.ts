import { cel, ink } from '../figures/grid.ts';
import { along, disc, line, radial, tinted, type Point } from '../figures/shapes.ts';
import { Picture } from '../kit/picture.ts';
import { all, burst, cloud, orb, shards, steps, wave, type Effect, type Frame } from './effect-parts.ts';
import { puff, ring, twinkle } from './strokes.ts';

const SHIELD = cel(`
  WWWWWWWWIIIIII
  WiiiiiiBBBBBBI
  WiIIiiiBBBBBBI
  WiIiiiWIBBBBBI
  WiiiiiWIBBBBBI
  WiiiWWWWIIBBBi
  WiiiIIWIiiBBBi
  IiiiiiWIBBBBBi
  .IiiiiIiBBBBi.
  .IiiiiIiBBBBi.
  ..IiiiiBBBBi..
  ...IiiiBBBi...
  ....IIiBii....
  ......Ii......`);

const SKULL = cel(`
  .WWW555l.
  WW555555l
  5ff555ffl
  5ff555ffl
  5555f55ll
  .l55555l.
  ..5.5.l..`);

const stamp =
  (picture: Picture, rise = 0): Frame =>
  (canvas, [x, y]) =>
    canvas.draw(picture, x - (picture.width >> 1), y - (picture.height >> 1) - rise);

/** Draws a frame flattened, so that its circles lie level at `drop` pixels below the centre. */
const level =
  (drop: number, frame: Frame): Frame =>
  (canvas, [x, y]) => {
    const tall = new Picture(canvas.width, canvas.height * 2);
    frame(tall, [x, y * 2]);
    canvas.paint((px, py) => tall.get(px, (py - drop) * 2) || undefined);
  };

/** Six barbed arms. */
const snowflake =
  (from: number, to: number, letter: string): Frame =>
  (canvas, [x, y]) => {
    for (let angle = 0; angle < 360; angle += 60) {
      const fork = along([x, y], angle, to - 4);
      line(canvas, along([x, y], angle, from), along([x, y], angle, to), ink(letter));
      for (const side of [-55, 55]) line(canvas, fork, along(fork, angle + side, 3), ink(letter));
    }
  };

const glitter =
  (spread: number, arm: number, letter: string): Frame =>
  (canvas, centre) => {
    for (let i = 0; i < 6; i++) twinkle(canvas, along(centre, i * 60 + 30, spread), arm - (i % 2), letter);
  };

/** Drops leap from a widening ring and fall back. `weight` makes them fat and slow. */
const splashing = (letters: string, weight: number) =>
  steps(6, (step) =>
    all(
      level(7, wave(5 + step * 2, step < 3 ? letters : letters.slice(1), step < 4 ? '-' : '-- ')),
      (canvas, [x, y]) => {
        const time = (step + 1) / 6.5;
        [-12, -8, -3, 1, 6, 11].forEach((reach, i) => {
          const height = (20 - Math.abs(reach) - (i % 2) * 3) / weight;
          const at: Point = [x + reach * Math.sqrt(time) * 1.1, y + 6 - height * 4 * time * (1 - time)];
          puff(canvas, at, (2.7 - step * 0.26) * weight ** 0.5, letters);
        });
        if (step < 2) puff(canvas, [x, y + 4 - step * 2], 4.5 - step, letters);
      },
    ),
  );

const BUBBLES: readonly Point[] = [
  [-8, 7],
  [8, 9],
  [-3, 11],
  [10, 5],
  [-10, 11],
  [4, 12],
];

const bubbling =
  (step: number): Frame =>
  (canvas, [x, y]) =>
    BUBBLES.forEach(([dx, dy], i) => {
      const age = step - (i >> 1);
      const at: Point = [x + dx, y + dy - age * 3];
      if (age >= 0 && age < 3) puff(canvas, at, 2 + age * 0.7, 'GlY');
      if (age === 3 || age === 4) ring(canvas, at, age, 'Y', age === 3 ? '-' : '--   ');
    });

const sights =
  (radius: number, letters: string): Frame =>
  (canvas, [x, y]) => {
    ring(canvas, [x, y], radius, letters);
    for (const start of [-radius - 2, radius - 4]) {
      canvas.fill(x - 1, y + start, 2, 6, ink('W')).fill(x + start, y - 1, 6, 2, ink('W'));
    }
  };

/** One turn of a funnel: a thick white head with a thin tail, and a gap. */
const coil =
  (radius: number, turn: number, length: number): Frame =>
  (canvas, centre) =>
    radial(canvas, centre, (distance, angle) => {
      const progress = ((angle + turn) % 360) / length;
      const depth = radius - distance;
      if (progress > 1 || depth < 0 || depth > 1.8 + progress * 1.6) return undefined;
      return ink(progress > 0.6 ? 'W' : progress > 0.25 ? 'I' : 'i');
    });

const funnel = (step: number): Frame =>
  all(
    ...[5, 8, 11, 14].map((radius, tier) =>
      level(11 - tier * 6, coil(radius, step * 100 + tier * 110, [110, 220, 280, 280, 280, 200, 90][step] ?? 0)),
    ),
  );

/** Waves go out to either side, as from a mouth. */
const shouting = (step: number): Frame =>
  all(
    ...[0, 1, 2]
      .map((lag) => 7 + step * 4 - lag * 6)
      .filter((radius) => radius > 4 && radius < 24)
      .map((radius) => wave(radius, radius > 19 ? 'y' : 'YW', '   ------   ')),
  );

const drifting =
  (step: number): Frame =>
  (canvas, [x, y]) => {
    for (let i = 0; i < 11; i++) {
      const at = along([x, y + 3 - step], i * 137 + step * 9, (3 + Math.sqrt(step) * 4) * (0.45 + (i % 4) * 0.2));
      if (step < 5 + (i % 3)) disc(canvas, at, step < 5 && i % 2 ? 1.7 : 1, ink(i % 3 ? 'P' : 'l'));
    }
  };

/** Shafts of light that stand on a summoning circle. */
const shafts =
  (from: number, to: number): Frame =>
  (canvas, [x, y]) =>
    [-10, -5, 0, 5, 10].forEach((dx, i) => {
      const tall = 1 - Math.abs(dx) / 26;
      const [top, bottom] = [Math.round(to * tall), Math.round(from * tall)];
      canvas.fill(x + dx - 1, y + 9 - top, i % 2 ? 1 : 2, top - bottom, ink(i % 2 ? 'P' : 'Q'));
    });

const circle = (radius: number, dashes?: string) => level(9, wave(radius, 'VQP', dashes));

export const SKILL_EFFECTS: Record<string, Effect> = {
  frost: {
    size: 32,
    edge: 'b',
    frames: [
      burst(7, 6, 'WWI'),
      all(snowflake(0, 9, 'W'), burst(7, 6, 'WI')),
      all(snowflake(0, 13, 'W'), burst(9, 6, 'WIi', 30)),
      all(snowflake(0, 13, 'I'), glitter(10, 2, 'W'), orb(2, 'W')),
      all(snowflake(9, 14, 'I'), glitter(7, 1, 'I')),
      glitter(13, 1, 'i'),
    ],
  },
  splash: { size: 32, edge: 'n', frames: splashing('iIW', 1) },
  oil: { size: 32, edge: 'm', frames: splashing('#jv', 1.4) },
  poison: {
    size: 32,
    edge: 'f',
    frames: steps(7, (step) =>
      step > 0 && step < 6 ? all(bubbling(step), stamp(SKULL, step * 2 - 2)) : bubbling(step),
    ),
  },
  mark: {
    size: 32,
    edge: 'q',
    frames: [
      sights(13, 'R'),
      sights(11, 'OR'),
      sights(9, 'OR'),
      all(sights(8, 'WW'), orb(2, 'W')),
      all(sights(9, 'OR'), orb(2, 'O')),
      all(sights(9, 'OR'), orb(2, 'O')),
      all(wave(9, 'R', '-- '), orb(1, 'O')),
    ],
  },
  shield: {
    size: 32,
    edge: 'n',
    frames: [
      wave(15, 'i', '-- '),
      all(wave(12, 'iI'), stamp(tinted(SHIELD, ink('W')))),
      all(wave(13, 'IW'), stamp(SHIELD)),
      all(wave(14, 'I'), stamp(SHIELD)),
      all(stamp(SHIELD), glitter(12, 2, 'I')),
      all(stamp(SHIELD, 1), glitter(13, 1, 'I')),
      glitter(14, 1, 'i'),
    ],
  },
  whirl: { size: 32, edge: 'b', frames: steps(7, funnel) },
  smoke: {
    size: 32,
    edge: '1',
    frames: [
      cloud(2, 4, -4, '345'),
      all(cloud(6, 6, -2, '234'), cloud(2, 4, -1, '345')),
      all(cloud(8, 6.5, 0, '234'), cloud(3, 5, 1, '345')),
      all(cloud(9, 5, 1, '234'), cloud(2, 3, 3, '34')),
      cloud(10, 3.6, 2, '234'),
      cloud(10, 2.2, 4, '23'),
    ],
  },
  sunburst: {
    size: 64,
    edge: 'o',
    frames: [
      all(shards(12, 14, 20, 'Y'), orb(3, 'W')),
      all(burst(17, 12, 'WWYy'), orb(8, 'W')),
      all(burst(30, 12, 'WWYYy'), wave(14, 'yY'), orb(12, 'W')),
      all(burst(30, 12, 'WYYyy', 15), wave(16, 'oy'), orb(14, 'Y'), orb(11, 'W')),
      all(wave(22, 'yYWW'), shards(16, 26, 30, 'Y'), orb(9, 'Y'), orb(7, 'W')),
      all(wave(27, 'yY'), glitter(17, 4, 'Y'), burst(8, 4, 'WY')),
      all(wave(30, 'Y', '- '), glitter(21, 2, 'y')),
    ],
  },
  shout: { size: 48, edge: 'r', frames: steps(6, shouting) },
  spores: {
    size: 32,
    edge: 'u',
    frames: [
      cloud(2, 3.5, -3, 'VPQ'),
      all(cloud(5, 4.5, -2, 'vVP'), drifting(1)),
      all(cloud(7, 3, -1, 'vV'), drifting(2)),
      ...steps(4, (step) => drifting(step + 3)),
    ],
  },
  summon: {
    size: 32,
    edge: 'u',
    frames: [
      circle(6),
      all(circle(11), shafts(0, 6)),
      all(circle(13), shafts(0, 15)),
      all(circle(13), shafts(0, 23), burst(11, 4, 'WWQP')),
      all(circle(13, '--- '), shafts(9, 24), burst(6, 4, 'WQ', 45)),
      all(circle(14, '-  '), shafts(17, 24)),
      shafts(22, 24),
    ],
  },
};
