import { earth, oak, SHADOW, stone, tones, type Tones } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { hash, noise, wrap } from '../tools/noise.ts';
import type { Ball, Drawing, Sketch } from '../tools/sketch.ts';

const needles = tones('pine');
const blight = tones('blight');
const crag = tones('crag');

export const barked = (bark: Tones) => (across: number) => bark(across < -0.45 ? 2 : across < 0.35 ? 1 : 0);

/** Reads "x,y,radius x,y,radius". */
export const balls = (text: string): Ball[] =>
  text.split(' ').map((ball) => {
    const [x = 0, y = 0, radius = 1] = ball.split(',').map(Number);
    return [x, y, radius];
  });

function trunk(sketch: Sketch): void {
  for (const limb of ['-7,2,1 -3,-3,2', '7,2,1 3,-3,2', '0,1,3 0,-3,4.2 0,-9,3.4 0,-22,4']) {
    sketch.limb(balls(limb), barked(earth));
  }
  sketch.coat((x, y) => (y < -11 - wrap(x, 3) || noise(x, y / 4, 2) > 0.78 ? earth(0) : undefined));
}

const ROUND = balls('-12,-22,9 12,-22,9 0,-21,9 13,-32,9 -13,-32,9 7,-42,9 -6,-44,10 4,-30,10 -6,-34,8');
const TALL = balls('-9,-21,9 10,-23,9 -12,-32,9 12,-34,8 1,-27,9 7,-44,9 -7,-43,9 -1,-52,8 -2,-37,8');
const SMALL = balls('-8,-19,8 8,-19,8 7,-28,8 -7,-29,8 0,-34,8 -1,-23,7');

const broadleaf =
  (crown: readonly Ball[], leaves: Tones, seed: number, brightness = 0): Drawing =>
  (sketch) =>
    sketch
      .shadow(crown === SMALL ? 15 : 19, 6)
      .part(trunk)
      .part((piece) => foliage(piece, crown, leaves, seed, brightness), needles(0));

const appleTree: Drawing = (sketch, frame) => {
  broadleaf(SMALL, oak, 6, 0.3)(sketch, frame);
  for (const [x, y] of balls('-9,-20 -3,-30 6,-26 10,-17 1,-17 -10,-29 4,-35')) sketch.grid('ut\nts', x, y);
};

function boughs(sketch: Sketch, tiers: number, seed: number): void {
  for (let tier = 0; tier < tiers; tier++) {
    const half = 4.5 + (tiers - tier) * 2.7;
    sketch.box(-24, -23 - tier * 8, 48, 20, (column, y) => {
      const x = column - 23.5;
      const across = x / half;
      const hem = 17 - across * across * 4 - Math.abs(wrap(x + tier * 2 + seed, 5) - 2.5) * 1.3;
      const width = (half * (y + (tier === tiers - 1 ? 0.8 : 3))) / 15 + (y % 3 === 0 ? 0.8 : 0);
      if (Math.abs(x) > Math.min(half, width) || y > hem + 1.6) return undefined;
      if (y > hem) return needles(0);
      const streak = noise((x / (y + 4)) * 9, y / 5, tier + seed) - 0.5;
      return needles(3.9 + tier * 0.16 - across * 1.5 - (tier === tiers - 1 ? 0.7 : (hem - y) * 0.3) + streak * 1.5);
    });
  }
}

const pine =
  (tiers: number, seed: number): Drawing =>
  (sketch) =>
    sketch
      .shadow(7 + tiers * 2, 5)
      .part((piece) => piece.limb(balls('0,1,3.5 0,-3,2.5 0,-12,2.5'), barked(earth)))
      .part((piece) => boughs(piece, tiers, seed), needles(0));

const birch: Drawing = (sketch) =>
  sketch
    .shadow(13, 5)
    .part((piece) => {
      const white = (across: number) => stone(across < 0.2 ? 4 : 3);
      piece.limb(balls('0,1,2.8 0,-4,2 1,-16,2 0,-30,1.5'), white).limb(balls('1,-14,1 7,-25,1'), white);
      piece.coat((x, y) => (y % 3 === 0 && hash(x >> 1, y) > 0.5 ? stone(0) : undefined));
    })
    .part((piece) => {
      foliage(piece, balls('-8,-26,7 9,-29,7 -8,-37,7 7,-40,7 0,-33,7 0,-50,7 -3,-43,6'), tones('birch'), 3);
    }, oak(0));

