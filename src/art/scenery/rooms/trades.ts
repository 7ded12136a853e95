import { barrel, post } from '../standing/furniture.ts';
import { earth, stone, water } from '../tools/colours.ts';
import { flame } from '../tools/flame.ts';
import { noise } from '../tools/noise.ts';
import { boulders } from '../tools/rock.ts';
import type { Drawing } from '../tools/sketch.ts';
import { tapers } from './hangings.ts';
import { boxShadow, drum, panels, slab } from './joinery.ts';
import { brass, cavern, crimson, iron, plaster, thatch, walnut, wax } from './ramps.ts';
import { candle, lay, outlinedSprite, sprite, type Ware } from './wares.ts';

export const lectern: Drawing = (sketch) => {
  sketch
    .shadow(8, 3)
    .part((piece) => slab(post(piece.box(-5, 0, 10, 2, earth(1)), 0, 1, 12, 4), -8, -19, 16, 8, walnut));
  lay(sketch, [['ledger', 0, -12]]).box(1, -12, 1, 5, crimson(4));
};

export const sackPile: Drawing = (sketch) => {
  sketch.shadow(20, 5);
  for (const [x, y] of [
    [-12, -2],
    [12, -2],
    [0, -1],
    [-6, -9],
    [7, -9],
    [0, -16],
  ] as const) {
    sketch.part(
      (piece) =>
        sprite(
          piece.oval(x, y, 7.5, 5, (u, v) => plaster(2.4 - u * 0.6 - v)),
          '.n./n.n/.n.',
          x,
          y + 1,
        ),
      earth(0),
    );
  }
};

export const grainBin: Drawing = (sketch) => {
  boxShadow(sketch, 28, 10).part((piece) => {
    slab(piece.box(-14, -6, 28, 9, panels(earth, 14, 9)), -14, -17, 28, 10, earth).box(-12, -15, 24, 6, thatch(1));
    piece.oval(0, -13, 11, 5, (u, v) => thatch(3 - u * 0.6 - v * 0.6 + noise(u * 9, v * 5)));
  });
  outlinedSprite(sketch, '....2/...2./ddc../dcb..', 5, -14);
};

export const scales: Drawing = (sketch) => {
  sketch
    .shadow(12, 3)
    .part((piece) => post(piece.box(-5, 0, 10, 2, earth(1)), 0, 1, 26).box(-11, -23, 23, 2, (_, y) => brass(3 - y)));
  outlinedSprite(sketch, '...c.../..c.c../..c.c../.c...c./.ceedc./.eeedd./yyyyxxx/.yxxxx.', -9, -12);
  outlinedSprite(sketch, '...c.../...c.../..c.c../..c.c../.c...c./.c.b.c./.cbbac./yyyyxxx/.yxxxx.', 10, -11);
};

export const eelTub: Drawing = (sketch, frame) =>
  sketch.shadow(14, 5).part((piece) => {
    drum(piece, -2, 12, 8, (u, rise) =>
      rise === 3 ? stone(1.6 - u) : earth(Math.floor(u * 12 + 12) % 4 ? 2.4 - u : 1),
    );
    piece.oval(0, -10, 12, 6, earth(3)).oval(0, -10, 10, 4.5, (_, v) => water(v < -0.5 ? 1 : 3));
    for (let x = -7; x < 7; x++)
      piece.box(x, Math.round(-11 + Math.sin(x * 0.7 + frame * 1.57) * 1.4), 1, 2, iron(x === 5 ? 4 : 1));
  });

export const eelTraps: Drawing = (sketch) => {
  sketch.shadow(14, 4);
  for (const [x, y, height] of [
    [-6, -2, 24],
    [6, 0, 18],
  ] as const) {
    sketch.part((piece) => {
      for (let rise = 0; rise < height; rise++) {
        const half = 6.5 - (rise / height) ** 2 * 4.5;
        piece.oval(x, y - rise, half, half / 2, (u) => thatch(2.7 - u - ((Math.floor(u * 3 + 3) + (rise >> 1)) % 2)));
      }
    }, walnut(0));
  }
};

/** Two posts to carry whatever otherwise hangs on a wall. */
export const rackOf =
  (hanging: Drawing, half: number): Drawing =>
  (sketch, frame) => {
    boxShadow(sketch, half * 2, 4).part((piece) => {
      post(post(piece.box(-half, -7, half * 2, 2, earth(1)), -half, 3, 38), half - 1, 3, 38);
    });
    hanging(sketch, frame);
  };

export const dippingRack = rackOf(tapers, 21);

export const candleClock: Drawing = (sketch, frame) => {
  sketch.shadow(10, 4).part((piece) => drum(piece, 0, 8, 4, (u) => brass(2 - u)).oval(0, -4, 8, 4, brass(3)));
  sketch.part((piece) => {
    piece.box(-4, -28, 8, 25, (x, y) => (y % 4 === 3 && x < 6 ? crimson(4) : wax(x < 5 ? 3 : x < 7 ? 2 : 1)));
    sprite(piece, 'ez......zy/e........y/z........y/z.........', 0, -24)
      .box(4, -17, 3, 1, iron(4))
      .box(4, -9, 3, 1, iron(4));
  }, walnut(0));
  flame(sketch, 0, -29, 3.5, 9, frame);
};

export const candleCluster: Drawing = (sketch, frame) => {
  sketch.shadow(9, 3).part((piece) => piece.oval(0, 0, 8, 3, wax(2)), wax(0));
  candle(candle(candle(sketch, 0, -2, frame, 11), -5, 0, frame, 6), 5, 1, frame + 2, 4);
};

