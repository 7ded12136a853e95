import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, type Pose } from '../modelling/pose.ts';

const FUR = 'JkmM';

/** From the shoulder outwards. */
function wing(pen: Pen, skin = 'qrR', bones = 'm'): void {
  pen.plate(skin, '0,1 5,6 10,5 14,-1 11,1 10,-5 7,-1 5,-6 3,-2 0,-4');
  pen.stroke('q', '5,4 9,-3', '4,3 4,-4').stroke(bones, '0,1 5,5 9,4 13,0').dots('5', '5,6');
}

const beatOf = ({ column }: Pose) => [-15, 20, -35, 0, 35, 5, -58, 50, 20, -40][column] ?? 0;
const heightOf = (pose: Pose) => 14 + Math.round(beatOf(pose) / 25) + pose.by(0, 5, -5, -2, 2);

function spread(pen: Pen, pose: Pose): Pen {
  const body = pen.at(0, heightOf(pose), pose.by(0, 0, 0, 0, 15));
  body.both((half) => wing(half.at(2, 0, beatOf(pose))));
  body.both((half) => half.stroke('m', '1,-5 2,-8'));
  return body.edged((fur) => {
    fur.ball(FUR, 0, -2, 3, 4).both((half) => half.plate('kmM', '0.5,4 3,9 7,11 6.5,6 4,2'));
    fur.ball(FUR, 0, 2, 4.6, 3.6);
  });
}

export const FLITTER: Model = {
  size: 40,
  lunge: 3,
  front(pen, pose) {
    spread(pen, pose).both((half) => {
      half.stroke('R', '3,5 4,7', '4,5 5,8').stamp(1, 3, 'jjj/jjj').stamp(1, 3, glare(pose));
      half.stamp(0, 1, pose.by('R./jW/.5', 'R./qW/q5', 'R./qW/r5/qq', 'R./qW/.5', 'R./jj'));
    });
  },
  side(pen, pose) {
    const body = pen.at(1, heightOf(pose), pose.by(0, -25, 25, 10, -30));
    wing(
      body
        .at(1, 2)
        .scaled(-0.8)
        .at(0, 0, beatOf(pose) * 0.6 - 45),
      'qqr',
      'k',
    );
    body.stroke('m', '-3,-4 -6,-7', '-1,-4 -3,-8').limb(FUR, '-3,-3,2 1,0,3');
    body.edged((near) =>
      wing(
        near
          .at(-1, 0)
          .scaled(-1)
          .at(0, 0, beatOf(pose) - 25),
      ),
    );
    body.edged((head) => {
      head.plate('JkM', '4,3 6,10 7,3').plate('kmM', '0.5,3 -0.5,11 3,9 5,4').ball(FUR, 4, 1.5, 3.8, 3.4);
      head.limb(FUR, '6,1,1.8 8.5,1,1.3').stroke('R', '2,5 1,8').dots('R', '9,2');
      head.stamp(4, 3, 'jjj/jjj').stamp(4, 3, leer(pose));
      head.stamp(5, -1, pose.by('jjW/..5', 'qqW/mm5', 'qqqW/qr.5/mmW.', 'qqW/..5', 'jjj'));
    });
  },
  back(pen, pose) {
    spread(pen, pose).stamp(-2, -1, 'J..J/.JJ.');
  },
  remains(pen) {
    pen.plate('qrR', '-9,0 -4,5 1,1 5,4 9,0').stroke('m', '-9,0 -4,4 0,1 5,3 8,0').ball(FUR, 0, 1, 3, 2);
  },
  portrait(pen) {
    pen.both((half) =>
      half.plate('qrR', '3,4 11,17 15,13 15,1 12,4 9,0 3,0').stroke('m', '5,7 11,16 14,12', '11,15 11,5'),
    );
    pen.edged((fur) => {
      fur.ball('Jkm', 0, 1, 6, 6);
      fur.both((half) => half.plate('kmM', '2,18 6,26 12,31 12,21 8,13').plate('qrR', '5,19 10,27 10,21 8,17'));
      fur.plate('kmM', '-11,9 -7,14 7,14 11,9 6,7 -6,7').ball(FUR, 0, 13, 9, 8).stamp(-2, 22, 'M.m./MMmm');
    });
    pen.both((half) => {
      half.stamp(2, 17, '....jj/..jjYj/jjYWYj/jYWWOj/.jjjj.').stamp(0, 13, 'O./RO/qR');
      half.stamp(0, 9, '.....j/jjjWWj/qqqW5./rrq5../jjj4..');
    });
  },
};
