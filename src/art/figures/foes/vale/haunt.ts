import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import type { Pose } from '../modelling/pose.ts';

const CLOTH = 'm4555';

const eyehole = ({ by }: Pose) => {
  const [sly, wide] = ['..jj/jjjj/jyjj/.jj.', '.jjj/jYYj/jYyj/.jj.'];
  return by(sly, wide, wide, sly, '..jj/jj../..jj');
};

function tuft(pen: Pen): void {
  pen.plate('455', '-2,0 -5,5 -2,4 0,6 2,4 5,5 2,0').stroke('m', '-1,1 -2,3', '1,1 1,3');
  pen.stamp(-3, 0, '898987/....87/.....8');
}

/** The sack hangs in the air, with the gloam trailing from its burst seam. */
function sack(pen: Pen, { sway }: Pose): void {
  pen.plate('uvV', `-6,4 6,4 5,-1 3,0 ${sway * 2},-4 -2,0 -5,-2`);
  pen.column(CLOTH, '-2,16 2,16 5,14 7,10 7,4 8,0 5,2 3,0 1,2 -2,0 -4,2 -8,0 -7,4 -7,10 -5,14');
  pen.stroke('B', '-7,3 1,3').stroke('b', '2,3 6,3');
  tuft(pen.at(0, 16, sway * 12));
}

function square(pen: Pen, pose: Pose): Pen {
  const { bob, by } = pose;
  const body = pen.at(0, 5 + bob + by(0, 2, -2, -1, 0), by(0, 0, 0, 0, 14)).scaled(by(1, 0.9, 1.15, 1, 1), 1);
  const reach = by(7 - bob, 18, 4, 6, 14);
  body.both((half) => half.limb(CLOTH, `5,9,2.2 9,${(reach + 11) / 2},1.7 11,${reach},0.8`));
  sack(body, pose);
  return body;
}

function flour(pen: Pen, x: number, y: number): void {
  pen.at(x, y).ball('455', 0, 0, 2.6).ball('455', 3, 2, 2).ball('455', 3, -2, 1.6).dots('5', '6,4 6,-1');
}

export const HAUNT: Model = {
  size: 40,
  lunge: 3,
  front(pen, pose) {
    const body = square(pen, pose);
    body.both((half) => half.stamp(1, 12, eyehole(pose)));
    const stitched = 'j....j/.jjjj.';
    body.stamp(-3, 7, pose.by(stitched, '..jj../..jj..', '.jjjj./jjvvjj/jvPPvj/.jjjj.', '.jjjj./.jvvj.', stitched));
    if (pose.by(false, false, true, false, false)) pen.both((half) => flour(half, 9, 5));
  },
  side(pen, pose) {
    const { bob, by } = pose;
    const body = pen.at(by(0, 0, -2, -1, 0), 5 + bob + by(0, 2, 0, 0, 0), by(8, -18, 24, 12, -22));
    const reach = by(8 - bob, 17, 7, 7, 13);
    body.limb('m44', `3,8,2 8,${reach},1.6 11,${reach - 2},0.8`);
    sack(body.scaled(0.85, 1), pose);
    body.scaled(-1).stamp(-5, 12, eyehole(pose));
    body.stamp(2, 7, by('j.jj/.j..', '..jj', '.jjj/jvvP/.jjj', '.jjj/.jvj', 'j.jj/.j..'));
    body.stamp(-4, 9, '.9./989/.8./989');
    if (by(false, false, true, false, false)) flour(pen, 9, 9);
  },
  back(pen, pose) {
    square(pen, pose).stamp(-3, 12, '..9../9.8.9/.888./9.8.9/.888./..8../..7..');
  },
  remains(pen) {
    pen
      .ball('455', 5, 0, 6, 2)
      .column(CLOTH, '-9,0 -7,3 -3,5 2,4 4,0')
      .stamp(-4, 3, 'jj.jj')
      .stamp(-11, 3, '55./.58/558');
  },
  portrait(pen) {
    pen.both((half) => half.limb(CLOTH, '9,6,3 13,10,2 13.5,14,1'));
    pen.column(CLOTH, '-3,24 3,24 8,21 11,15 11,0 -11,0 -11,15 -8,21');
    pen.plate('455', '-3,24 -8,30 -4,29 -1,31 2,29 7,31 3,24').stroke('m', '-2,25 -4,28', '1,25 2,28', '-3,22 -5,20');
    pen.stamp(-4, 24, '90909098/78787877/......98/.......8/.......7');
    pen.both((half) => half.stamp(1, 18, '.....jj/...jjjjj/.jjjjYjj/jjjYWYjj/jjYWWyjj/jjjyyjj./.jjjjj..'));
    pen.stamp(-7, 9, 'j............j/jj8jj8jj8jj8jj/.j9uv9vV9vu9j./..8jj8jj8jj8..');
    pen.stroke('B', '-11,3 3,3', '-11,1 3,1').stroke('b', '4,3 10,3', '4,1 10,1');
  },
};
