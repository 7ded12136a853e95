import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { COMPANION_MODELS } from '../../../../src/art/figures/companions/models.ts';
import { FOE_MODELS } from '../../../../src/art/figures/foes/models.ts';
import { POSE } from '../../../../src/stage/actors/actor.ts';

const ROWS = { down: 0, left: 1, right: 2, up: 3 };
const FOOT = 4;
/** Of the pixels that either of two silhouettes covers, the share that both may. */
const MOST_OVERLAP = 0.8;

const foes = z
  .record(z.string(), z.object({ figure: z.string() }))
  .parse(JSON.parse(readFileSync('public/data/foes.json', 'utf8')));
const figures = [...new Set(Object.values(foes).map(({ figure }) => figure))];

const pictureAt = (path: string) => decode(readFileSync(`public/art/${path}.png`));

interface Pixel {
  /** From the feet, so that frames of different sizes compare. */
  x: number;
  y: number;
  colour: string;
}

function sheetOf(figure: string) {
  const { data, width, height } = pictureAt(`figures/${figure}`);
  const size = height / 4;
  const frame = (row: number, column: number): Pixel[] =>
    Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)] as const).flatMap(([x, y]) => {
      const at = ((row * size + y) * width + column * size + x) * 4;
      return data[at + 3] ? [{ x: x - size / 2, y: y - size + FOOT, colour: data.subarray(at, at + 3).join() }] : [];
    });
  return { size, frame };
}

/** How far two alpha masks coincide at best, from 0 to 1, when one is nudged by up to two pixels. */
function overlap(one: Pixel[], other: Pixel[]): number {
  const covered = new Set(one.map(({ x, y }) => y * 1000 + x));
  const nudges = [-2, -1, 0, 1, 2].flatMap((down) => [-2, -1, 0, 1, 2].map((right) => down * 1000 + right));
  const both = Math.max(...nudges.map((nudge) => other.filter(({ x, y }) => covered.has(y * 1000 + x + nudge)).length));
  return both / (one.length + other.length - both);
}

test.each(figures)('%s has a portrait', (figure) => {
  const { width, height, data } = pictureAt(`portraits/${figure}`);
  expect([width, height]).toEqual([32, 32]);
  expect(data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length).toBeGreaterThan(200);
});

test('a recolour is caught, though it stands a little aside', () => {
  const wolf = sheetOf('wolf').frame(ROWS.down, 0);
  expect(
    overlap(
      wolf,
      wolf.map(({ x, y }) => ({ x: x + 2, y: y - 1, colour: 'red' })),
    ),
  ).toBe(1);
});

test.each(Object.entries(ROWS))('no two kinds of foe have nearly the same silhouette, facing %s', (_, row) => {
  const masks = figures.map((figure) => ({ figure, mask: sheetOf(figure).frame(row, 0) }));
  const pairs = masks.flatMap((one, i) =>
    masks.slice(0, i).map((other) => ({ kinds: [one.figure, other.figure], shared: overlap(one.mask, other.mask) })),
  );
  expect(pairs.filter(({ shared }) => shared > MOST_OVERLAP)).toEqual([]);
});

describe.each(Object.keys({ ...FOE_MODELS, ...COMPANION_MODELS }))('%s', (figure) => {
  const { size, frame } = sheetOf(figure);

  test('looks different each way that it faces', () => {
    expect(new Set(Object.values(ROWS).map((row) => JSON.stringify(frame(row, 0)))).size).toBe(4);
  });

  test('changes its shape to wind up, and again to strike', () => {
    for (const row of Object.values(ROWS)) {
      expect(overlap(frame(row, 0), frame(row, POSE.windUp))).toBeLessThan(0.9);
      expect(overlap(frame(row, POSE.windUp), frame(row, POSE.strike))).toBeLessThan(0.9);
    }
  });

  test('is never cut off by the edge of its frame', () => {
    const isOutline = ({ colour }: Pixel) => colour === '26,22,38';
    const isAtEdge = ({ x, y }: Pixel) => x === -size / 2 || x === size / 2 - 1 || y === FOOT - size || y === FOOT - 1;
    const cutOff = Object.entries(ROWS).flatMap(([facing, row]) =>
      Array.from({ length: POSE.flinch + 1 }, (_, column) => column)
        .filter((column) => frame(row, column).some((pixel) => isAtEdge(pixel) && !isOutline(pixel)))
        .map((column) => `${facing} ${column}`),
    );
    expect(cutOff).toEqual([]);
  });
});
