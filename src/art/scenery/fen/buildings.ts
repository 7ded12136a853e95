import { withAlpha } from '../../kit/palette.ts';
import { chimney, gable, roof, tiled, type Covering } from '../buildings/roofs.ts';
import { arch, casement, groundShadow, ivy, stonework, type Facing } from '../buildings/walls.ts';
import { lantern } from '../standing/furniture.ts';
import { balls } from '../standing/trees.ts';
import { gold, shade, tones, type Tones } from '../tools/colours.ts';
import { hash, noise, times, wrap } from '../tools/noise.ts';
import { boulders, masonry } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { pole } from './gear.ts';
import { driftwood, lichen, marsh, murk, straw, tar, verdigris } from './ramps.ts';
import { stainedGlass } from './relics.ts';

const red = tones('red');
const plaster = tones('plaster');
const shingle = tones('shingle');

const mossy =
  (covering: Covering): Covering =>
  (x, y, light) => {
    const growth = noise(x / 9, y / 6, 4) + hash(x, y >> 1) * 0.14;
    return growth > 0.8 ? marsh(3.6 + light * 1.4 + (growth - 0.8) * 9) : covering(x, y, light);
  };

const reedThatch = mossy((x, y, light) => {
  const layer = wrap(y + Math.floor(hash(x, 1) * 2.4), 8);
  return straw((layer === 0 ? 1.2 : 2 + layer * 0.14) + light + (noise(x, y / 5, 3) - 0.5) * 1.1);
});

const clapboard =
  (paint: Tones): Facing =>
  (x, y, dim) =>
    paint((y % 4 === 3 || hash(x, y >> 2) > 0.97 ? 1 : noise(x / 7, y >> 2, 2) > 0.55 ? 3 : 2) - dim);

const bare = clapboard((step) => driftwood(step + 1));
const tarred = clapboard((step) => tar(step + 0.9));
const whitewashed = clapboard(plaster);

/** How far a floor is above the water. */
const STILTS = 12;

/** A boarded room up on piles, with a ledge round it. */
function raisedRoom(sketch: Sketch, x: number, half: number, height: number, facing: Facing): void {
  sketch.box(x - half - 1, -STILTS, half * 2 + 8, STILTS + 3, (_, y) => shade(y < STILTS - 1 ? 0.55 : 0.3));
  const bays = Math.round(half / 8);
  times(bays + 1, (bay) => {
    const at = Math.round(x - half + 1 + (bay * (half * 2 - 3)) / bays);
    if (bay < bays)
      sketch.limb(balls(`${at},${bay % 2 ? -2 : -11},0.8 ${at + 15},${bay % 2 ? -11 : -2},0.8`), driftwood(1));
    sketch.part((piece) => pole(piece, at, 1, STILTS + 1).box(at - 1, -2, 3, 3, (i) => marsh(4 - i)));
  });
  sketch.part((piece) =>
    piece.box(x - half, -STILTS - height, half * 2, height, (i, j) =>
      i < 2 || i > half * 2 - 3 ? driftwood(i < 2 ? 4 : 2) : facing(i, j, j < 7 ? 1 : 0),
    ),
  );
  sketch.part((piece) =>
    piece.box(x - half - 3, -STILTS - 1, half * 2 + 6, 3, (i, j) => driftwood(i % 5 === 4 ? 2 : 5 - j * 1.4)),
  );
}

/** A door, and the steps up to it. One that stands open shows the light within. */
function doorway(sketch: Sketch, paint?: Tones): void {
  sketch.part((piece) => {
    piece.box(-8, -STILTS - 22, 16, 21, driftwood(4));
    piece.box(-6, -STILTS - 20, 12, 19, (x, y) =>
      paint ? paint(x % 3 === 2 || y < 2 ? 1 : 2) : x < 3 ? driftwood(2 - (x >> 1)) : gold(y / 7),
    );
    if (paint) piece.grid('zy\nyx', 0, -STILTS - 13).grid('y', 4, -STILTS - 8);
  });
  sketch.part((piece) =>
    piece.box(-8, -STILTS, 16, STILTS + 3, (x, y) => driftwood(x % 15 === 0 ? 2 : ([5, 4, 3, 1][y % 4] ?? 1))),
  );
}

