import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const SHELL = 'JkmM';
const RUST = 'qrRO';

/** The great claw, grown flat and plated. Its pincer is at the top. */
function shield(pen: Pen, isOuterFace = true): void {
  pen.edged((claw) => {
    claw.limb(RUST, '-3,4,2.6 -3.5,9,1.9 0,12.5,0.7').limb(RUST, '3.5,4,2 4.5,8,1.3 3,10.5,0.7');
    claw.plate('124', '-6,2 -5,5 5,5 6,2 5,-4 0,-8 -5,-4');
    if (!isOuterFace) return;
    claw.column('2344', '-4,3 4,3 4,-3 0,-6 -4,-3').ball('1245', 0, -0.5, 2.4);
    claw.dots('5', '-5,2 4,2 -4,-4 3,-4');
  });
}

function pincer(pen: Pen): void {
  pen.edged((claw) =>
    claw.ball(RUST, 0, 0, 2.6).limb(RUST, '-1,1,1.3 -2,4,1 -1,6,0.7').limb(RUST, '1.5,1,1.2 2,4,0.7'),
  );
}

function legs(pen: Pen, pose: Pose, side: number): void {
  [0, 1, 2].forEach((i) => {
    const lift = liftOf(pose, i % 2 ? side : -side) * 2;
    pen.edged((leg) =>
      leg.bone('rRO', `3,6,1.1 ${12 - i * 3},${7 - i * 1.5 + lift},1.1 ${14 - i * 4},${lift + 0.5},0.7`),
    );
  });
}

function eyestalk(pen: Pen, { by }: Pose): void {
  pen.edged((eye) =>
    eye.stamp(0, by(6, 7, 5, 6, 3), `${by('YYy/YOy', 'WWW/WOY', 'YWY/YOY', 'YYy/YOy', 'kkk/ooo')}/mm./mk./mk.`),
  );
}

function carapace(pen: Pen, pose: Pose, wide: number): Pen {
  pen.both((half, side) => legs(half.scaled(wide / 10, 1), pose, side));
  const body = pen.at(0, 9 + pose.bob + pose.by(0, 1, -1, 0, -1));
  return body.edged((shell) => {
    shell.both((half) => half.plate('kmM', `${wide - 4},3 ${wide + 1},5 ${wide},0`)).ball(SHELL, 0, 0, wide, 5);
    shell.stroke('j', `${1 - wide},-2 ${wide - 2},-2`).dots('5', '-6,-1 -3,-1 2,-1 5,-1');
  });
}

export const IRONSHELL: Model = {
  size: 52,
  lunge: 2,
  front(pen, pose) {
    const { by } = pose;
    const body = carapace(pen, pose, 10).stamp(-3, -2, '######/#W##W#/.RrrR.');
    body.at(-2, 1).both((half) => eyestalk(half.at(1, 2), pose));
    pincer(body.at(-11, by(0, 4, 1, 0, 3), -15));
    shield(body.at(by(10, 11, 4, 7, 8), by(0, 11, 0, -1, 2), by(0, 20, -10, 0, -15)));
  },
  side(pen, pose) {
    const { by } = pose;
    pincer(pen.at(8, 13 + pose.bob, 45));
    const body = carapace(pen.at(-3, 0), pose, 8.5).stamp(-5, 3, '.54/443');
    eyestalk(body.at(-1, 3), pose);
    eyestalk(body.at(3, 2), pose);
    const [x, y] = [by(12, 8, 16, 14, 10), by(-1, 12, 0, -1, 1)];
    body.edged((arm) => arm.limb(RUST, `4,-2,1.8 ${x - 2},${y - 1},1.8`));
    shield(body.at(x, y, by(5, -30, 35, 15, -15)).scaled(0.75, 1));
  },
  back(pen, pose) {
    const { by } = pose;
    shield(pen.at(by(-9, -12, -4, -7, -9), by(13, 9, 21, 16, 12) + pose.bob, by(0, -25, 10, 0, 15)).scaled(-1), false);
    pincer(pen.at(10, 14 + pose.bob, 15));
    pen.both((half) => half.stamp(1, 17 + pose.bob, 'mmk/mkk/.k./.k./.k.'));
    carapace(pen, pose, 10).stroke('J', '-4,3 -4,0', '3,3 3,0').stamp(-2, 3, '.54/443').stamp(5, 2, 'Rr/r.');
  },
  remains(pen) {
    pen.stroke('R', '-12,0 -9,5', '-6,2 -5,6').ball(SHELL, -4, 1.5, 7, 2.5);
    shield(pen.at(5, 2).scaled(0.5, 1).at(0, 0, 90).scaled(0.6, 1.3));
  },
  portrait(pen) {
    pincer(pen.at(-12, 15, -5).scaled(1.2));
    pen.edged((shell) => shell.ball(SHELL, -2, 8, 13, 10));
    pen.stroke('j', '-14,12 8,12').dots('5', '-11,14 -7,14 -3,14 1,14');
    pen.stamp(-8, 10, '###########/#W5#W5#W5##/#W#qWqqW#q#/.#qqqqqqq#./..RrRrRrR..');
    const stalked = (eye: Pen) => eye.limb('kmM', '2,17,1.1 3,20,1.1').stamp(1, 25, '...kk/.kkYY/YW#Wy/YY#Yy/.yyo.');
    pen.at(-2, 0).both((half) => half.edged(stalked));
    shield(pen.at(9, 9));
  },
};
