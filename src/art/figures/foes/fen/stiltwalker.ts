import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, liftOf, type Pose } from '../modelling/pose.ts';

const PLUMES = 'JkmM';
const SPEAR = 'rROy';
const REEDS = '789';

function stilt(pen: Pen, shades: string, hip: number, reach: number, lift: number): void {
  const knee = `${reach / 2 - 2 - lift / 2},${hip / 2 + lift / 2}`;
  pen.bone(shades, `0,${hip},1.1 ${knee},0.8 ${reach},${lift + 1},0.7`).bone(shades, `${knee},1.5`);
  pen.stroke(shades.charAt(1), `${reach - 2},${lift} ${reach + 3},${lift}`);
}

/** Hunched under a cape of dead reeds. */
function caped(pen: Pen, pose: Pose): Pen {
  const { by, bob } = pose;
  const hip = 19 + bob + by(0, 1, -4, -2, -1);
  pen.both((half, side) => stilt(half.at(3, 0).scaled(-0.7, 1), 'rRO', hip, -1, liftOf(pose, side) * 5));
  const body = pen.at(0, hip, by(0, 0, 0, 0, 10));
  body.both((half) =>
    half
      .at(3, 9, by(0, -65, -30, -10, -35))
      .plate(REEDS, '0,1 4,0 6,-6 6,-12 4,-8 3,-12 1,-8 0,-9')
      .stroke('7', '3,-2 4,-7'),
  );
  return body.edged((chest) => chest.ball(PLUMES, 0, 5, 4.5, 6), 'j');
}

function crown(pen: Pen): void {
  pen.both((half) => half.stroke('9', '2,2 5,6').stroke('m', '0,2 1,6'));
  pen.edged((skull) => skull.ball(PLUMES, 0, 0, 4, 3.2), 'j');
}

export const STILTWALKER: Model = {
  size: 56,
  lunge: 2,
  front(pen, pose) {
    const body = caped(pen, pose);
    const top = pose.by(17, 22, 2, 10, 17);
    body.limb('mM', `0,7,2 ${pose.by(1, 0, 0, 0, 2)},${(top + 7) / 2},1.3 0,${top},1.3`);
    const head = body.at(0, top);
    crown(head);
    head.both((half) => half.stamp(1, 1, 'jjj/jjj').stamp(1, 1, glare(pose)));
    head.edged((beak) => beak.column(SPEAR, `-2,-1 2,-1 1,-6 0.5,${pose.by(-12, -8, -17, -13, -11)} -1,-8`), 'j');
  },
  side(pen, pose) {
    const { by, bob, step, pass } = pose;
    const hip = 19 + bob + by(0, 0, -2, -1, -1);
    stilt(pen.at(1, 0), 'qrr', hip, 2 - step * 5, Math.max(0, -pass) * 6);
    stilt(pen.at(-2, 0), 'rRO', hip, step * 5 - 1, Math.max(0, pass) * 6 + by(0, 7, 0, 0, 0));
    const [x, y] = [by(4, -4, 12, 8, -2), by(17, 21, 0, 9, 17)];
    const body = pen.at(0, hip);
    body.limb(
      PLUMES,
      `2,5,2.4 ${by(6, 3, 6, 7, 4)},${by(9, 10, 6, 6, 9)},1.6 ${x - 3},${by(13, 16, 4, 9, 14)},1.4 ${x},${y},1.4`,
    );
    const trunk = body.at(-1, 3, by(0, -15, 25, 10, -15));
    trunk.ball(PLUMES, 0, 1, 6, 4.5);
    trunk.edged(
      (cape) =>
        cape
          .plate(REEDS, '3,5 -2,7 -7,4 -12,-4 -8,-2 -8,-7 -5,-3 -3,-6 -2,-2 1,-3')
          .stroke('7', '-3,4 -7,-2', '0,3 -3,-2'),
      'j',
    );
    const head = body.at(x, y, by(14, -10, 42, 25, -35));
    head
      .stroke('9', '-2,1 -8,3')
      .stroke('m', '-2,0 -7,-1')
      .bone(SPEAR, '2,0,1.7 14,0,0.6')
      .ball(PLUMES, 0, 0, 3.5, 2.8);
    head.stamp(-1, 1, 'jjj/jjj').stamp(-1, 1, leer(pose));
  },
  back(pen, pose) {
    const head = pen.at(pose.by(0, 0, 0, 0, 3), pose.bob + pose.by(36, 32, 39, 37, 35));
    head.column(SPEAR, `-2,0 2,0 0,${pose.by(3, 7, 10, 7, 3)}`).limb(PLUMES, '0,0,1.4 0,-16,1.8');
    crown(head);
    caped(pen, pose).plate(REEDS, '-4,10 4,10 5,2 3,-3 2,0 0,-6 -2,0 -3,-3 -5,2').stroke('7', '-2,7 -2,1', '1,8 1,0');
  },
  remains(pen) {
    pen
      .stroke('R', '-12,0 -3,6', '-10,5 0,0')
      .plate(REEDS, '-7,0 -3,4 2,4 5,0')
      .bone(SPEAR, '5,2,1.5 14,0.5,0.6')
      .ball('345', 4, 2, 2.6)
      .dots('#', '4,2');
  },
  portrait(pen) {
    const head = pen.at(2, -2);
    pen.plate(REEDS, '-15,0 -14,6 -10,9 -4,7 3,0').stroke('7', '-11,6 -13,0', '-8,5 -9,0');
    pen.edged((neck) => neck.limb(PLUMES, '-3,-1,4 -4,7,3 -8,13,2.8 -5,19,3'), 'j');
    head.stroke('9', '-7,26 -13,30', '-9,24 -15,26', '-5,26 -8,30').stroke('m', '-9,22 -15,21', '-8,25 -14,28');
    head.bone(SPEAR, '-1,20,3.6 12.5,5,0.7').stroke('q', '-2,18 10,6').dots('q', '2,19');
    head.edged((skull) => skull.ball(PLUMES, -5, 22, 6, 5), 'j');
    head.stamp(-7, 25, 'jjj.../jYYjj./jyWWYj/.jyYYj/..jjjj');
  },
};
