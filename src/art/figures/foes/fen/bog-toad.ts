import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import type { Pose } from '../modelling/pose.ts';

const HIDE = 'JkmM';
const THROAT = '8900';
const TONGUE = 'rRO';

const hopOf = ({ column }: Pose) => [0, 0, 0, 3, 4, 1][column] ?? 0;
const eye = ({ by }: Pose) => by('jjjj/Y##Y/.yy.', '.YY./Y##Y/.YY.', 'jjjj/W##W/.YY.', 'jjjj/Y##Y/.yy.', '..../jjjj');
const swellOf = ({ by, bob }: Pose) => by(-bob * 0.6, 3, -0.5, 0.5, 0);

function warts(pen: Pen, places: [number, number][]): void {
  for (const [x, y] of places) pen.stamp(x, y, 'lG/Gg');
}

function squat(pen: Pen, pose: Pose): Pen {
  const hop = hopOf(pose);
  const body = pen.at(0, hop + pose.by(0, 3, -1, 0, 0), pose.by(0, 0, 0, 0, 9));
  pen.both((half) => half.ball(HIDE, 10, 5 + hop, 3.5, 4.5).stamp(9, 1 + hop / 2, 'kkkm./G.G.G'));
  return body.edged((back) => {
    back.ball(HIDE, 0, 7.5, 10.5, 6.5).both((half) => half.ball(HIDE, 5, 13.5, 3.2));
    back.both((half) => half.stamp(8, 11, 'lG/Gg'));
  }, 'j');
}

export const BOG_TOAD: Model = {
  size: 56,
  lunge: 1,
  front(pen, pose) {
    const body = squat(pen, pose).stamp(-1, 14, 'lG');
    const swell = swellOf(pose);
    body.ball(THROAT, 0, 4.5, 6.5 + swell, 3.5 + swell / 2);
    body.both((half) => {
      half.stamp(3, 14, eye(pose)).stroke('#', '0,9 5,9 8,7').dots('j', '1,11');
      half.edged((leg) => leg.limb(HIDE, '7,4,1.4 6,1,1.2').stamp(4, 0, 'G.G.G'), 'j');
    });
    const reach = pose.by(0, 0, 1.5, 5, 0);
    if (reach)
      body
        .ball('#q', 0, 8, 6, 2.5)
        .edged((tongue) => tongue.limb(TONGUE, `0,8,1.4 0,${reach + 2},1.2 0,${reach},2.2`), 'q');
  },
  side(pen, pose) {
    const [hop, swell] = [hopOf(pose), swellOf(pose)];
    const body = pen.at(-5, 2 + hop, pose.by(0, -12, 5, 0, -16));
    body.ball(THROAT, 10, 3, 4.5 + swell, 3.5 + swell * 0.7);
    body.at(3, 5, -18).ball(HIDE, 0, 0, 9.5, 6);
    body
      .ball(HIDE, 10, 8, 6, 3.2)
      .ball(THROAT, 11, 3.5, 4 + swell, 2.5 + swell / 2)
      .ball(HIDE, 9, 11.5, 3.2);
    body.stamp(8, 12, eye(pose)).stroke('#', '6,5 8,6 15,6').dots('j', '14,8');
    warts(body, [
      [3, 11],
      [-1, 10],
      [-4, 8],
      [2, 7],
    ]);
    pen.edged(
      (leg) => leg.bone(HIDE, `-6,${4 + hop},3.8 ${-10 - hop},1.5,1.4`).stamp(-9 - hop, 1, 'kkkm../kkmGGG'),
      'j',
    );
    pen.edged(
      (leg) => leg.limb(HIDE, `1,${6 + hop},1.6 1,${3 + hop},1.2 ${2 + hop},${1 + hop},1.1`).stamp(2 + hop, hop, 'GGG'),
      'j',
    );
    const reach = pose.by(0, 0, 23, 15, 0);
    if (reach)
      pen
        .plate('q', '4,8 11,10 11,5')
        .limb(TONGUE, `6,7.5,1 ${reach - 5},9,1 ${reach},8,1`)
        .ball(TONGUE, reach, 8, 2.3);
  },
  back(pen, pose) {
    const reach = pose.by(0, 0, 28, 20, 0);
    if (reach) pen.limb(TONGUE, `0,10,1 0,${reach},1`).ball(TONGUE, 0, reach, 2.3);
    pen.ball(THROAT, 0, 10, 6 + swellOf(pose) * 2.6, 4 + swellOf(pose));
    const body = squat(pen, pose);
    warts(body, [
      [-1, 12],
      [-5, 9],
      [3, 9],
      [-1, 6],
    ]);
    body.both((half) => half.edged((thigh) => thigh.ball(HIDE, 8, 3.5, 4.5, 3.3), 'j'));
  },
  remains(pen) {
    pen.ball('Jkm', -2, 1, 8, 2.5).limb(TONGUE, '3,1,1 8,0,1 11,1,1.5').stamp(-6, 4, 'lG...../Gg...lG');
  },
  portrait(pen) {
    pen.ball(HIDE, 0, 9, 15, 13).both((half) => half.ball(HIDE, 8, 21, 5.5));
    pen.ball(THROAT, 0, 3, 12, 8).stroke('8', '-6,4 -3,3 2,3 5,4');
    pen.both((half) => {
      half.stamp(4, 23, '..jjjjj./jjjYYYYj/jYWYYYyj/j######j/.jyyyoj./..jjjj..');
      half.stroke('#', '0,12 7,12 11,10 13,7').stroke('M', '0,13 6,13').dots('j', '2,16');
    });
    warts(pen, [
      [-1, 22],
      [-13, 16],
      [11, 15],
      [-9, 27],
      [-9, 15],
    ]);
    pen.edged((tongue) => tongue.limb(TONGUE, '3,10,1.8 5,7,2 5,3.5,2.6'), 'q');
  },
};
