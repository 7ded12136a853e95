import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, type Pose } from '../modelling/pose.ts';

/** Flat and dark, with the violet edge that shows it against the night. */
const SHADOW = 'vjV';

function claw(pen: Pen): void {
  pen.stroke('V', '0,0 -1,-2 -1,-4', '0,0 1,-2 1,-5');
}

function arm(pen: Pen, angle: number, length: number): void {
  const swung = pen.at(0, 0, -angle).bone('uv', `0,0,1.2 2,${-length / 2},0.9 1,${-length},0.8`);
  claw(swung.at(1, -length));
}

/** It stands on a point, in the puddle of itself. */
function figure(pen: Pen, { sway, step }: Pose): void {
  pen.ball('ju', 0, 0.5, 5, 1.5);
  pen.plate(
    SHADOW,
    `-1,22 1,22 5,20 3,14 5,7 3,9 ${2 + step},4 1,0 -1,0 ${step - 1},6 ${-5 - sway},4 -3,10 -4,12 -2,14 -5,20`,
  );
  pen.plate('.', '5,16 -1,12.5 5,13.5');
}

/** Its crown streams away to the left, like smoke. */
function head(pen: Pen, { sway }: Pose): void {
  pen.plate(SHADOW, `-1,-4 1,-4 4,-1 4,3 2,5 -2,6 -8,${8 + sway} -5,4 -9,${3 - sway} -4,1 -4,-1`);
}

function square(pen: Pen, pose: Pose): Pen {
  const { by, bob, step } = pose;
  const body = pen.at(0, 0, by(0, 0, 0, 0, 12)).scaled(1, by(1, 1.12, 0.8, 0.9, 1) + bob * 0.04);
  figure(body, pose);
  body.both((half, side) => arm(half.at(4, 19), by(14 + step * side * 10, 140, 38, 20, 70), 9));
  const top = body.at(0, 25);
  head(top, pose);
  return top;
}

export const SHADE: Model = {
  size: 56,
  lunge: 2,
  front(pen, pose) {
    square(pen, pose).both((half) => half.stamp(1, 1, glare(pose)));
  },
  side(pen, pose) {
    const { by, bob, step, sway } = pose;
    const body = pen.at(0, 0, by(4, -14, 20, 12, -16)).scaled(1, 1 + bob * 0.04);
    arm(body.at(2, 19), by(35 - step * 15, 150, 120, 70, 90), 8);
    body.plate(SHADOW, `-1,20 ${-9 - sway},17 -5,16 ${sway - 10},11 -4,12 -1,10`);
    figure(body.scaled(0.75, 1), pose);
    head(body.at(3, 24, -10), pose);
    body.stamp(4, 24, leer(pose));
    body.edged((near) => arm(near.at(0, 19), by(20 + step * 15, 200, 85, 45, 60), by(9, 9, 10, 9, 8)));
  },
  back(pen, pose) {
    square(pen, pose).stroke('u', '0,-5 0,-10');
  },
  remains(pen) {
    pen.plate(SHADOW, '-10,0 -6,3 -3,2 0,4 4,2 7,3 10,0');
  },
  portrait(pen) {
    pen.plate(SHADOW, '-3,12 3,12 4,8 13,6 11,3 13,0 -13,0 -10,3 -14,7 -4,8').stroke('.', '-7,4 -5,1', '2,5 4,3');
    pen.plate(SHADOW, '-2,8 2,8 7,14 8,22 6,26 1,28 -5,29 -12,31 -9,27 -15,25 -9,23 -13,19 -8,19 -7,14');
    pen.both((half) => half.stamp(1, 20, '....Y/..YWY/YWWy./.V.../.v...')).stamp(-3, 13, 'V....V/.P.PP./..P...');
    pen.stroke('P', '9,1 7,6 7,9', '10,1 10,7 11,11', '11,1 13,5 14,8');
  },
};
