import { post } from '../standing/furniture.ts';
import { earth, oak, SHADOW, stone, turf, water, type Tones } from '../tools/colours.ts';
import { noise, wrap } from '../tools/noise.ts';
import { boulders } from '../tools/rock.ts';
import type { Ball, Drawing, Sketch } from '../tools/sketch.ts';
import { boxShadow, drum, panels, slab } from './joinery.ts';
import { brass, crimson, iron, plaster, tarred, thatch, walnut } from './ramps.ts';
import { lay, outlinedSprite, sprite } from './wares.ts';

/** Four frames turn it by one spoke, and so by a whole number of teeth. */
function cog(sketch: Sketch, [x, y, radius]: Ball, spokes: number, turn: number, wood: Tones): void {
  sketch.part((piece) =>
    piece.oval(x, y, radius, radius, (u, v) => {
      const [reach, sector] = [Math.hypot(u, v) * radius, (Math.atan2(v, u) / Math.PI / 2) * spokes - turn / 4];
      if (reach > radius - 3) return wrap(sector * (radius > 14 ? 3 : 1), 1) < 0.5 ? wood(4) : undefined;
      if (reach > radius - 7) return wood(2.7 - u * 0.7 - v * 0.7);
      if (reach < 3) return iron(3.4 - u * 4);
      return (Math.abs(wrap(sector, 1) - 0.5) * reach * 6.3) / spokes < 1.5 ? wood(2) : undefined;
    }),
  );
}

export const gears: Drawing = (sketch, frame) => {
  boxShadow(sketch, 70, 10).part((piece) =>
    post(post(piece, -33, 0, 46, 5), 33, 0, 46, 5).box(-35, -46, 71, 4, walnut(3)),
  );
  sketch.box(-30, -41, 60, 36, (x) => walnut(x % 8 ? 1 : 0));
  cog(sketch, [-9, -20, 21], 8, frame, earth);
  cog(sketch, [20, -28, 11], 8, -frame, brass);
  sketch.part((piece) => slab(piece.box(-35, -4, 71, 7, panels(earth, 14, 7)), -36, -8, 73, 2, earth));
};

export const millstones: Drawing = (sketch, frame) => {
  sketch.oval(3, -5, 30, 13, SHADOW).part((piece) => {
    drum(piece, -9, 27, 7, (u, rise) =>
      rise === 2 ? iron(2.5 - u) : earth(Math.floor(Math.asin(u) * 24 + 48) % 5 ? 2.4 - u : 1),
    );
    piece.oval(0, -16, 27, 13.5, earth(3)).oval(0, -16, 24, 11.5, (u, v) => plaster(2.2 + noise(u * 5, v * 5) * 1.4));
  });
  sketch.part((piece) => {
    drum(piece, -17, 19, 6, (u) => stone(1.9 - u * 0.8)).oval(0, -23, 19, 9.5, (u, v) => {
      const furrow = wrap((Math.atan2(v, u) / Math.PI) * 5 + Math.hypot(u, v) * 0.8 - frame / 4, 1);
      return stone(Math.hypot(u, v) < 0.22 ? 0 : furrow < 0.22 ? 2 : furrow < 0.36 ? 4 : 3);
    });
  }, stone(0));
  sketch.part((piece) => post(post(piece, -24, -14, 34), 24, -14, 34).box(-26, -48, 53, 3, (_, y) => earth(3 - y)));
  sketch.part((piece) => {
    piece.box(-11, -51, 22, 17, (x, y) =>
      Math.abs(x - 10.5) > 11 - y * 0.5 ? undefined : earth(y % 4 === 3 ? 1 : x < 11 ? 3 : 2),
    );
    piece.box(-11, -55, 22, 4, earth(4)).oval(0, -54, 9, 3, (u, v) => thatch(3.4 - u * 0.6 - v));
  });
  sketch.box(-1, -33, 2, 10, (x, y) => thatch(wrap(y + x * 2 - frame, 4) < 2 ? 4 : 2));
  outlinedSprite(sketch, '3eeed2/3eeed2/3eeed2/211111', 0, -1).part(
    (piece) => piece.oval(0, 4, 7, 3, (u) => plaster(3 - u)),
    plaster(0),
  );
};

