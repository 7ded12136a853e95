import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, liftOf, type Pose } from '../modelling/pose.ts';

const ROCK = '1234';

/** A flat-faced boulder, by its middle and its half sizes. */
function stone(pen: Pen, x: number, y: number, wide: number, tall: number, isSnowy = false): void {
  pen.edged((layer) => {
    const rock = layer.at(x, y).scaled(wide, tall);
    rock.plate('123', '-1,-0.4 -0.9,0.6 -0.4,1 0.6,1 1,0.3 0.95,-0.6 0.5,-1 -0.6,-1');
    rock.marked((face) => {
      face
        .plate('334', '-1,-0.2 -1,1 0.7,1 0.45,0.1 -0.2,-0.35')
        .plate('3', '-0.8,-0.1 -0.7,0.6 0.6,0.6 0.45,0.1 -0.2,-0.35');
      if (isSnowy) face.plate('I5', '-1,0.4 -1,1.1 1,1.1 0.9,0.55 0.4,0.35 0,0.6 -0.5,0.3');
    });
  });
}

function arm(pen: Pen, angle: number): void {
  const swung = pen.at(0, 0, angle).limb('vV', '0,0,1.5 0,-12,1.5');
  const isRaised = Math.abs(angle) > 90;
  stone(swung.at(0, -7, -angle), 0, 0, 3.4, 3);
  stone(swung.at(0, -14, -angle), 0, 0, 5, 5, isRaised);
  swung.at(0, -14, -angle).stroke('1', '-2,-2 -2,-4', '1,-2 1,-4');
  stone(pen, 0, 0, 4.6, 4, true);
}

/** The little stones that walkers have left on its head. */
function topknot(pen: Pen, { sway }: Pose): void {
  stone(pen, 0, 0, 4, 2);
  stone(pen, sway * 0.6, 3, 2.4, 1.6, true);
}

const flags = (pen: Pen) =>
  pen.stamp(-7, 0, '77..........77/RR777......7BB/RR.yy777777.BB/R..yy.GG.RR..B/...y..GG.RR.../......G...R...');

function stacked(pen: Pen, pose: Pose, wide: number): Pen {
  const body = pen.at(0, pose.bob + pose.by(0, 1, -3, -2, 0), pose.by(0, 0, 0, 0, -5));
  body.ball('uvV', 0, 14, wide - 3, 8);
  stone(body, 0, 10, wide - 3, 3.6);
  stone(body, 0, 20, wide, 6.5, true);
  return body.stroke('V', `${4 - wide},13 -2,13`, `1,13 ${wide - 5},13`).dots('P', '-3,13 2,13');
}

function square(pen: Pen, pose: Pose, swing: number): Pen {
  for (const side of [-1, 1]) stone(pen, side * 5, 3.5 + liftOf(pose, side) * 3, 4, 3.5);
  const body = stacked(pen, pose, 10.5);
  for (const side of [-1, 1]) arm(body.at(side * 12, 22 + side * pose.step), side * swing);
  return body;
}

function rubble(pen: Pen): void {
  pen.stamp(0, 0, '..43/.432').stamp(3, 5, '443/332');
}

export const CAIRN_TROLL: Model = {
  size: 60,
  lunge: 1,
  front(pen, pose) {
    const { by } = pose;
    const body = square(pen, pose, by(-8, -190, 28, 15, -35));
    flags(body.at(0, 21));
    const head = body.at(by(0, 0, 0, 0, 2), by(27, 28, 24, 26, 28));
    stone(head, 0, 0, 6.5, 4.5);
    head.both((half) => half.stamp(1, 1, 'jjjjj/jjjjj/.jjj.').stamp(2, 1, glare(pose)).stamp(0, -3, 'uuu5/...4'));
    head.stamp(-1, 1, '43/43/32');
    topknot(head.at(0, 6), pose);
    if (by(false, false, true, false, false)) pen.both((half) => rubble(half.at(17, 3)));
  },
  side(pen, pose) {
    const { by, step, pass } = pose;
    stone(pen, 1 - step * 3, 3.5 + Math.max(0, -pass) * 2, 4, 3.5);
    stone(pen, -4 + step * 3, 3.5 + Math.max(0, pass) * 2, 4, 3.5);
    const body = stacked(pen.at(-2, 0, by(4, -8, 14, 9, -8)), pose, 9);
    const head = body.at(7, 26);
    stone(head, 0, 0, 5.5, 4.5);
    head.stamp(0, 1, 'jjjjj/jjjjj/.jjj.').stamp(1, 1, leer(pose)).stamp(0, -3, 'uuu5u');
    stone(head, 6.5, -0.5, 2, 2.2);
    topknot(head.at(-2, 6), pose);
    body.stamp(-13, 20, '....77/..77BB/77.yBB/RR.y../RR....');
    arm(body.at(-2, 22), by(step * 16 - 28, 168, -58, -42, 20));
    if (by(false, false, true, false, false)) rubble(pen.at(19, 2));
  },
  back(pen, pose) {
    const head = pen.at(0, 28 + pose.bob + pose.by(0, 1, -4, -2, 0));
    stone(head, 0, 0, 6.5, 4.5);
    topknot(head.at(0, 6), pose);
    square(pen, pose, pose.by(-8, -190, 110, 30, -35))
      .stroke('V', '1,22 -1,20 1,18 0,15')
      .stamp(-7, 18, '.GG/GgG/.g.');
  },
  remains(pen) {
    for (const [x, y, wide] of [
      [-9, 3, 4],
      [9, 2.5, 4],
      [0, 3.5, 7],
      [-1, 8, 4.5],
    ] as const)
      stone(pen, x, y, wide, y > 5 ? 2.4 : y, y > 5);
  },
  portrait(pen) {
    pen.ball(ROCK, 0, 0, 10, 6);
    for (const x of [-10, 10]) stone(pen, x, 3, 5, 5, true);
    stone(pen.ball('uvV', 0, 10, 9, 4), 0, 5.5, 10, 3.5);
    stone(pen, 0, 17, 12, 6.5);
    pen.both((half) =>
      half
        .stamp(2, 20, '....jjjj/jjjjjYYj/jjYWWWYj/jjyYYyjj/.jjjjjj.')
        .stamp(5, 12, '.#./#5#/#5#/554')
        .stroke('V', '0,9 3,9'),
    );
    stone(pen, 0, 14.5, 2.6, 3.4);
    stone(pen, -1, 25, 7.5, 2.6, true);
    stone(pen, 1, 29.4, 4, 1.8, true);
    flags(pen.at(0, 6));
  },
};
