import { treading, trotting, type Legs } from '../modelling/hooves.ts';
import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, type Pose } from '../modelling/pose.ts';

const FLEECE = 'kmM5';
const FACE = 'jJk';
const ICE = 'bBiI';
const LEGS: Legs = { height: 8, girth: 1.8, near: 'Jk', far: 'jJ', hoof: 'iIi' };

/** A whole turn, from the brow backwards and round. */
function horn(pen: Pen): void {
  pen.edged((ice) => {
    ice.limb(ICE, '3,3,2 -1,4.5,2.1 -4.3,1.5,1.9 -3.5,-2.8,1.6 0,-3.8,1.3 2,-1.5,0.9 0.5,0,0.7');
    ice.marked((rings) => rings.stroke('b', '0,3 0,5', '-3,2 -5,4', '-4,-1 -6,-1', '-2,-3 -3,-5'));
  });
}

function fleece(pen: Pen, wide: number): void {
  pen.both((half) => half.plate('BiI', `1,0 2,-8 4,0 ${wide - 2},-7 ${wide - 1},0`)).ball(FLEECE, 0, 0, wide, 5.5);
  for (const [x, y] of [
    [-0.6, 3],
    [0.6, 3.5],
    [0, 4.5],
    [-0.7, -1],
    [0.7, -1],
    [0, 0],
  ] as const) {
    pen.ball(y > 0 ? 'mM55' : FLEECE, x * wide, y, 3.4);
  }
}

function horned(pen: Pen, pose: Pose, y: number): Pen {
  const head = pen.at(0, y + pose.bob, pose.by(0, 0, 0, 0, 14));
  head.both((half) => horn(half.at(6.5, 2).scaled(-0.85)));
  return head.edged((face) => face.column(FACE, '-3,5 3,5 4,1 2,-5 -2,-5 -4,1').ball('mM5', 0, 5, 2.6, 2));
}

export const RIME_RAM: Model = {
  size: 44,
  lunge: 3,
  front(pen, pose) {
    treading(pen, LEGS, pose, 3);
    fleece(pen.at(0, 12 + pose.bob + pose.by(0, 2, 1, 0, 0)), 7.5);
    const head = horned(pen, pose, pose.by(14, 19, 8, 11, 16));
    head.both((half) => half.stamp(1, 1, glare(pose)).stamp(0, -3, 'M/m'));
  },
  side(pen, pose) {
    const { by, bob } = pose;
    trotting(pen, LEGS, pose, 'far', -5, 5);
    trotting(pen, LEGS, pose, 'near', -8, 2);
    const body = pen.at(-3, 11 + bob, by(0, -14, 8, 3, -8));
    fleece(body.ball(FLEECE, -9, 2, 2), 8.5);
    const head = body.at(by(10, 8, 11, 11, 8), by(4, 5, 1, 2, 5), by(10, -5, 50, 25, -20));
    head.edged((face) => face.limb('Jkm', '0,1,3.6 5.5,-1.5,2').dots('M', '6,-1'));
    horn(head.at(-2.5, 2));
    head.stamp(2, 2, leer(pose));
  },
  back(pen, pose) {
    horned(pen, pose, pose.by(18, 21, 16, 17, 18));
    treading(pen, LEGS, pose, 3);
    pen.edged((wool) => fleece(wool.at(0, 10 + pose.bob), 7.5), 'J');
    pen.edged((tail) => tail.ball('mM5', pose.sway, 10 + pose.bob, 1.8, 2.6), 'k');
  },
  remains(pen) {
    pen.ball(FLEECE, -4, 1.5, 7, 2.5);
    horn(pen.at(5, 4).scaled(0.85));
  },
  portrait(pen) {
    fleece(pen.at(0, 3).scaled(1.5), 8.5);
    pen.both((half) => horn(half.at(7, 21).scaled(-1.35, 1.45)));
    pen.edged((face) => face.column('jJkm', '-5,25 5,25 7,17 4,9 4,5 2,3 -2,3 -4,5 -4,9 -7,17'));
    pen.both((half) =>
      half.ball('mM55', 2.5, 25, 3).stamp(2, 19, '...jj/.jjYj/jYWyj/jjjj.').stamp(0, 8, 'mMm/m#m/#m./j##'),
    );
    pen.ball('mM55', 0, 23.5, 2.6);
  },
};