function signboard(sketch: Sketch, x: number, y: number, emblem: string): void {
  sketch.part((piece) => {
    piece.box(x - 10, y - 17, 18, 2, driftwood(3));
    piece
      .box(x - 6, y - 14, 13, 13, (i, j) => (i % 12 === 0 || j % 12 === 0 ? gold(0) : murk(1)))
      .grid(emblem, x, y - 3);
  });
}

export const hippedHouse =
  (boards: Tones, shutters: Tones): Drawing =>
  (sketch) => {
    raisedRoom(sketch, 0, 30, 29, clapboard(boards));
    doorway(sketch, shutters);
    for (const x of [-19, 19]) casement(sketch, x, -21, shutters);
    roof(sketch, { x: 0, base: -37, half: 37, height: 33 }, 16, reedThatch);
    chimney(sketch, 13, -62, 11);
  };

export const gabledHouse =
  (boards: Tones, slates?: Tones): Drawing =>
  (sketch) => {
    raisedRoom(sketch, 0, 24, 27, clapboard(boards));
    gable(sketch, { x: 0, base: -35, half: 30, height: 27 }, 20, slates ? mossy(tiled(slates)) : reedThatch, bare);
    doorway(sketch, red);
    for (const x of [-16, 16]) casement(sketch, x, -20);
    casement(sketch, 0, -41);
    sketch.part((piece) => piece.grid('4...3\n.4.3.\n..3..\n.3.2.', 0, -61));
  };

export const eelHouse: Drawing = (sketch) => {
  raisedRoom(sketch, 0, 48, 33, tarred);
  roof(sketch, { x: 0, base: -41, half: 55, height: 42 }, 18, reedThatch);
  gable(sketch, { x: 0, base: -39, half: 22, height: 23 }, 12, reedThatch, whitewashed);
  casement(sketch, 0, -43);
  doorway(sketch);
  for (const x of [-36, 36]) casement(sketch, x, -22, red);
  for (const x of [-16, 16]) lantern(sketch, x, -24);
  chimney(sketch, -28, -72, 16);
  signboard(sketch, 59, -22, '..yzz..\n.yy.#z.\n.yy....\n..yyy..\n....yy.\n....yx.\n.xyyx..');
};

export const chandlery: Drawing = (sketch) => {
  const slates = mossy(tiled(red));
  raisedRoom(sketch, 8, 36, 31, clapboard(verdigris));
  roof(sketch, { x: 14, base: -39, half: 35, height: 30 }, 7, slates);
  sketch.part((piece) => piece.box(-22, -64, 44, 24, (x, y) => whitewashed(x, y, y < 4 ? 1 : 0)));
  gable(sketch, { x: 0, base: -60, half: 27, height: 22 }, 16, slates, whitewashed);
  for (const x of [-10, 10]) casement(sketch, x, -47, verdigris);
  doorway(sketch);
  for (const x of [-18, 20, 28, 36]) casement(sketch, x, -21);
  chimney(sketch, 36, -60, 14);
  signboard(sketch, -37, -22, '..z..\n.zy..\n..x..\n.eed.\n.eed.\n.eed.\nyyyxx');
};

export const tollHut: Drawing = (sketch) => {
  raisedRoom(sketch, 6, 23, 28, whitewashed);
  doorway(sketch, red);
  casement(sketch, 18, -21, red);
  roof(sketch, { x: 6, base: -37, half: 30, height: 30 }, 24, mossy(tiled(red)));
  chimney(sketch, 16, -54, 12);
  signboard(sketch, -26, -20, '.zzy.\nzyyyx\nzy#yx\nzyyxx\n.xxx.');
};

export const hide: Drawing = (sketch) => {
  raisedRoom(sketch, 0, 17, 21, (x, y, dim) => straw((y % 9 === 6 ? 1 : 2 + hash(x, y >> 3) * 2) - dim));
  sketch.box(-11, -25, 22, 3, tar(0)).grid('yzy', 4, -22);
  roof(sketch, { x: 0, base: -29, half: 22, height: 17 }, 9, reedThatch);
};

/** A round tower that narrows as it rises. The painter is told how lit each pixel is, from -1 to 1. */
function tower(sketch: Sketch, foot: number, top: number, height: number, paint: Facing): void {
  sketch.part((piece) =>
    piece.box(-foot, -height, foot * 2, height + 4, (x, y) => {
      const u = (x + 0.5 - foot) / (top + ((foot - top) * y) / height);
      const course = y - Math.round(Math.sqrt(Math.max(0, 1 - u * u)) * 4);
      return Math.abs(u) > 1 || course >= height ? undefined : paint(x, course + 4, u > 0.72 ? -1 : u > 0.25 ? 0 : 1);
    }),
  );
}

