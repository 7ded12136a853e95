import { balls } from '../standing/trees.ts';
import { boulders } from '../tools/rock.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { heath, slate } from './ramps.ts';
import { settle } from './snowed.ts';

const TWINKLE = '..p..\n..p..\nppEpp\n..p..\n..p..';

/** What can be picked twinkles, leaps up over two frames, and leaves its stubs in the bed. */
function find(bed: (sketch: Sketch) => unknown, places: string, whole: string, stub: string): Drawing {
  return (sketch, frame) => {
    bed(sketch);
    for (const [x, y] of balls(places)) {
      if (frame > 0) sketch.grid(stub, x, y);
      if (frame === 3) sketch.grid(TWINKLE, x, y - 11);
      else if (frame < 3) sketch.part((piece) => piece.grid(whole, x, y - frame * 4));
    }
    if (frame === 0) sketch.part((piece) => piece.grid(TWINKLE, 10, -16), slate(3));
  };
}

const FROSTBELL = `
..iii..
.i..oi.
.i.opo.
.iopooo
.ionnnm
.in.z.m
.i.....
hij....`;

const thawed = (sketch: Sketch) =>
  sketch.shadow(12, 3).part((piece) => piece.oval(0, -1, 11, 3.6, (u, v) => heath(2 - u * 0.4 - v)), slate(1));

export const frostbellPatch = find(thawed, '1,-5 -7,0 8,1', FROSTBELL, '.j.\nhih');

const STAR_IRON = `
..E..
.EeV.
EeeVU
.VVU.
..U..`;

function fallenStar(sketch: Sketch): void {
  sketch.shadow(13, 3).part((piece) => boulders(piece, balls('1,-8,11 -7,-2,6 7,-1,5'), slate));
  settle(sketch, 1);
}

export const starIronVein = find(fallenStar, '-2,-8 5,-5 -7,1 4,2', STAR_IRON, '.##.\n#++#\n.cc.');
