import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, liftOf, type Pose } from '../modelling/pose.ts';

/** A two-faced spike, along an angle from the pen. */
function icicle(pen: Pen, angle: number, length: number, half = 2): void {
  const spike = pen.at(0, 0, angle);
  spike
    .plate('B', `0,0 ${half},${length * 0.45} 0,${length + 1}`)
    .plate('I', `0,0 ${-half},${length * 0.45} 0,${length + 1}`);
}

function crown(pen: Pen, { by }: Pose, angles: number[]): void {
  const [fan, grown] = [by(1, 0.6, 1.2, 1.05, 1.25), by(0, 3, 1, 0, -2)];
  angles.forEach((angle, i) => pen.edged((ice) => icicle(ice, angle * fan, 10 + i * 0.9 + grown, 2.3), 'n'));
}

function trunk(pen: Pen, pose: Pose): Pen {
  const { by, bob } = pose;
  pen.both((half, side) => icicle(half.at(2, 7 + liftOf(pose, side) * 2), 176, 7, 1.6));
  const body = pen.at(0, 7 + bob + by(0, 1, -1, 0, 0), by(0, 0, 0, 0, 16));
  body.both((half) => icicle(half.at(1, 1), by(118, 60, 140, 125, 85), 8, 1.5)).plate('bBi', '-3,3 3,3 2,-2 -2,-2');
  crown(body.at(0, 6), pose, [72, -72, 36, -36, 0]);
  return body.at(0, 6).edged((head) => head.plate('BiI', '-3,4 3,4 6,1 4,-3 0,-5 -4,-3 -6,1'), 'n');
}

export const RIMELING: Model = {
  size: 40,
  lunge: 2,
  front(pen, pose) {
    const head = trunk(pen, pose).plate('u', '-5,2 0,1 5,2 3,-3 0,-4 -3,-3');
    head.both((half) => half.stamp(1, 1, glare(pose)).stamp(0, -2, pose.by('.W/W', 'P', 'W/P', '.W/W', '../V')));
  },
  side(pen, pose) {
    const { by, bob, step } = pose;
    icicle(pen.at(2, 7), 168 + step * 30, 7, 1.6);
    pen.edged((ice) => icicle(ice.at(-2, 7), 192 - step * 30, 7, 1.6), 'n');
    const body = pen.at(0, 7 + bob, by(5, -20, 28, 12, -25)).plate('bBi', '-3,3 3,3 2,-2 -2,-2');
    crown(body.at(1, 6), pose, [-100, 8, -68, -30]);
    body.edged((head) => head.plate('BiI', '-2,10 4,10 6,7 10,5 6,4 3,1 -2,3 -4,6'), 'n');
    body.plate('u', '-1,9 6,8 5,3 0,3').stamp(2, 7, leer(pose)).stamp(2, 4, 'W../.WW');
    body.edged((ice) => icicle(ice.at(0, 1), by(100, -70, 62, 90, 60), by(7, 9, 12, 8, 7), 1.6), 'n');
  },
  back(pen, pose) {
    const head = trunk(pen, pose);
    for (const angle of [-35, 35, 0]) head.edged((ice) => icicle(ice.at(0, -3), angle, 7, 1.8), 'b');
  },
  remains(pen) {
    pen.ball('bBi', 0, 0.5, 7, 1.5);
    for (const x of [-4, 4, 0]) icicle(pen.at(x, 0), x * 9, 6 - Math.abs(x) / 2, 1.7);
  },
  portrait(pen) {
    pen.both((half) => icicle(half.at(1, 0), 72, 14, 2.5));
    [75, -75, 46, -46, 22, -22, 0].forEach((angle, i) =>
      pen.edged((ice) => icicle(ice.at(0, 12), angle, 15 + i * 0.7, 3.4), 'n'),
    );
    pen.edged((head) => head.plate('BiI', '-5,19 5,19 10,14 8,5 0,0 -8,5 -10,14'), 'n');
    pen.plate('u', '-8,16 0,13 8,16 7,6 0,2 -7,6');
    pen.both((half) => half.stamp(2, 13, '...YY/.YWWY/YWWy.').stamp(0, 8, '....W/W.WW./WWI../.I...'));
  },
};