export const valleyModel: Drawing = (sketch) => {
  boxShadow(sketch, 66, 22).part((piece) =>
    slab(piece.box(-32, -6, 64, 9, panels(walnut, 16, 9)), -33, -35, 66, 28, walnut),
  );
  sketch.box(-30, -33, 60, 23, (x, y) => {
    const [land, stream] = [noise(x / 5, y / 3, 2), Math.abs(y - 9 - x * 0.17 - Math.sin(x / 5) * 2.5)];
    if (stream < 1.1) return water(3);
    if (x + y > 56 && y > 11) return land > 0.55 ? water(2) : tarred(4);
    return x - y > 34 + land * 6 ? stone(3.5 + land) : turf(3.5 + land * 3);
  });
  boulders(
    sketch,
    [
      [14, -31, 6],
      [22, -33, 8],
      [-21, -30, 6],
    ],
    stone,
  );
  for (const [x, y] of [
    [-11, -27],
    [-6, -29],
    [-1, -26],
    [4, -28],
    [-27, -19],
    [-3, -11],
  ] as const) {
    sketch.part((piece) => sprite(piece, '.j./jih/ihh', x, y), oak(0));
  }
  for (const [x, y] of [
    [-21, -13],
    [-15, -16],
    [-11, -11],
  ] as const)
    outlinedSprite(sketch, '.ut./utts/e1ed', x, y);
  for (const [x, y] of [
    [-21, -33],
    [19, -13],
    [22, -38],
  ] as const)
    outlinedSprite(sketch, 'zyx/.e./.d./edc', x, y);
  sprite(sketch, 'zyyyyyyx/yx1x11xx', 0, -1);
};

/** They climb into a wall, from two cells out. */
export const stairs: Drawing = (sketch) => {
  boxShadow(sketch, 30, 26).part((piece) =>
    piece.box(-14, -62, 28, 64, (_, y) =>
      y < 10 ? iron(0) : earth(([4, 3, 3, 3, 1, 1][y % 6] ?? 1) - Math.max(0, 34 - y) / 8),
    ),
  );
  for (const x of [-15, 15])
    sketch.part((piece) =>
      post(
        piece.box(x - 1, -63, 3, 54, (i) => walnut(4 - i)),
        x,
        3,
        16,
        4,
      ),
    );
  for (let x = -12; x < 13; x++) sketch.box(x, Math.round(-6 - (x * x) / 36), 1, 2, (_, y) => crimson(4 - y * 2));
};

/** A retired punt, with a plank across it to eat from. */
export const puntTable: Drawing = (sketch) => {
  sketch.shadow(34, 6).part((piece) => {
    for (let rise = 0; rise < 9; rise++) piece.oval(0, -3 - rise, 27 + rise, 7, tarred(rise % 3 ? 4 : 2));
    piece.oval(0, -12, 36, 8, earth(4)).oval(0, -12, 33, 6.4, (_, v) => earth(Math.floor(v * 6 + 6) % 4 === 0 ? 2 : 3));
  });
  lay(sketch, [
    ['stew', -21, -10],
    ['mug', -12, -13],
    ['lantern', -2, -12],
    ['pie', 7, -8],
    ['jug', 14, -13],
    ['eel', 24, -10],
  ]);
};

export const windingGear: Drawing = (sketch) => {
  sketch.shadow(30, 7).part((piece) => {
    piece.box(-22, -16, 44, 19, (x, y) => (x < 4 || x > 39 || y < 3 || y > 14 ? earth(y > 16 ? 1 : 2) : iron(0)));
  });
  cog(sketch, [0, -52, 16], 8, 0, iron);
  for (const side of [-1, 1])
    sketch.part((piece) =>
      piece.limb(
        [
          [side * 26, 1, 2.4],
          [side * 3, -52, 2],
        ],
        (u) => earth(2.4 - u),
      ),
    );
  sketch.part((piece) => piece.box(-18, -30, 36, 3, (_, y) => earth(3 - y))).box(0, -50, 1, 34, thatch(3));
  outlinedSprite(sketch, '..c.c../.c...b./dDCdcbb/3333221/ccccbbb/.32221.', 0, -11);
};
