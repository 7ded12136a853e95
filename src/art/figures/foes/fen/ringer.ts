import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, type Pose } from '../modelling/pose.ts';

const HABIT = 'jJkm';
const BRONZE = '67890';

/** From the middle of its lip. It has gone green where the water stood. */
function bell(pen: Pen): void {
  pen.edged((metal) => {
    metal.ball('789', 0, 11, 2).dots('.', '0,11');
    metal.column(BRONZE, '-8,0 -5,3 -4,8 -2,10 2,10 4,8 5,3 8,0').stroke('7', '-5,2 4,2');
    metal.marked((stain) => stain.plate('FgG', '0,10 5,10 5,5 3,4 2,7 1,6').stroke('g', '-5,1 -4,0', '4,1 6,0'));
  });
}

const ringing = (pen: Pen) => pen.stroke('I', '10,0 12,3 12,6 10,9').stroke('i', '14,0 15,3 15,6 14,9');

function habit(pen: Pen, { step, sway }: Pose): void {
  pen.ball('bB', 0, 0.5, 9, 1.6).dots('I', `${sway - 7},0 ${5 - sway},0`);
  pen.column(HABIT, `-4,16 4,16 6,12 5,8 ${7 + step},1 3,0 1,1 -2,0 ${step - 7},1 -5,8 -6,12`);
  pen.stroke('j', `-2,6 ${step - 3},1`, `2,6 ${step + 3},1`).stroke('9', '-5,8 4,8');
}

function standing(pen: Pen, pose: Pose): Pen {
  const { by, bob, step } = pose;
  habit(pen, pose);
  const hand = by(7, 17, 10, 8, 12) + bob;
  pen.both((half) =>
    half.edged((arm) => arm.limb(HABIT, `5,12,1.6 8,${hand + 1},2`).stamp(by(7, 9, 9, 7, 9), hand - 1, 'iI/Bi'), 'j'),
  );
  const head = pen.at(0, 16 + bob + by(0, 1, -1, 0, 0), by(step * 7, -26, 22, -8, 15));
  if (by(false, false, true, false, false)) pen.at(0, 15).both(ringing);
  return head;
}

export const RINGER: Model = {
  size: 44,
  lunge: 1,
  front(pen, pose) {
    const head = standing(pen, pose);
    pen.stamp(0, 7, '9/8/9/0').stroke('G', '-4,12 -4,9');
    head.ball('#', 0, -1, 5.5, 3);
    bell(head.at(0, 1));
    head.both((half) => half.stamp(1, -1, glare(pose)));
  },
  side(pen, pose) {
    const { by, bob, step } = pose;
    habit(pen.at(0, 0, by(4, -5, 10, 6, -8)).scaled(0.85, 1), pose);
    const head = pen.at(by(3, -2, 7, 4, -2), 15 + bob + by(0, 2, -1, 0, 1), by(step * 6 - 12, -42, 40, 10, -30));
    head.ball('#', 1, -1, 4.5, 3);
    bell(head.at(-1, 1));
    head.stamp(2, -1, leer(pose));
    const hand = by(8, 13, 5, 7, 12) + bob;
    pen.edged((arm) => arm.limb(HABIT, `-1,11,1.8 2,${hand},2 5,${hand},2`).stamp(7, hand, 'iII/Bi.'), 'j');
    if (by(false, false, true, false, false)) ringing(pen.at(4, 7));
  },
  back(pen, pose) {
    const head = standing(pen, pose);
    pen.plate('Jkm', '-4,16 4,16 3,11 0,8 -3,11').stroke('G', '2,14 2,10 3,8', '-2,14 -2,12');
    bell(head.at(0, -1));
  },
  remains(pen) {
    pen.ball(HABIT, 0, 1, 10, 2);
    bell(pen.at(0, 1, 14).scaled(0.8));
  },
  portrait(pen) {
    pen.ball(HABIT, 0, 0, 14, 9).ball('#', 0, 10, 10, 6);
    bell(pen.at(0, 12).scaled(1.7, 1.45));
    pen.stroke('6', '-2,26 -3,23 -1,21 -2,18').stroke('0', '-12,12 -4,12');
    pen.both((half) => half.stamp(2, 10, '...YY/YWWYy/.yyo.')).stamp(-1, 6, '87/98/87');
    pen
      .stroke('G', '9,13 9,8 10,5', '-10,11 -10,7')
      .stroke('g', '10,13 10,9', '-9,11 -9,9')
      .dots('i', '13,10 -13,9 -13,8');
  },
};
