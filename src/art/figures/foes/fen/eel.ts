import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, type Pose } from '../modelling/pose.ts';

const SKIN = 'JbBi';
const FIN = 'vVP';
const SPARKS = ['..Y./.Y../Y.../YWWY/...Y/..Y./.Y..', '.Y./..Y/YWY/Y../.Y.'];

function pool(pen: Pen, { sway }: Pose): void {
  pen.ball('uv', 0, 1, 8 + sway, 2.2).stroke('V', `${-7 - sway},1 -4,0`, `3,0 ${6 + sway},1`);
}

function sparks(pen: Pen, { column, by }: Pose): void {
  const spark = SPARKS[column % 2] ?? '';
  (column % 2 ? pen : pen.scaled(-1)).stamp(10, 0 - (column % 3) * 2, spark);
  if (by(false, true, true, false, false)) pen.both((half) => half.stamp(12, 8, spark));
}

/** Looking right, from the hinge of the jaw. */
function head(pen: Pen, gape: number): void {
  pen.plate(FIN, '-2,1 -7,4 -5,0 -7,-3 -2,-2');
  pen.plate('q', `0,0 6,0 5,${-gape / 9}`);
  pen.at(0, -1, gape).limb('BiI', '0,0,1.8 6.5,-0.5,0.9').dots('W', '5,1');
  pen.limb(SKIN, '-1,1.3,3.7 3,2,2.7 7,1.3,1.3').dots('W', '6,-1 4,-1');
}

function rearing(pen: Pen, pose: Pose, belly: string): Pen {
  const { sway, bob, by } = pose;
  const [x, top] = [by(0, 0, 0, 0, 3), by(21, 25, 12, 17, 20) + bob];
  const spine = (girth: number) =>
    `1,2,${girth} ${-3 - sway},${top * 0.33},${girth} ${2 + sway},${top * 0.66},${girth} ${x},${top},${girth}`;
  pool(pen, pose);
  pen
    .limb(SKIN, `5,1,1.6 8,4,1.4 ${8 + sway},7,1`)
    .at(8 + sway, 7)
    .plate(FIN, '-2,0 1,5 2,0 0,-2');
  pen.edged((body) => body.limb(SKIN, spine(2.8)).limb(belly, spine(1.1)), 'j');
  const face = pen.at(x, top);
  const frill = by(9, 11, 11, 9, 7);
  face.both((half) => half.plate(FIN, `3,2 ${frill},6 ${frill - 2},1 ${frill},-1 3,-3`));
  face.plate(FIN, '-2,2 0,7 2,2').edged((skull) => skull.ball(SKIN, 0, 0, 5.4, 4.2), 'j');
  sparks(face.at(0, -4), pose);
  return face;
}

export const EEL: Model = {
  size: 52,
  lunge: 2,
  front(pen, pose) {
    rearing(pen, pose, 'yY').both((half) => {
      half.stamp(0, 3, '..jjj/.jjjj/jjjjj/.jjj.').stamp(1, 2, glare(pose));
      half.stamp(0, -2, pose.by('jWj/ii.', 'qWj/qq./ii.', 'qWj/rqq/rW./ii.', 'qWj/ii.', 'jjj/ii.'));
    });
  },
  side(pen, pose) {
    const { sway, bob, by } = pose;
    const [x, y] = [by(2, -4, 10, 6, -3), by(21, 24, 13, 18, 20) + bob];
    const spine = (girth: number) =>
      `-1,2,${girth} ${by(2, 3, -1, 1, 2) + sway},7,${girth} ${by(-3, -6, 2, -1, -5)},${y * 0.7 + 1},${girth} ${x - 1},${y},${girth}`;
    pool(pen, pose);
    pen
      .limb(SKIN, `-6,1,1.6 -9,4,1.4 ${-9 - sway},7,1`)
      .at(-9 - sway, 7)
      .plate(FIN, '2,0 -1,5 -2,0 0,-2');
    pen.at(-1.6, 1).limb(FIN, spine(2.4));
    pen.at(1, -0.5).limb('oyY', spine(2.1));
    pen.limb(SKIN, spine(2.2));
    sparks(pen.at(-1, by(17, 15, 24, 17, 17)), pose);
    const face = pen.at(x, y, by(0, -20, 0, 5, -35));
    head(face, by(12, 35, 45, 15, 30));
    face.stamp(-1, 3, 'jjj../jjjjj/.jjj.').stamp(0, 3, leer(pose));
  },
  back(pen, pose) {
    rearing(pen, pose, FIN).stamp(-1, 4, 'PV/PV/PV/Vv/PV/Vv/PV/Vv');
  },
  remains(pen) {
    pen.stamp(-9, 4, '..............554./4...4.4.4.4..5#555/.4444444444444444./4...3.3.3.3..33...');
  },
  portrait(pen) {
    const spine = (girth: number) => `-1,-2,${girth} -7,7,${girth} -7,15,${girth} -3,20,${girth}`;
    pen.at(-3, 2).limb(FIN, spine(4.5));
    pen.at(2, 0).limb('oyY', spine(4.5));
    pen.limb(SKIN, spine(4.5)).plate(FIN, '-8,22 -9,29 -5,26 -3,31 0,26 3,28 3,22');
    head(pen.at(-2, 19).scaled(2), 35);
    pen.stamp(-2, 25, 'jjj.../jYYjjj/jyW#Yj/.jy#yj/..jjj.').stamp(3, 18, 'W5.W5.W5/W..W..W.').dots('j', '11,22');
    pen.stamp(9, 8, '...Y/..Y./.YWY/..Y./.Y..').stamp(10, 30, 'Y../.WY/..Y').dots('Y', '-7,12 -7,8 -5,4');
  },
};