/** A drainage mill, whose sails turn a quarter in six frames. */
export const windpump: Drawing = (sketch, frame) => {
  sketch.shadow(27, 8);
  tower(sketch, 21, 12, 66, (x, y, light) => masonry((step) => tar(step + light), 6, 4)(x, y));
  sketch.part((piece) => arch(piece, 0, 3, 6, 19, (x, _, dim) => red(x % 3 === 2 || dim ? 1 : 2)));
  casement(sketch, 0, -27);
  sketch.part((piece) =>
    piece.oval(0, -64, 15, 16, (u, v) =>
      v > 0.15 ? undefined : plaster(2.6 - u - (Math.floor(v * 16) % 4 === 0 ? 1 : 0)),
    ),
  );
  const angle = (frame * Math.PI) / 12 + 0.3;
  sketch.part((piece) =>
    piece.box(-48, -115, 96, 96, (i, j) => {
      for (let sail = 0; sail < 4; sail++) {
        const [cos, sin] = [Math.cos(angle + (sail * Math.PI) / 2), Math.sin(angle + (sail * Math.PI) / 2)];
        const [out, side] = [(i - 47.5) * cos + (j - 47.5) * sin, (j - 47.5) * cos - (i - 47.5) * sin];
        if (out < 0 || out > 44 || side < -1 || side > (out > 11 ? 10 : 1)) continue;
        return side < 1 ? driftwood(3) : out % 6 < 1.2 || side > 9 ? driftwood(4) : plaster(3);
      }
      return undefined;
    }),
  );
  sketch.part((piece) => piece.oval(0, -67, 3, 3, (u, v) => red(2.4 - u - v)));
};

export const lighthouse: Drawing = (sketch) => {
  sketch.shadow(36, 9);
  tower(sketch, 25, 15, 92, (x, y, light) => {
    if (y > 76) return masonry((step) => lichen(step + light))(x, y);
    const stain = noise(x / 2, y / 9, 5) > 0.76 || (y % 5 === 4 && hash(x >> 2, y) > 0.6) ? 1 : 0;
    return (Math.floor(y / 19) % 2 ? red : plaster)(
      Math.floor(y / 19) % 2 ? 1.5 + light * 0.6 - stain * 0.5 : 2 + light - stain,
    );
  });
  sketch.part((piece) => arch(piece, 0, 3, 7, 22, (x, _, dim) => verdigris(x % 3 === 2 || dim ? 1 : 2)));
  for (const y of [-38, -68]) sketch.part((piece) => arch(piece, 0, y, 3, 10, () => tar(1)));
  sketch.part((piece) =>
    piece.box(-12, -113, 24, 20, (x, y) => {
      if (x % 6 === 5 || x === 0) return tar(2);
      return shingle(wrap(x + y, 11) < 2 ? 3 : 1);
    }),
  );
  sketch.part((piece) => {
    piece.oval(0, -91, 21, 4, (u, v) => lichen(3.4 - u - v));
    piece.box(-20, -99, 41, 8, (x, y) => (y === 0 || x % 5 === 0 ? tar(x < 24 ? 4 : 3) : undefined));
  });
  sketch.part((piece) => {
    piece.oval(0, -112, 15, 13, (u, v) => (v > 0 ? undefined : verdigris(2.3 - u * 1.3 - v)));
    piece.grid('.z.\nzyx\n.x.\n.x.', 0, -125);
  });
  ivy(sketch, balls('-21,-8,6 -20,-18,5 -17,-27,4'));
  sketch.part((piece) => boulders(piece, balls('-25,0,8 24,-1,9 16,3,4'), lichen, true), 0);
};

/** Laid over the lighthouse once its beacon burns: the glass, the windows, and a shaft to each side. */
export const lighthouseGlow: Drawing = (sketch) => {
  sketch.box(-70, -121, 140, 34, (x, y) => {
    const out = Math.abs(x - 69.5) - 13;
    const isInShaft = out > 0 && Math.abs(y - 15) < 5 + out / 5;
    return isInShaft ? withAlpha(gold(2), [0.6, 0.42, 0.26, 0.12][Math.floor(out / 14.5)] ?? 0) : undefined;
  });
  sketch.box(-11, -110, 22, 10, (x, y) => (x % 6 === 4 ? undefined : gold(Math.hypot(x - 10.5, y - 5) < 8 ? 2 : 1)));
  for (const y of [-38, -68]) arch(sketch, 0, y, 3, 10, () => gold(1));
};

