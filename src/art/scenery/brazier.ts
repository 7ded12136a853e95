import { tone } from '../kit/palette.ts';
import { SHADOW } from './tools/colours.ts';
import type { Drawing } from './tools/sketch.ts';

const STAND = `
d..........b
dddccccccbbb
.cbcbbbbaba.
.cb+cb+ba+a.
..cbbbbbaa..
....baaa....
...c.cb.b...
..cb.cb.ba..
.dc..ba..bb.`;

const COLD_COALS = `
....21....
.21.110.1.
c11210011a
+0+110+00+`;

const FLAMES = [
  `
....u.....
....uu....
...uuu..u.
...uyu....
.u.uyyu...
.uuuyyuu..
.uuyzyyuu.
tuyyzzyyut
tuyzzzzyut
tuyzeezyut`,
  `
........y.
.....u....
.....uu...
.u..uuu...
....uyuu..
...uyyyu.u
.uuuyzyuuu
tuyyzzyyut
tuyzzezyut
tuyzeezyut`,
  `
.y........
......u...
.....uu...
....uuu...
u..uuyu...
uu.uyyuuu.
uuuyyzyyu.
tuyyzzzyut
tuyzezzyut
tuyzeezyut`,
  `
.....y....
..........
...u......
...uu...u.
..uuyu..u.
..uyyuuuu.
.uuyzyyuut
tuyzzzyyut
tuyzzezyut
tuyzeezyut`,
];

/** No wider than a tile, because a battle shows the same one among its props. */
export const brazier: Drawing = (sketch, frame) => {
  const fire = FLAMES[frame - 1];
  sketch.oval(1, 0, 7, 2.5, SHADOW);
  if (fire) sketch.part((piece) => piece.grid(fire, 0, -7), tone('red', 0));
  sketch.part((piece) => {
    if (!fire) piece.grid(COLD_COALS, 0, -7);
    piece.grid(fire ? STAND.replaceAll('+', frame % 2 ? 'y' : 'u') : STAND, 0, 1);
  });
  if (fire) sketch.grid(fire, 0, -7);
};
