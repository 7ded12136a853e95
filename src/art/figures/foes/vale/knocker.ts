import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, liftOf, type Pose } from '../modelling/pose.ts';

const SKIN = 'kmmM';
const HELMET = 'rROy';
const JERKIN = '6789';

/** Upright, from the fist. */
function pick(pen: Pen): void {
  pen.edged((tool) => {
    tool.bone('789', '0,-2,0.9 0,13,0.9').limb('2345', '-6,9,0.7 -3,11.5,1.2 0,12,1.6 3,11.5,1.2 6,9,0.7');
    tool.ball(SKIN, 0, 0, 2);
  });
}

/** The candle on it burns violet. */
function helmet(pen: Pen, { sway }: Pose, peak: number): void {
  pen.column(HELMET, '-5,0 -4,3 -2,4 2,4 4,3 5,0').stroke('r', `${peak - 6},0 ${peak + 5},0`);
  pen.stamp(peak * 2 - 1, 8, `${sway > 0 ? '.V' : 'V.'}/PV/QP/%./54/54`);
}

function trunk(pen: Pen, pose: Pose): Pen {
  pen.both((half, side) => half.stamp(2, 2 + liftOf(pose, side) * 2, 'kk../776./7776'));
  const body = pen.at(0, pose.bob + pose.by(0, 1, -2, -1, 0));
  body.ball(JERKIN, 0, 6, 5.5, 4).stroke('6', '-5,4 4,4').limb(SKIN, '-5,8,1.3 -7,5,1.7');
  const head = body.at(pose.by(0, -1, 0, 0, 1), 11, pose.by(0, 0, 0, 0, 14));
  head.edged((face) => face.both((half) => half.plate('kmM', '4,2 11,4 8,0 4,-2')).ball(SKIN, 0, 0, 5.5, 4));
  helmet(head.at(0, 3), pose, 0);
  return head;
}

export const KNOCKER: Model = {
  size: 48,
  lunge: 2,
  front(pen, pose) {
    const { by, bob } = pose;
    const head = trunk(pen, pose).both((half) => half.stamp(1, 1, 'jjjj/jjjj').stamp(1, 1, glare(pose)));
    head.stamp(-4, -1, '...MM.../j..Mm..j/.jWjjWj.');
    pick(pen.at(by(10, 8, 7, 7, 9), by(6, 17, 12, 10, 8) + bob, by(18, -20, 232, 130, 25)));
  },
  side(pen, pose) {
    const { by, bob, step, pass } = pose;
    pen.stamp(-1 - step * 3, 2 + Math.max(0, -pass), 'JJ../666./6666');
    pen.stamp(-3 + step * 3, 2 + Math.max(0, pass), 'kk.../776../77776');
    const body = pen.at(0, 3 + bob, by(0, -14, 22, 12, -20));
    if (by(true, true, false, false, true))
      pick(body.at(by(-3, -2, 0, 0, -3), by(6, 15, 0, 0, 6), by(-35, -45, 0, 0, -25)));
    body.ball(JERKIN, -1, 3.5, 5, 4.2).stroke('6', '-5,1 2,1');
    const head = body.at(2, 8);
    head.edged((face) => {
      face.ball(SKIN, 0, 0, 4.8, 4).limb('mMM', '4,-0.5,1.4 8,-1.5,0.9').stamp(0, -2, 'j.../.jWj');
      face.stamp(0, 1, 'jjjj/jjjj').stamp(1, 1, leer(pose));
    });
    helmet(head.at(-1, 3), pose, 1);
    head.edged((ear) => ear.plate('kmM', '-1,1 -8,3 -5,-1 -2,-2'), 'J');
    if (by(false, false, true, true, false)) pick(pen.at(5, by(0, 0, 5, 5, 0), by(0, 0, 85, 60, 0)));
  },
  back(pen, pose) {
    const { by, bob } = pose;
    pick(pen.at(by(9, 8, 3, 6, 9), by(6, 10, 18, 14, 8) + bob, by(14, 125, -10, 10, 35)));
    trunk(pen, pose).stamp(-3, -5, '9....9/.9..9./..99..');
  },
  remains(pen) {
    pick(pen.at(-3, 3, 90).scaled(0.8));
    pen.edged((hat) => hat.column(HELMET, '-9,0 -8,3 -6,4 -2,4 0,3 1,0').stamp(-5, 6, '#./54/54'));
  },
  portrait(pen) {
    pick(pen.at(4, 9, 18).scaled(1.35));
    pen.ball(JERKIN, 0, 0, 11, 6);
    pen.edged((face) => {
      face
        .both((half) => half.plate('kmM', '7,16 15,19 13,12 8,8').stroke('v', '9,13 12,15'))
        .ball(SKIN, 0, 12, 9.5, 9);
      face.column(HELMET, '-9,17 -8,22 -4,25 4,25 8,22 9,17').plate('qrO', '-11,16 -10,19 10,19 11,16');
    });
    pen.stamp(-2, 30, '..P./.PQ./.QWP/..#./5554/5544/5543/5.43/5..3/7776');
    pen.both((half) => half.stamp(1, 15, 'jjjjjjj/jjjYWYj/.jYWWyj/..jjjj.'));
    pen.stamp(-7, 8, 'j............j/jW..........5j/.jjWjjjjjjWjj./..jjjWyj5jjj../....jjjjjj....');
    pen.edged((nose) => nose.ball('kmMM', 0, 10, 2.6, 3), 'k');
  },
};
