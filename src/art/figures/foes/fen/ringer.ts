import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import type { Pose } from '../modelling/pose.ts';

const HABIT = 'JkkmM';
const BRONZE = '7ooyYy';

/** From the middle of its lip. It has gone green where the water stood. */
function bell(pen: Pen, swing: number): void {
  pen.edged((metal) => {
    metal.ball('#', 0, -0.5, 6.5, 1.8).bone('234', `0,0,0.9 ${swing},-2,0.9`).ball('2345', swing, -2.5, 1.8);
    metal.ball('7oy', 0, 12, 2.6, 2.4).ball('.', 0, 12, 1.1);
    metal.column(BRONZE, '-8,0 -8,1 -5.6,3.5 -5,8 -4,10 -2,11 2,11 4,10 5,8 5.6,3.5 8,1 8,0');
    metal.marked((stain) =>
      stain.stroke('7', '-7,2 6,2').plate('gGi', '0,11 6,11 6,7 3,8 2,9 0,9').stroke('G', '4,1 7,0'),
    );
  });
}

/** It looks out through two cracks. */
const crack = ({ by }: Pose) => by('.jj/jPj/jj.', '.jj/jWj/jQj', '.jj/jWj/jj.', '.jj/jPj/jj.', '..j/jj./..j');

const ringing = (pen: Pen) => pen.limb('I', '13,0,0.6 15,5,1.2 13,10,0.6');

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
  size: 48,
  lunge: 1,
  front(pen, pose) {
    const head = standing(pen, pose);
    pen.stamp(0, 7, '9/8/9/0').stroke('G', '-4,12 -4,9');
    bell(head, pose.sway);
    head.both((half) => half.stamp(1, 6, crack(pose)));
  },
  side(pen, pose) {
    const { by, bob, step } = pose;
    habit(pen.at(0, 0, by(4, -5, 10, 6, -8)).scaled(0.85, 1), pose);
    const head = pen.at(by(3, -2, 7, 4, -2), 15 + bob + by(0, 2, -1, 0, 1), by(step * 6, -36, 40, 10, -30));
    bell(head, 2 + pose.sway);
    head.scaled(-1).stamp(-5, 6, crack(pose));
    const hand = by(8, 13, 5, 7, 12) + bob;
    pen.edged((arm) => arm.limb(HABIT, `-1,11,1.8 2,${hand},2 5,${hand},2`).stamp(7, hand, 'iII/Bi.'), 'j');
    if (by(false, false, true, false, false)) ringing(pen.at(4, 7));
  },
  back(pen, pose) {
    const head = standing(pen, pose);
    pen.plate('Jkm', '-4,16 4,16 3,11 0,8 -3,11').stroke('G', '2,14 2,10 3,8', '-2,14 -2,12');
    bell(head, 0);
  },
  remains(pen) {
    pen.ball(HABIT, 0, 1, 10, 2);
    bell(pen.at(0, 3, 14).scaled(0.8), 2);
  },
  portrait(pen) {
    pen.ball(HABIT, 0, -1, 15, 9);
    bell(pen.at(0, 8).scaled(1.75, 1.6), 0);
    pen.both((half) => half.stamp(2, 19, '...jj/.jjPj/jPWQj/jjPj./.jj../.7.../..7..'));
    pen
      .stroke('7', '-2,25 -3,23 -2,22')
      .stroke('G', '10,9 10,5 11,3', '-10,7 -10,3')
      .stroke('g', '11,9 11,6', '-9,7 -9,5');
  },
};
