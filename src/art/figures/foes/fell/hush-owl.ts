import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const PLUMES = 'JkmM';
const DISC = 'M555';

const eye = ({ by }: Pose) =>
  by('..jj/jjyj/y##y/.yy.', '.yy./y##y/y##y/.yy.', '..jj/jjYj/Y##Y/.YY.', '..jj/jjyj/y##y/.yy.', '..jj/jj../..jj');

/** Hanging from the shoulder. It fans out as it is raised. */
function wing(pen: Pen, raised: number): void {
  pen
    .at(0, 0, -raised)
    .scaled(raised > 30 ? 1.35 : 0.9, 1)
    .edged((feathers) => {
      feathers.plate('Jkm', '-2,2 2,1 4,-4 3,-13 1,-11 0,-13 -1,-10 -3,-11 -4,-4');
      feathers.stroke('I', '-3,-7 2,-8').stroke('i', '-2,-4 2,-5');
    }, 'j');
}

const raisedOf = ({ by, column }: Pose) => by([4, 0, 30, 70, 45, 15][column] ?? 0, 135, 60, 30, 95);
const liftedOf = ({ by, column }: Pose) => by([0, 0, 2, 1, 3, 4][column] ?? 0, 5, 2, 1, 1);

function perched(pen: Pen, pose: Pose): Pen {
  const body = pen.at(0, liftedOf(pose), pose.by(0, 0, 0, 0, 10));
  body.both((half, side) => half.stamp(2, 2 + liftOf(pose, side), '.y./oyo/y.y')).ball(PLUMES, 0, 9, 7.5, 7.5);
  body.both((half) => wing(half.at(7, 13), raisedOf(pose)));
  const head = body.at(0, 17 + Math.min(0, pose.bob) + pose.by(0, 0, -3, -1, 0));
  return head.edged((skull) => skull.both((half) => half.plate('kmM', '2,4 10,9 8,1')).ball(PLUMES, 0, 0, 9, 6), 'j');
}

export const HUSH_OWL: Model = {
  size: 48,
  lunge: 3,
  front(pen, pose) {
    const head = perched(pen, pose).stamp(-3, -8, '5.55.5/.5..5./....../.5.5../..5...');
    head.both((half) => half.ball(DISC, 3.6, -0.5, 4, 4.4).stamp(2, 2, eye(pose)));
    head.stamp(-1, 3, 'mk/mk/../yo/yo/o.');
  },
  side(pen, pose) {
    const { by, bob } = pose;
    const body = pen.at(0, liftedOf(pose), by(0, -12, -22, 5, -16));
    body
      .plate('Jkm', '-3,9 -12,2 -9,2 -8,0 -1,4')
      .stamp(
        by(0, 0, 7, 2, 0),
        by(2, 2, 5, 2, 2),
        by('y.../yyy./o.oy', 'y./yy', '..yW/yyy./oyyW/..o.', 'y.../yyyy', 'y./yy'),
      );
    body.ball(PLUMES, 0, 9, 6.5, 7.5).stamp(3, 9, '5.5/.5./.../5..');
    const head = body.at(by(1, 1, 5, 2, 0), 17 + Math.min(0, bob));
    head.edged((skull) => skull.plate('kmM', '2,4 -5,10 -4,2').ball(PLUMES, 0, 0, 7, 6), 'j');
    head.ball(DISC, 4, -0.5, 3.6, 5).scaled(-1).stamp(-6, 2, eye(pose));
    head.stamp(7, -1, 'yy/oy/.o');
    wing(body.at(-2, 12).scaled(-1), raisedOf(pose) * 0.85 + 18);
  },
  back(pen, pose) {
    const head = perched(pen, pose).stamp(-4, 2, 'I......I/...II.../......../.i....i.');
    head.edged(
      (tail) => tail.plate('Jkm', '-2,-9 2,-9 4,-17 1,-16 0,-18 -1,-16 -4,-17').stroke('i', '-3,-14 2,-14'),
      'j',
    );
  },
  remains(pen) {
    pen.ball(PLUMES, 0, 1, 7, 2.5).limb('iI', '-2,2,0.7 -6,4,1.5 -9,5,0.7').limb('M5', '2,2,0.7 5,4,1.5 8,7,0.7');
  },
  portrait(pen) {
    pen.ball(PLUMES, 0, 1, 15, 9).stamp(-7, 3, '5.5..5..5..5.5/.5....55....5.');
    pen.edged(
      (skull) => skull.both((half) => half.plate('kmM', '3,24 10,27 15,31 13,18')).ball(PLUMES, 0, 16, 14.5, 11),
      'j',
    );
    pen.both((half) => half.ball('mM', 6, 15, 7, 8).ball(DISC, 5.7, 15, 6.2, 7));
    pen.both((half) => half.stamp(2, 20, '......jj/...jjjj./jjjOOOj./jOy#Wyj./jyy##yj./jyY##Yj./.jyYYj../..jjj...'));
    pen.plate('km', '-4,25 4,25 0,17').stamp(-2, 14, '.yo./jYoj/jyoj/jyoj/.jo./..j.').dots('I', '-4,25 2,24 -1,22');
  },
};
