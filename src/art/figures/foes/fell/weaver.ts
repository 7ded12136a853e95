import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const HIDE = 'jJkm';
const SNOWFLAKE = '...I.../.I.W.I./..IWI../IWW.WWI/..IWI../.I.W.I./...I...';

/** Dark to the knee, and ice below it. */
function leg(pen: Pen, knee: number, height: number, foot: number, lift: number): void {
  pen.edged((limb) =>
    limb
      .bone('km', `0,6,0.9 ${knee},${height + lift / 2},0.9`)
      .bone('iI', `${knee},${height + lift / 2},1.1 ${foot},${lift + 0.5},0.6`),
  );
}

function legs(pen: Pen, pose: Pose): void {
  pen.both((half, side) => {
    const lift = (way: number) => liftOf(pose, side * way) * 3;
    leg(half, 11, 18, 16, 7 + lift(1));
    leg(half, 12, 12, 16, 1 + lift(-1));
    leg(half, 10, 8, 12, lift(1));
    leg(half, 7, pose.by(6, 13, 6, 6, 8), pose.by(7, 8, 3, 6, 9), pose.by(lift(-1), 19, 0, 0, 3));
  });
}

function abdomen(pen: Pen, radius: number): void {
  for (const angle of [-35, 0, 35])
    pen.at(0, 0, angle).plate('BiI', `-2,${radius - 1} 0,${radius + 4} 2,${radius - 1}`);
  pen.edged((bulb) => bulb.ball('JkmM', 0, 0, radius)).stamp(-4, 3, SNOWFLAKE);
}

const eyes = ({ by }: Pose) => by('.y.y/WY../Yy..', '.W.W/WW../WY..', '.Y.Y/WW../YY..', '.y.y/WY../Yy..', '..../oo..');

export const WEAVER: Model = {
  size: 48,
  lunge: 3,
  front(pen, pose) {
    const { by, bob } = pose;
    legs(pen, pose);
    abdomen(pen.at(by(0, 0, 0, 0, 2), 15 + bob + by(0, -2, 1, 0, 0)), 6.5);
    const head = pen.at(0, 6 + bob + by(0, 5, -1, 0, 1)).edged((skull) => skull.ball(HIDE, 0, 0, 6, 4.4));
    head.both((half) =>
      half.stamp(1, 2, eyes(pose)).stamp(1, -2, by('.i/.I/I.', '.iI/..I/..W', 'iI/I./W.', '.i/.I/I.', 'iI/.W')),
    );
  },
  side(pen, pose) {
    const { by, bob, step, pass } = pose;
    const body = pen.at(0, 7 + bob, by(0, -24, 10, 4, -12));
    leg(pen.at(3, 0), 8, by(16, 18, 13, 14, 15), by(14 - step, 12, 14, 12, 10), by(2, 23, 4, 2, 6));
    leg(pen, -10, 12, -16 + step, 1);
    abdomen(body.at(-6, 6, -25), 6.5);
    body.edged((head) => head.ball('JkmM', 5, 2, 5, 4.2)).stamp(9, 0, 'iI./.II/.W.');
    body.scaled(-1).stamp(-9, 4, eyes(pose));
    leg(pen, -8, 7, -11 - step * 2, Math.max(0, pass) * 2);
    leg(pen, -2, 6, -4 + step * 2, Math.max(0, -pass) * 2);
    leg(pen.at(1, -1), 3, 5, 4 - step * 2, Math.max(0, pass) * 2 + 1);
    leg(pen.at(4, -2), 7, by(6, 10, 6, 6, 7), by(8 + step, 13, 13, 10, 9), by(2, 18, 2, 2, 5));
  },
  back(pen, pose) {
    legs(pen, pose);
    pen.ball(HIDE, 0, 15 + pose.bob + pose.by(0, 4, 2, 0, 0), 4.5, 4);
    abdomen(pen.at(pose.by(0, 0, 0, 0, 2), 9 + pose.bob), 7);
  },
  remains(pen) {
    pen.both((half) => half.stroke('I', '3,2 7,5 5,8', '1,2 3,6 1,8')).ball('Jkm', 0, 2, 6, 2.5);
  },
  portrait(pen) {
    pen.both((half) =>
      half
        .bone('km', '5,10,1.2 12,25,1.2')
        .bone('iI', '12,25,1.4 15,15,0.8')
        .bone('km', '6,6,1.2 13,12,1.2')
        .bone('iI', '13,12,1.4 14,0,0.9'),
    );
    abdomen(pen.at(0, 22), 8);
    pen.edged((head) => head.ball(HIDE, 0, 11, 10, 7.5));
    pen.both((half) => {
      half.stamp(1, 16, '.Y..yY../....yy../.YY...../YWWy..Yy/YWYy..yo/.yo.....');
      half.edged((fang) => fang.limb('BiI', '4,7,2 4.6,4,1.6 2,1,0.7'));
    });
  },
};
