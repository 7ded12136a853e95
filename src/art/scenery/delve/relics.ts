import { INK } from '../../kit/palette.ts';
import { balls } from '../standing/trees.ts';
import { earth, gold, SHADOW, stone, tones } from '../tools/colours.ts';
import { masonry } from '../tools/rock.ts';
import type { Drawing } from '../tools/sketch.ts';

const bone = tones('plaster');
const gloam = tones('gloam');

/** Steps that go down away from the eye, each darker than the last, inside a kerb. */
const stairs: Drawing = (sketch) => {
  sketch.box(-18, -28, 40, 34, SHADOW);
  sketch.part((piece) =>
    piece.box(-19, -32, 38, 35, (x, y) => (y < 2 || x < 1 ? stone(4) : masonry(stone)(x + 2, y + 3))),
  );
  sketch.box(-13, -26, 26, 30, (x, y) => {
    const [step, tread] = [Math.floor((29 - y) / 5), (29 - y) % 5];
    const inset = Math.min(x, 25 - x) - step * 0.7;
    if (step > 4) return INK;
    if (inset < 1) return x < 13 ? INK : gloam(step > 2 ? 0 : 1);
    const light = 3.6 - step * 0.95 + (tread === 4 ? 0.9 : tread === 0 ? -0.9 : 0) - (x < 13 && inset < 4 ? 0.9 : 0);
    return light < 0 ? gloam(light < -0.8 ? 0 : 1) : stone(light);
  });
  for (const x of [-16, 16]) sketch.part((piece) => piece.grid('.zy.\nzyyx\neddc\ndccb\ndccb\ncbba', x, 4));
};

/** The way that the party came: a rope ladder that ends well short of anywhere. */
const ladder: Drawing = (sketch) => {
  sketch.shadow(9, 3);
  sketch.part((piece) => {
    for (let y = -39; y < 0; y++) {
      const sway = Math.round(Math.sin(y / 9) * 1.2);
      if ((y + 40) % 6 === 3) piece.box(sway - 6, y, 13, 2, (_, row) => earth(row === 0 ? 4 : 2));
      piece.dot(sway - 5, y, earth(y % 2 ? 3 : 2)).dot(sway + 5, y, earth(y % 2 ? 2 : 1));
    }
  });
  sketch.part((piece) => piece.grid('.3443.\n32..23\n.2112.', 9, 3));
};

const STATUE = `
......ed.........
.....eddc.....c..
....edddcb...ccc.
....edaacb..czyxb
....ddaacb..cyyxb
.....dccb....bbb.
...eedddccb...c..
..edddddcccb..c..
..eddcddccbcccc..
..edcddccbb.bbc..
..edcddcccb...c..
..ddcddccbb...c..
..ddcdddcbb...b..
...dcddccbb...b..
...eddcdccb...b..
...eddcdcbb...b..
..edddcdcbbb..b..
..edddcdccbb..b..
..dddccdccbb..b..
..ddccccbbba..a..`;

/** A lamplighter of long ago, who came this far. */
const statue: Drawing = (sketch) => {
  sketch.shadow(12, 4);
  sketch.part((piece) =>
    piece.box(-9, -8, 18, 11, (x, y) => (y < 3 ? stone(x > 14 ? 3 : 4) : masonry(stone)(x + 3, y + 2))),
  );
  sketch.part((piece) => piece.grid(STATUE, 1, -6));
};

/** What is left of something that was too big for the passages. */
const ribs: Drawing = (sketch) => {
  sketch.shadow(20, 4);
  sketch.part((piece) => piece.limb(balls('-21,0,1.2 -10,-2,2 6,-2,2 14,-1,1.6'), (_, v) => bone(v < 0 ? 2 : 1)));
  [13, 19, 22, 18].forEach((height, index) => {
    const x = -15 + index * 7;
    const joints = `${x},-1,1.7 ${x - 3},${-height * 0.45},1.7 ${x - 1},${-height * 0.85},1.3 ${x + 3},${-height},0.8`;
    sketch.part((piece) => piece.limb(balls(joints), (u) => bone(u < 0 ? 3 : 1)));
  });
  sketch.part((piece) => piece.oval(16, -3, 6.5, 5, (u, v) => bone(2.6 - u * 0.7 - v)).box(15, -5, 3, 3, INK));
  sketch.box(17, 1, 5, 1, (x) => (x % 2 ? INK : bone(3)));
};

const hoard: Drawing = (sketch) => {
  sketch.shadow(11, 3);
  for (const [x, y, radius] of balls('-2,-4,7 6,-1,5 -7,0,4')) {
    sketch.part((piece) =>
      piece.oval(x, y, radius, radius * 0.7, (u, v) =>
        gold(1.5 - u * 0.6 - v * 0.9 + (Math.round(u * 5 + v * 9) % 3 ? 0 : -0.8)),
      ),
    );
  }
  sketch.grid('.z.\nzez\n.z.', -3, -8).part((piece) => piece.grid('ut\nts', 5, -2));
};

/** Their order gives the tile ids that the rooms use, so add only at the end. */
export const RELICS = { stairs, ladder, statue, ribs, hoard };
