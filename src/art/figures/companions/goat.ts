import { treading, trotting, type Legs } from '../foes/modelling/hooves.ts';
import type { Model } from '../foes/modelling/model.ts';
import type { Pen } from '../foes/modelling/pen.ts';
import type { Pose } from '../foes/modelling/pose.ts';

const COAT = '9055';
const PATCH = '778';
const HORN = '234';
const LEGS: Legs = { height: 7, girth: 1.7, near: '055', far: '78', hoof: '77' };

function headOn(pen: Pen, pose: Pose, y: number): Pen {
  const head = pen.at(0, y + pose.bob, pose.by(0, 0, 0, 0, 15));
  head.both((half) =>
    half.limb(HORN, '1.5,2,1 2,5,0.9 3.5,7,0.6').limb(PATCH, `3,1,1.1 6.5,${pose.sway > 0 ? 1 : -0.5},1`),
  );
  return head.edged((face) => face.ball('0555', 0, 0, 4, 3.2).ball('055', 0, -2.5, 2.4));
}

export const GOAT: Model = {
  size: 40,
  lunge: 2,
  slumps: true,
  front(pen, pose) {
    treading(pen, LEGS, pose, 2);
    pen
      .ball(COAT, 0, 9, 5, 4.4)
      .marked((coat) => coat.ball(PATCH, 4, 10, 2.5, 3))
      .stamp(-4, 10, 'R......r/.RRRRrr./...Yy.../...yo...');
    const head = headOn(pen, pose, pose.by(16, 18, 10, 13, 16));
    head.both((half) => half.stamp(1, 0, pose.by('#/#', '#/#', '##', '#/#', '##')).stamp(0, -3, 'O/0/4/4'));
  },
  side(pen, pose) {
    const { by, bob, sway } = pose;
    trotting(pen, LEGS, pose, 'far', -4, 4);
    trotting(pen, LEGS, pose, 'near', -7, 1);
    const body = pen.at(-2, 9 + bob / 2, by(0, -14, 6, 0, -6));
    const [x, y] = [by(7, 6, 8, 8, 5), by(7, 7, 2, 5, 7)];
    body
      .limb(PATCH, `-6,1,1.2 ${-8 + sway},5,0.8`)
      .ball(COAT, 0, 0, 7, 3.8)
      .limb(COAT, `4,1,2.6 ${x},${y},2`);
    body
      .marked((coat) => coat.ball(PATCH, -2, 2, 3.2, 3).stroke('R', `3,${y / 2 + 1} 9,${y / 2 - 1}`))
      .stamp(7, y / 2 - 2, 'Yy/yo');
    const head = body.at(x, y, by(8, -5, 50, 20, -20));
    head.limb(HORN, '0,2,1.1 -2,5.5,1 -5,6,0.6').plate('34', '2,-2 4,-2 2.5,-6').limb(COAT, '0,0,2.8 4,-1,1.7');
    head
      .limb(PATCH, '-2,1,1 -4,-1,1')
      .stamp(1, 1, by('#/#', '#/#', '##', '#/#', '##'))
      .dots('O', '5,-1');
  },
  back(pen, pose) {
    headOn(pen, pose, pose.by(16, 18, 13, 15, 16)).stamp(-2, -3, 'RRrr');
    treading(pen, LEGS, pose, 2);
    pen.edged((rump) => rump.ball(COAT, 0, 8, 5, 4.4).marked((coat) => coat.ball(PATCH, -4, 10, 2.5, 3)), '7');
    pen.limb(PATCH, `0,8,1.2 ${pose.sway},11,1`);
  },
  remains(pen) {
    pen.ball(COAT, -2, 3, 7, 3).ball(PATCH, -3, 4, 3, 2).limb(HORN, '5,5,1 3,8,0.8 1,8,0.6');
    pen.edged((head) => head.limb(COAT, '6,3,2.6 10,2,1.6').stamp(6, 3, '##'), '7');
  },
  portrait(pen) {
    pen.ball(COAT, 0, 0, 9, 9).stroke('R', '-8,4 -4,2 3,2 7,4').stroke('r', '-8,3 -4,1 3,1 7,3');
    pen.both((half) =>
      half
        .limb('1234', '3,22,2 5,27,1.7 9,29.5,0.8')
        .limb(PATCH, '6,19,1.6 10,18,2.4 14,15,1')
        .stroke('O', '9,17 11,16'),
    );
    pen.edged(
      (face) => face.plate('455', '-3,7 3,7 1,1 -1,0').ball(COAT, 0, 18, 7.5, 6).limb(COAT, '0,15,5.5 0,9,4'),
      '7',
    );
    pen.marked((coat) => coat.ball('889', 5, 18, 3.5, 4));
    pen.both((half) => half.stamp(2, 20, '.77./7WW7/7##7/.yy.').stamp(0, 11, '.7/O./7./7.../.777'));
    pen.stroke('G', '3,7 8,8 11,10').stamp(10, 12, '.Y./YOY/.Y.');
  },
};
