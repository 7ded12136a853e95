import { balls } from './standing/trees.ts';
import { earth, oak, tones } from './tools/colours.ts';
import { boulders } from './tools/rock.ts';
import type { Drawing, Sketch } from './tools/sketch.ts';

const pine = tones('pine');
const cavern = tones('cavern');

const GLINT = '..z..\n..z..\nzzezz\n..z..\n..z..';
const MOTE = '.z.\nzez\n.z.';

/** Draws the crop at each place. It bears a glint until it is picked, then leaps up and leaves the stub. */
const gatherable =
  (bed: (sketch: Sketch) => unknown, places: string, crop: string, stub: string): Drawing =>
  (sketch, frame) => {
    bed(sketch);
    const spots = balls(places);
    if (frame > 0) for (const [x, y] of spots) sketch.grid(stub, x, y);
    for (const [x, y] of spots) {
      if (frame < 3) sketch.part((piece) => piece.grid(crop, x + Math.sign(x) * frame, y - frame * 3));
      if (frame === 3) sketch.grid(MOTE, x + Math.sign(x) * 2, y - 12);
    }
    if (frame === 0) sketch.grid(GLINT, 10, -15);
  };

const mound = (sketch: Sketch) =>
  sketch.shadow(12, 3).part((piece) => piece.oval(0, -1, 11, 3.6, (u, v) => earth(1.5 - u * 0.4 - v * 0.9)));

const LEAF = `
...jji
.jjiih
jiihh.
ihg...`;

const leftLeaf = LEAF.replaceAll(/.+/g, (row) => row.split('').toReversed().join(''));

function nightshadeStems(sketch: Sketch): void {
  sketch.shadow(9, 3).part((piece) => {
    for (const stem of ['0,2,1.4 0,-18,0.8', '0,-2,1 -5,-11,0.8 -8,-11,0.8', '0,-3,1 5,-10,0.8 8,-10,0.8'])
      piece.limb(balls(stem), (u) => pine(u < 0 ? 4 : 3));
    piece.grid(LEAF, 4, 1).grid(leftLeaf, -4, 1).grid(LEAF, 3, -17).grid(leftLeaf, -3, -16);
    piece.grid(LEAF, 9, -10).grid(leftLeaf, -9, -11);
  });
}

const BERRIES = `
.VV.VV.
VKVUKVU
VVUTVUT
.UVVUT.
..KVU..
..VUT..`;

export const nightshadeBush = gatherable(nightshadeStems, '-8,-4 7,-3 0,-10', BERRIES, 'h\n.\n.\n.\n.');

const GLOWCAP = `
...E...
..EED..
..EDD..
.EDDDC.
.DDECC.
DDCCCCB
..ed...
..ed...
..edc..`;

export const glowcapPatch = gatherable(mound, '0,-4 -7,0 7,1', GLOWCAP, '#ee#\n#dc#');

const SUNLEAF = `
....z....
...zzy...
zz.zyy.yy
zzy.yx.yx
.yyxjyyx.
...jjh...
....j....
...ih....`;

function sunleafBed(sketch: Sketch): void {
  mound(sketch).part((piece) => piece.grid(LEAF, 4, -2).grid(leftLeaf, -4, -2).box(0, -7, 1, 6, oak(4)), oak(0));
}

export const sunleafPatch = gatherable(sunleafBed, '0,-7 -7,0 7,1', SUNLEAF, '.k.\nfjf\nfif');

const NUGGET = `
...eu.
.ueedt
uuudts
uts...`;

function outcrop(sketch: Sketch): void {
  const rock = (step: number) => cavern(step + 1);
  sketch.shadow(13, 3).part((piece) => boulders(piece, balls('-1,-8,11 -7,-2,6 6,-2,6'), rock));
}

export const oreVein = gatherable(outcrop, '-3,-10 4,-6 -7,-1 5,1', NUGGET, '...##.\n.##++#\n#++cc.\n.cc...');