const GNARLED = [
  '-8,2,1 -3,-3,2',
  '8,2,1 2,-3,2',
  '0,1,4 -1,-8,3.4 2,-17,3.2 -1,-27,2.4 2,-38,1.4 0,-46,0.7',
  '1,-15,2 -8,-22,1.8 -15,-24,1.2 -18,-33,0.7',
  '-8,-22,1.2 -9,-32,1 -6,-38,0.7',
  '2,-20,2 10,-26,1.6 13,-35,1 18,-39,0.7',
  '10,-26,1 18,-25,0.7',
];

const bare = (sketch: Sketch, bark: Tones) =>
  sketch.shadow(13, 4).part((piece) => {
    for (const limb of GNARLED) piece.limb(balls(limb), barked(bark));
    piece.oval(0, -10, 1.5, 2.5, blight(0));
  });

const gloamTree: Drawing = (sketch) =>
  bare(sketch, (step) => blight(step + 1))
    .part((piece) => foliage(piece, balls('-15,-33,6 14,-37,7 -6,-42,6 3,-47,7'), blight, 2))
    .grid('V\nK\nV', 0, -8);

/** The order gives the tile ids, so add at the end. */
export const TREES: Record<string, Drawing> = {
  oak: broadleaf(ROUND, oak, 1),
  tallOak: broadleaf(TALL, oak, 2),
  youngOak: broadleaf(SMALL, oak, 3, 0.3),
  darkOak: broadleaf(ROUND, needles, 4),
  pine: pine(5, 0),
  youngPine: pine(3, 2),
  birch,
  autumnOak: broadleaf(ROUND, tones('autumn'), 5),
  youngAutumnOak: broadleaf(SMALL, tones('autumn'), 8, 0.5),
  cherry: broadleaf(ROUND, tones('blossom'), 7, 0.3),
  appleTree,
  deadTree: (sketch) => bare(sketch, (step) => crag(step + 1)),
  gloamTree,
  tallDarkOak: broadleaf(TALL, needles, 9),
};

const GREAT_LIMBS = [
  '-27,3,1.5 -16,-1,3.5 -8,-10,5',
  '27,3,1.5 16,-1,3.5 8,-10,5',
  '-4,-26,6 -22,-42,4 -36,-54,3',
  '4,-26,6 22,-44,4 36,-54,3',
  '0,-3,14 0,-14,11 1,-28,10 0,-56,10',
  '-12,5,1.5 -7,-4,4',
  '10,6,1.5 6,-4,4',
];
const GREAT_CROWN = balls(
  '-44,-54,14 45,-55,14 -22,-56,14 23,-57,14 0,-60,14 -50,-72,14 50,-73,14 36,-92,16 -36,-92,16 ' +
    '15,-106,16 -13,-108,17 30,-73,16 -29,-73,16 12,-86,16 -14,-90,15 -2,-72,13',
);

/** An old oak, hung with lanterns. */
export const greatTree: Drawing = (sketch) => {
  sketch.oval(5, -3, 56, 11, SHADOW).part((piece) => {
    for (const limb of GREAT_LIMBS) piece.limb(balls(limb), barked(earth));
    piece.coat((x, y) => {
      if (y < -36 + noise(x / 3, 0) * 6 || noise(x / 1.5, y / 8, 4) > 0.7) return earth(0);
      return y > -9 && noise(x / 4, y / 3, 8) > 0.62 ? oak(x < 0 ? 3 : 2) : undefined;
    });
    piece.oval(2, -16, 4, 6, earth(2)).oval(2, -16, 3, 5, blight(0));
  });
  sketch.part((piece) => foliage(piece, GREAT_CROWN, tones('autumn'), 11, 0.35), blight(0));
  for (const [x, y] of balls('-46,-28 -24,-30 21,-27 44,-31')) {
    sketch.box(x, y - 14, 1, 8, earth(0)).part((piece) => piece.grid('.b.\nbbb\nzzy\nzyy\nyyx\n.b.', x, y));
  }
};