export const skep: Drawing = (sketch) =>
  sketch.shadow(9, 3).part((piece) => {
    for (let coil = 0; coil < 5; coil++)
      piece.oval(0, -1 - coil * 3, 8.5 - coil * coil * 0.3, 3, (u, v) => thatch(v > 0.5 ? 1 : 3.2 - u));
    sprite(piece, '.00./0##0', 0, 1);
  }, walnut(0));

export const basket =
  ([under, over]: readonly [Ware, Ware]): Drawing =>
  (sketch) => {
    sketch.shadow(9, 3).part((piece) => {
      drum(piece, 0, 7, 6, (u, rise) => thatch(2.6 - u - ((Math.floor(u * 4 + 4) + (rise >> 1)) % 2)));
      piece.oval(0, -6, 8, 4, thatch(4)).oval(0, -6, 6.5, 2.8, thatch(0));
    }, walnut(0));
    lay(sketch, [
      [under, -2, -6],
      [over, 2, -4],
    ]);
  };

export const sledge: Drawing = (sketch) => {
  sketch.shadow(18, 4).part((piece) => {
    piece.limb(
      [
        [-16, 1, 1],
        [13, 1, 1],
        [18, -3, 1],
        [17, -7, 1],
      ],
      iron(4),
    );
    slab(piece.box(-11, -3, 2, 4, earth(1)).box(7, -3, 2, 4, earth(1)), -16, -9, 29, 5, earth);
  });
  sketch.part((piece) =>
    piece.oval(-3, -11, 10, 5, (u, v) => (Math.abs(Math.abs(u) - 0.45) < 0.08 ? thatch(3) : crimson(3.2 - v * 1.4))),
  );
};

export const boots: Drawing = (sketch) => {
  for (const x of [-7, -1, 7]) outlinedSprite(sketch, 'eed../221../221../2221./11110', x, x > 0 ? 3 : 1);
};

export const anvil: Drawing = (sketch) => {
  sketch.shadow(10, 4).part((piece) => drum(piece, 0, 7, 5, (u) => earth(1.6 - u * 0.7)).oval(0, -5, 7, 3.5, earth(3)));
  const rows =
    '....eeeeyzueeeed/eeedddddddddddcc/.ccccccccccccbbb/....bbbbbbbba.../......cbba....../.....ccbbaa...../....cbbbbbaa....';
  sketch.part((piece) => sprite(piece, rows, -1, -5));
};

export const armsRack: Drawing = (sketch) => {
  boxShadow(sketch, 26, 4).part((piece) => post(post(piece, -12, 2, 20), 12, 2, 20).box(-11, -14, 23, 2, earth(2)));
  for (const x of [-7, -1]) outlinedSprite(sketch, `..y../..1../..1../yyyxx/${'.edc./'.repeat(12)}..d..`, x, 0);
  outlinedSprite(sketch, 'ddddccc/dttytsb/dtyzysb/dttytsb/dtttssb/.dtssb./..ccb..', 6, -6);
};

export const oilBarrels: Drawing = (sketch) => {
  barrel(barrel(sketch.shadow(15, 5), -6, -1), 6, 2);
  sprite(sprite(sketch, '.++#./+U###/.###./..#../..#../..+..', -6, -7), '.y./yzy/xyx', 6, 1);
};

export const oreHeap: Drawing = (sketch) => {
  boulders(
    sketch.shadow(14, 4),
    [
      [0, -8, 6],
      [-7, -2, 5],
      [7, -2, 5],
      [0, 0, 4],
    ],
    (step) => cavern(step + 2),
  );
  for (const [x, y] of [
    [-1, -8],
    [-7, -2],
    [6, -1],
  ] as const)
    sprite(sketch, 'zy/yx', x, y);
  lay(sketch, [['pick', 9, -6]]);
};

export const minersLamp: Drawing = (sketch, frame) => {
  sketch.shadow(6, 2.5).part((piece) => post(piece, -2, 2, 30, 4).box(0, -26, 8, 2, earth(2)));
  lay(sketch, [['lantern', 6, -17]]).dot(5 + (frame % 2), -19 - (frame >> 1), wax(3));
};

/** Timbers laid crosswise and filled with spoil, which hold up the roof. */
export const crib: Drawing = (sketch) => {
  sketch.shadow(12, 4).part((piece) => {
    piece.box(-8, -30, 16, 33, (x, y) => {
      if (y % 8 < 4) return earth([3, 2, 2, 0][y % 8] ?? 0);
      if (x % 12 < 4) return earth(y % 8 === 7 || x % 4 === 3 ? 1 : 4);
      return cavern(1 + noise(x, y) * 3);
    });
  });
  boulders(
    sketch,
    [
      [-3, -32, 6],
      [4, -31, 5],
    ],
    (step) => cavern(step + 2),
  );
};

export const chalkedBoard: Drawing = (sketch) => {
  sketch.shadow(11, 3).part((piece) => post(post(piece, -8, 2, 26), 8, 2, 26));
  sketch.part((piece) => piece.box(-11, -23, 22, 15, iron(2)));
  sprite(
    sketch,
    '.z....z....z./zy...zy...zy./ee...ee...ee./............./dd.ddd.dd.ddd/............./ddd.dd.dddd..',
    0,
    -12,
  );
};

export const bufferStop: Drawing = (sketch) =>
  sketch.shadow(9, 3).part((piece) => {
    post(post(piece, -5, 2, 13), 5, 2, 13).box(-8, -9, 17, 4, (x, y) => ((x + y) % 6 < 3 ? crimson(4) : plaster(2)));
  });
