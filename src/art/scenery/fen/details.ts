import { withAlpha, type Colour } from '../../kit/palette.ts';
import type { Picture } from '../../kit/picture.ts';
import { TILE } from '../ground/terrain.ts';
import { gold, shade, tones } from '../tools/colours.ts';
import { hash, times } from '../tools/noise.ts';
import { Sketch } from '../tools/sketch.ts';
import { balls } from '../standing/trees.ts';
import { driftwood, lichen, marsh, murk, peat, reed, straw, willow } from './ramps.ts';

export const GLASS = [tones('red')(2), tones('water')(2), gold(1), tones('crystal')(2), tones('violet')(2)];

const PINK_LILY = '..K..\nJKJKJ\nIJyJI\n.III.';
const WHITE_LILY = '..e..\neeeee\ndeyed\n.ddd.';

/** 0,0 is the tile's centre. */
function flat(draw: (sketch: Sketch) => unknown): Picture {
  const sketch = new Sketch(TILE, TILE, TILE / 2);
  draw(sketch);
  return sketch.picture;
}

/** The bloom sits on the first pad. */
const lilies = (pads: string, bloom = '') =>
  flat((sketch) => {
    for (const [x, y, radius] of balls(pads)) {
      const isNotch = (u: number, v: number) => u * (x % 2 ? 1 : -1) > 0.1 && Math.abs(v + Math.abs(u) * 0.4) < 0.25;
      sketch.oval(x, y + 1, radius, radius * 0.7, withAlpha(murk(0), 0.6));
      sketch.oval(x, y, radius, radius * 0.7, (u, v) => (isNotch(u, v) ? undefined : willow(3.6 - v * 0.9 - u * 0.3)));
    }
    for (const [x, y] of bloom ? balls(pads).slice(0, 1) : []) sketch.grid(bloom, x, y + 1);
  });

const strewn = (seed: number, count: number, draw: (sketch: Sketch, x: number, y: number, index: number) => unknown) =>
  flat((sketch) =>
    times(count, (i) => draw(sketch, Math.floor(hash(i, seed) * 11) - 5, Math.floor((i * 10) / count) - 2, i)),
  );

const flowers = (head: string) =>
  times(4, (seed) =>
    strewn(seed + head.length, 2 + (seed % 2), (sketch, x, y) =>
      sketch
        .box(x, y - 2, 1, 3, marsh(2))
        .dot(x + 1, y, marsh(2))
        .grid(head, x, y - 2),
    ),
  );

const tuft = (seed: number) =>
  strewn(seed, 2, (sketch, x, y) => {
    for (const lean of [-2, -1, 0, 1, 2]) {
      times(6 - Math.abs(lean), (up) => sketch.dot(x + (lean * (up + 2)) / 5, y + 2 - up, reed(1 + up * 0.55)));
    }
  });

/** What holds a boardwalk up. It goes in the cell below one. */
const piles = (x: number) =>
  flat((sketch) => {
    sketch.box(-8, -8, TILE, 6, (_, y) => shade(y < 4 ? 0.45 : 0.22));
    sketch.box(x, -8, 5, 7, (i, y) => (i % 4 === 0 ? driftwood(0) : y > 4 ? marsh(4 - i) : driftwood(3.4 - i * 0.7)));
    sketch.box(x - 1, -1, 7, 1, murk(5)).box(x + 1, 1, 3, 4, (_, y) => (y % 2 ? undefined : shade(0.3)));
  });

/** The same beside one that runs north and south, whose shadow falls on its east. */
const sidePile = (x: number) =>
  flat((sketch) => {
    if (x < 0) sketch.box(-8, -8, 4, TILE, shade(0.35));
    sketch.box(x, -6, 4, 10, (i, y) => driftwood(y === 0 || i === (x < 0 ? 3 : 0) ? 0 : y < 3 ? 5 : y > 7 ? 1 : 2));
    sketch.box(x - 1, 4, 5, 1, murk(5));
  });

const shard = (sketch: Sketch, x: number, y: number, colour: Colour | undefined) =>
  sketch.box(x, y, 3, 2, (i, j) => (i + j > 2 ? shade(0.4) : i + j === 0 ? lichen(5) : colour));

/** Flat things, one tile each. The order gives the ids: add at the end. */
export const details = (): Record<string, Picture[]> => ({
  lilyPads: ['-3,-3,4 3,3,3', '2,-2,5 -4,4,3', '-3,4,4', '3,-4,3', '-4,-4,3 3,-1,3 -1,4,3'].map((pads) => lilies(pads)),
  lilyFlowers: ['-3,-3,5', '3,4,5', '2,-2,5 -4,4,3', '-2,3,5 4,-4,3'].map((pads, i) =>
    lilies(pads, i % 2 ? PINK_LILY : WHITE_LILY),
  ),
  cottonGrass: flowers('ee\ned'),
  marigolds: flowers('.y.\nyzy\n.x.'),
  orchids: flowers('J\nI\nH'),
  forgetMeNots: flowers('.o.\nozo\n.n.'),
  tufts: times(3, tuft),
  stones: times(2, (seed) =>
    strewn(seed + 7, 2, (sketch, x, y) =>
      sketch.oval(x, y + 1, 3, 2, shade(0.3)).oval(x, y, 2.6, 1.8, (u, v) => lichen(3.6 - u * 0.5 - v)),
    ),
  ),
  piles: [-6, 1].map(piles),
  sidePiles: [5, -8].map(sidePile),
  glass: times(3, (seed) => strewn(seed, 5, (sketch, x, y, i) => shard(sketch, x, y, GLASS[(i + seed) % 5]))),
  petals: times(4, (seed) => strewn(seed + 3, 4, (sketch, x, y, i) => sketch.grid(i % 2 ? 'KK\n.V' : 'KV', x, y))),
  mossPatches: times(2, (seed) =>
    strewn(seed + 9, 4, (sketch, x, y) => sketch.oval(x, y, 3, 1.8, (_, v) => marsh(v < -0.2 ? 4 : 2))),
  ),
  rope: [
    flat((sketch) =>
      sketch.part(
        (piece) => piece.oval(0, 0, 5, 3.5, (u, v) => straw([0, 3, 1, 4, 2][Math.floor(Math.hypot(u, v) * 4.9)] ?? 2)),
        peat(1),
      ),
    ),
  ],
  steppingStones: times(2, (seed) =>
    flat((sketch) =>
      sketch
        .oval(0, 2, 7, 4.5, murk(5))
        .part((piece) => piece.oval(0, 0, 5 + seed, 4, (u, v) => lichen(v > 0.4 ? 2 : 3.9 - u * 0.6 - v)), lichen(1)),
    ),
  ),
});
