import type { Model } from '../foes/modelling/model.ts';
import type { Pen } from '../foes/modelling/pen.ts';
import { liftOf, type Pose } from '../foes/modelling/pose.ts';

const PLUMES = '45WW';
const BILL = 'oyY';

function wing(pen: Pen, raised: number): void {
  pen.at(0, 0, -raised).edged((feathers) => feathers.plate('I5W', '-1,1 2,0 3,-5 2,-11 0,-8 -1,-9 -3,-4'), '3');
}

function standing(pen: Pen, pose: Pose): Pen {
  const { by, bob } = pose;
  pen.both((half, side) =>
    half
      .stroke('2', `1,10 1,${liftOf(pose, side) * 3}`)
      .stroke('o', `1,${liftOf(pose, side) * 3} 3,${liftOf(pose, side) * 3}`),
  );
  const body = pen.at(0, 13 + bob).ball(PLUMES, 0, 0, 4.2, 5);
  const raised = by(0, 125, 70, 35, 90);
  if (raised) body.both((half) => wing(half.at(3, 3), raised));
  const head = body.at(by(0, 0, 0, 0, 2), by(13, 15, 6, 10, 12));
  body.edged((neck) => neck.limb(PLUMES, `0,2,1.6 -1,7,1.1 0,${by(13, 15, 6, 10, 12)},1.1`), '4');
  return head.stroke('i', '0,2 2,5 4,5').edged((skull) => skull.ball(PLUMES, 0, 0, 3, 2.5), '3');
}

export const WHITE_HERON: Model = {
  size: 44,
  lunge: 2,
  slumps: true,
  front(pen, pose) {
    standing(pen, pose).stamp(-2, 0, '#..#/.Yy./.yo./.yo./.y../.o..');
  },
  side(pen, pose) {
    const { by, bob, step, pass, column } = pose;
    const foot = (reach: number, lift: number) =>
      pen
        .stroke('2', `-1,10 ${reach / 2 - 2 - lift / 2},${5 + lift / 2} ${reach},${lift}`)
        .stroke('o', `${reach},${lift} ${reach + 2},${lift}`);
    foot(-step * 4, Math.max(0, -pass) * 3);
    foot(step * 4 - 1, column < 2 ? 6 : Math.max(0, pass) * 3);
    const [x, y] = [by(4, 0, 10, 7, -1), by(13, 14, 2, 8, 13)];
    const body = pen.at(0, 13 + bob).plate('I5W', '-3,2 -11,-5 -7,-4 -7,-6 0,-3');
    body.at(-1, 0, -25).ball(PLUMES, 0, 0, 6, 3.6);
    body.limb(PLUMES, `3,1,2 6,${y * 0.35},1.4 ${x - 2},${y * 0.75},1.1 ${x},${y},1.2`).stroke('I', '5,0 5,-3');
    wing(body.at(1, 2).scaled(-1), by(58, 150, 110, 75, 125));
    const head = body.at(x, y, by(5, -15, 35, 15, -30));
    head
      .stroke('i', '-1,1 -5,1 -7,-1')
      .bone(BILL, '2,0,1.1 8,-0.5,0.6')
      .ball(PLUMES, 0, 0.4, 2.8, 2.2)
      .dots('#', '0,0');
  },
  back(pen, pose) {
    standing(pen, pose).stroke('i', '0,1 0,-3');
    pen
      .at(0, 13 + pose.bob)
      .plate('I5W', '-3,0 3,0 2,-7 0,-5 -2,-7')
      .stroke('4', '0,2 0,-4');
  },
  remains(pen) {
    pen
      .plate('I5W', '-12,0 -4,5 0,0')
      .ball(PLUMES, -2, 3, 6, 3)
      .limb(PLUMES, '2,3,1.6 5,4,1.2 7,2,2')
      .bone(BILL, '9,1.5,1 14,0.5,0.6')
      .dots('3', '7,2');
  },
  portrait(pen) {
    pen.ball('34I5', -8, 0, 8, 6).limb('345WW', '-3,-1,4 -1,6,3 -7,14,2.6 -5,22,3');
    pen.stroke('i', '-6,26 -11,26 -14,22', '-7,24 -11,22 -13,17').stroke('I', '2,5 4,1', '1,3 2,0');
    pen.bone('oyyY', '1,22,2.2 14.5,18,0.6').stroke('o', '1,21 12,18').ball('45WW', -3, 23, 5.4, 4.2);
    pen.stamp(-3, 25, '.33./3W#i/3##ii/.44.');
  },
};