/** It has sunk to its sills, and its bell tower leans. */
export const chapel: Drawing = (sketch) => {
  const slates = mossy(tiled(shingle));
  const stones = stonework((step) => lichen(step + 1));
  const damp =
    (height: number): Facing =>
    (x, y, dim) =>
      y > height - 4 - noise(x / 3, 0, 2) * 8 ? stonework(marsh)(x, y, dim) : stones(x, y, dim);
  groundShadow(sketch, -58, 112, 44);
  for (const lean of times(92, (row) => row)) {
    sketch.box(29 + Math.floor(lean / 9), -1 - lean, 28, 1, (x) =>
      x % 27 === 0 ? lichen(0) : damp(92)(x, 91 - lean, x > 21 ? 1 : 0),
    );
  }
  sketch.part((piece) => arch(piece, 51, -66, 6, 19, () => tar(0)));
  sketch.grid('..yx..\n.yyxx.\n.yxxx.\n.yxxx.\nyyxxxx\n..11..', 51, -72);
  sketch.part((piece) =>
    piece.box(35, -122, 36, 31, (x, y) =>
      Math.abs(x - 21 + y / 10) > y * 0.55 + 0.6 ? undefined : slates(x, y, x < 21 - y / 10 ? 0.7 : -0.6),
    ),
  );
  sketch.part((piece) => piece.box(-58, -30, 34, 30, (x, y) => damp(30)(x, y, y < 6 ? 1 : 0)));
  roof(sketch, { x: -38, base: -27, half: 24, height: 26 }, 8, slates);
  sketch.oval(-42, -39, 7, 5, (u, v) =>
    Math.floor(u * 7 + 7) % 5 === 2
      ? driftwood(3)
      : hash(Math.floor(u * 3), Math.floor(v * 3)) > 0.85
        ? undefined
        : tar(0),
  );
  sketch.part((piece) => piece.box(-30, -42, 60, 42, (x, y) => damp(42)(x, y, 0)));
  gable(sketch, { x: 0, base: -38, half: 36, height: 36 }, 22, slates, stones);
  sketch.part((piece) =>
    piece.oval(0, -48, 9, 9, (u, v) => (u * u + v * v > 0.68 ? lichen(5) : stainedGlass(u * 9 + 9, v * 9 + 9))),
  );
  for (const x of [-45, -21, 21, 43]) sketch.part((piece) => arch(piece, x, -9, 3, 15, stainedGlass));
  arch(sketch, 0, 0, 13, 31, (x, y) => lichen((x + y) % 5 === 0 ? 3 : 5));
  sketch.part((piece) => arch(piece, 0, 0, 9, 27, (_, y) => (y > 21 ? murk(y - 21) : tar(0))));
  ivy(sketch, balls('-57,-5,6 -56,-15,5 31,-5,5 33,-15,5 35,-25,4 38,-35,4'));
};

/** The market's pride: a gilt eel that winds up a mast, and holds a lantern in its teeth. */
export const eelMast: Drawing = (sketch) => {
  const coil = (inFront: boolean) => (piece: Sketch) =>
    times(200, (step) => {
      const turn = step / 11;
      if (Math.cos(turn) > 0 !== inFront) return;
      const girth = 1 + Math.min(2, step / 30);
      piece.oval(Math.sin(turn) * 7, -10 - step / 4.4, girth, girth, (u, v) =>
        gold((inFront ? 1.4 : 0.6) - u * 0.4 - v),
      );
    });
  sketch.shadow(15, 5).part((piece) => {
    piece.oval(0, -1, 13, 6, (u) => lichen(2.4 - u)).oval(0, -5, 13, 5, (u, v) => lichen(4.2 - u * 0.5 - v * 0.5));
  });
  sketch
    .part(coil(false))
    .part((piece) => pole(piece, 0, -4, 52, 5))
    .part(coil(true));
  sketch.part((piece) => {
    piece.limb(balls('-4,-55,3 -3,-62,3.4 3,-66,4.4 11,-64,3 15,-62,1.5'), (u, v) => gold(1.4 - u * 0.3 - v));
    piece.grid('e#', 8, -65).grid('..tu\n.tut\ntut.', -4, -66);
  });
  lantern(sketch, 15, -51);
};
