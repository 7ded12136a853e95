import { balls } from '../standing/trees.ts';
import { gold, SHADOW, stone } from '../tools/colours.ts';
import { foliage } from '../tools/foliage.ts';
import { times } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { peatBricks } from './gear.ts';
import { driftwood, murk, peat, willow, wisteria } from './ramps.ts';

const BUD = '.K.\nKKV\nKVV\nVVU\n.h.';

function moonflower(sketch: Sketch, x: number, y: number, radius: number): void {
  const petal = (u: number, v: number) =>
    Math.hypot(u, v) > 0.85 + Math.cos(Math.atan2(u, -v) * 5) * 0.2 ? undefined : wisteria(5.4 - u * 0.5 - v);
  sketch.part((piece) => piece.oval(x, y, radius, radius, petal).box(x - 1, y - 1, 2, 2, gold(1)), wisteria(1));
}

/** An arch of bindweed. The stems across it draw back as its buds open. */
export const moonflowers: Drawing = (sketch, frame) => {
  const reach = [20, 15, 10, 5, 0][frame] ?? 0;
  sketch.box(-22, 0, 46, 3, (x) => (Math.abs(x - 23) > 14 - reach ? SHADOW : undefined));
  for (const side of [-1, 1]) {
    times(reach > 0 ? 4 : 0, (row) => {
      const stem = times(
        reach,
        (i) => [side * (17 - i), -3 - row * 7 + Math.sin(i / 3 + row * 2 + side) * 3, 1.3] as const,
      );
      sketch.part((piece) => piece.limb(stem, (_, v) => willow(3.4 - v * 1.5)), willow(0));
    });
  }
  const bower = balls(
    '-18,-3,5 18,-3,5 -18,-11,5 18,-11,5 -18,-19,5 18,-19,5 -16,-27,5 16,-27,5 -10,-33,6 10,-33,6 0,-36,6',
  );
  sketch.part((piece) => foliage(piece, bower, willow, 3, -0.4), willow(0));
  for (const [x, y] of balls('-18,-7 18,-12 -17,-22 15,-27 -8,-34 4,-36')) {
    if (frame < 2) sketch.part((piece) => piece.grid(BUD, x, y + 2));
    else moonflower(sketch, x, y, frame + 0.6);
  }
  if (frame === 0)
    for (const [x, y] of balls('-7,-6 5,-10 -3,-18 8,-20')) sketch.part((piece) => piece.grid(BUD, x, y));
};

/** It glints until it is gathered, and a mote rises as it is. */
function sparkle(sketch: Sketch, frame: number): void {
  if (frame === 0) sketch.grid('..z..\n..z..\nzzezz\n..z..\n..z..', 10, -15);
  if (frame === 3) sketch.grid('.z.\nzez\n.z.', 0, -18);
}

export const bogbeanPatch: Drawing = (sketch, frame) => {
  sketch.part((piece) => piece.oval(0, -1, 12, 4, (_, v) => murk(v < -0.4 ? 3 : 4)), peat(1));
  for (const [x, y] of balls('-7,-1 7,0 0,2')) {
    sketch.part((piece) => piece.grid('..kj..\n..ji..\nkj.hji\njihhih', x, y), willow(0));
  }
  for (const [x, y] of frame < 3 ? balls('-5,-5 1,-8 6,-4') : []) {
    sketch.part((piece) => piece.grid('..I..\n.JKJ.\nKeKeK\n.eye.\nK.h.K\n..h..', x, y - frame * 3));
  }
  sparkle(sketch, frame);
};

export const peatStack: Drawing = (sketch, frame) => {
  sketch.shadow(13, 3).oval(0, 0, 12, 3, peat(1));
  sketch.part((piece) => {
    piece.box(-12, -19, 2, 14, (x) => driftwood(4 - x)).box(-14, -20, 6, 2, driftwood(4));
    piece.box(-13, -6, 4, 6, (x) => stone(3 - x / 2));
  });
  sparkle(peatBricks(sketch, 4 - frame), frame);
};
