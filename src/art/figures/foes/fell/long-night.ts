import { leg, treading, trotting, type Legs } from '../modelling/hooves.ts';
import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import type { Pose } from '../modelling/pose.ts';

const SKY = 'uDDnnn';
const ANTLER = 'mMI';
const LEGS: Legs = { height: 22, girth: 4, near: 'uDnb', far: 'uDN', hoof: 'vv./vv./Vv./VV./PVV/QPV' };
const STAR = '.i./iWi/.i.';

/** Fills a shape with night sky under a moonlit edge. The stars keep still as it moves, and twinkle. */
function sky(pen: Pen, twinkle: number, shape: (pen: Pen, shades: string) => void): void {
  pen.edged((hide) => {
    shape(hide, 'vBii');
    hide.marked((inside) => {
      shape(inside.at(0.8, -1.2), SKY);
      inside.marked((stars) => {
        for (let i = 0; i < 130; i++) {
          const place = `${Math.floor(((i * 0.7549) % 1) * 60) - 30},${Math.floor(((i * 0.5698) % 1) * 56) - 4}`;
          stars.dots('WBVbY'.charAt((i + twinkle) % 5), place);
        }
      });
    });
  }, '#');
}

function constellation(pen: Pen, path: string): void {
  pen.stroke('b', path);
  path.split(' ').forEach((place, i) => {
    const [x = 0, y = 0] = place.split(',').map(Number);
    pen.stamp(x - 1, y + 1, i % 2 ? '.../.Y.' : STAR);
  });
}

/** The right antler, from the brow, with a star on its highest tines. */
function antler(pen: Pen, shades = ANTLER): void {
  pen.edged((horn) => {
    horn.limb(shades, '2,1,1.5 7,4,1.4 12,8,1.3 14,14,1 12,20,0.6');
    for (const tine of [
      '6,4,1 11,2,0.9 15,3',
      '11,7,1 16,8,0.9 19,12',
      '14,13,0.9 17,16,0.8 17,19',
      '9,6,1 8,10,0.8 9,13',
    ]) {
      horn.limb(shades, `${tine},0.6`);
    }
    if (shades === ANTLER) horn.stamp(11, 21, '.Y./YWY/.Y.').dots('Y', '19,12 17,19');
  });
}

/** It carries the moon between its antlers, which waxes full before a blow. */
function moon(pen: Pen, shadow: number): void {
  pen.edged((disc) => disc.ball('yYYW', 0, 0, 4.6).ball('.', shadow, shadow * 0.7, 4));
}

const phaseOf = ({ by }: Pose) => by(2, 9, 9, 3.5, 1.2);

/** A streamer of the northern lights, from the pen towards its left. */
function aurora(pen: Pen, length: number, wave: number): void {
  const ribbon = (girth: number) =>
    `0,0,${girth} ${-length * 0.35},${wave},${girth} ${-length * 0.7},${-wave},${girth * 0.7} ${-length},${1 + wave},0.6`;
  pen.at(0, 1.4).limb('vvV', ribbon(2));
  pen.limb('Bi', ribbon(1.5)).at(0, -1).limb('l', ribbon(0.6));
}

const eye = ({ by }: Pose) =>
  by('...Y/.YWY/YWy.', '..YW/YWWW/WWY.', '..YW/YWWW/WWY.', '...Y/.YWY/YWy.', '..../..oo/oo..');

function crowned(pen: Pen, pose: Pose, squash: number): void {
  const rack = pen
    .at(0, 3)
    .scaled(1, squash)
    .both((half) => antler(half));
  moon(rack.at(0, 13).scaled(1, 1 / squash), phaseOf(pose));
  sky(pen, 0, (head, shades) => {
    head.both((half) => half.limb(shades, '4,1,1.4 9,0,2 13,0,0.7'));
    head.ball(shades, 0, 0, 6.6, 5).limb(shades, '0,-2,4 0,-8,2.4');
  });
}

function chest(pen: Pen, pose: Pose, top: number): void {
  sky(pen, pose.column, (hide, shades) => {
    hide.ball(shades, 0, 25, 10.5, 9).limb(shades, `0,26,7 0,${top},4.5`);
    hide.plate(shades, '-7,21 7,21 4,14 2,16 0,10 -2,16 -4,14');
  });
}

function mane(pen: Pen, { sway, by }: Pose): void {
  pen.both((half) => {
    for (const y of [0, 1, 2])
      aurora(half.at(-3 - y * 2, -y * 4, by(-8, 25, 15, 0, -20) - y * 12), 12, y % 2 ? sway : -sway || 1);
  });
}

function starfall(pen: Pen): void {
  pen.stamp(2, 8, '...Y.../...W.../..YWY../YWWWWWY/..YWY../...W.../...Y...').stamp(-4, 3, '.Y./YWY/.Y.');
}

export const LONG_NIGHT: Model = {
  size: 88,
  lunge: 2,
  front(pen, pose) {
    const { by, bob } = pose;
    const [rise, top] = [bob + by(0, 6, -3, -1, 0), by(41, 43, 27, 34, 42)];
    if (by(false, true, false, false, false)) {
      pen.both((half) => leg(half.at(6, 3), { ...LEGS, height: 25 }, LEGS.far, 0, 1, 0));
      pen.both((half, side) => leg(half.at(5, 6), LEGS, LEGS.near, 1, 2, 8 + side * 2));
    } else treading(pen, LEGS, pose, 5);
    const body = pen.at(0, rise);
    mane(body.at(0, 36), pose);
    chest(body, pose, top - 3);
    constellation(body, '-5,26 -1,23 4,25 0,18');
    const head = body.at(0, top, by(0, 0, 0, 0, 12));
    crowned(head, pose, by(1, 1, 0.75, 0.9, 1));
    head
      .edged((blaze) => blaze.column('mMII', '0,5 1.5,2 1,-2 3,-7 2,-10 -2,-10 -3,-7 -1,-2 -1.5,2'), 'd')
      .both((half) => half.stamp(2, 1, eye(pose)).stamp(0, -8, 'jj/j.').stroke('V', '8,0 10,0'));
    if (by(false, false, true, false, false)) pen.both((half) => starfall(half.at(18, 0)));
  },
  side(pen, pose) {
    const { by, bob, sway, column } = pose;
    const tilt = by(0, -24, 6, 2, -7);
    const body = pen.at(-15, 22 + bob, tilt).at(15, -22);
    if (by(false, true, false, false, false)) {
      leg(pen.at(-11, 0), LEGS, LEGS.far, -4, 3, 0);
      leg(body.at(9, 0), LEGS, LEGS.far, 3, 4, 9);
      leg(pen.at(-15, 0), LEGS, LEGS.near, -4, -1, 0);
      leg(body.at(5, 0), LEGS, LEGS.near, 2, 1, 6);
    } else {
      trotting(pen, LEGS, pose, 'far', -9, 9);
      trotting(pen, LEGS, pose, 'near', -16, 3);
    }
    const [x, y] = [by(13, 12, 18, 17, 9), by(42, 41, 31, 36, 42)];
    aurora(body.at(-18, 28, -20), 13, sway || 1.4);
    for (const t of [0, 0.4, 0.8])
      aurora(body.at(x - 3 - (x - 6) * t, y - (y - 32) * t, 8), 15, t === 0.4 ? sway || 1 : -sway || -1);
    sky(body, column, (hide, shades) => {
      hide
        .ball(shades, -14, 24, 6.5, 7)
        .limb(shades, '-12,26,5 -5,25,5.2 4,25,8')
        .limb(shades, `5,26,7 ${x - 3},${(y + 28) / 2},4.8 ${x},${y - 1},3.6`);
      hide.plate(shades, `${x + 3},${y - 4} ${x + 3},${y - 12} ${x + 1},${y - 11} 13,21 11,22 8,15 4,20`);
    });
    constellation(body, '-16,25 -11,27 -6,24 -1,25 1,21 7,23 6,28');
    const head = body.at(x, y, by(4, 4, 44, 26, -22));
    antler(head.at(-1, 2).scaled(0.6, 0.95), 'kmM');
    moon(head.at(-1, 15), phaseOf(pose));
    sky(head, 0, (skull, shades) =>
      skull.limb(shades, '0,0,4.4 5,-1.5,2.8 10,-3,1.9').limb(shades, '-3,1,1.4 -7,1,1.9 -10,2,0.7'),
    );
    antler(head.at(1, 2).scaled(-0.95, 1));
    head.marked((blaze) => blaze.limb('MII', '3,4,1 7,0,1.3 10,-3,2.2'));
    head.stamp(10, -2, 'jj/jj').scaled(-1).stamp(-4, 1, eye(pose));
    if (by(false, false, true, false, false)) starfall(pen.at(27, 0));
  },
  back(pen, pose) {
    const { by, bob, sway } = pose;
    const top = bob + by(44, 51, 37, 41, 44);
    crowned(pen.at(0, top, by(0, 0, 0, 0, 12)), pose, by(1, 1, 0.75, 0.9, 1));
    mane(pen.at(0, top - 6), pose);
    chest(pen.at(0, 3 + bob + by(0, 4, 0, 0, 0)), pose, top - 6);
    treading(pen, LEGS, pose, 5);
    sky(pen.at(0, bob), pose.column, (hide, shades) => hide.both((half) => half.ball(shades, 4, 22, 6, 8)));
    constellation(pen.at(0, bob), '-6,24 -4,19');
    aurora(pen.at(0, 28 + bob, -90), 15, sway || 1.4);
    if (by(false, false, true, false, false)) pen.both((half) => starfall(half.at(22, 40)));
  },
  remains(pen) {
    sky(pen, 0, (pool, shades) => pool.ball(shades, 0, 3, 17, 3.5));
    pen.both((half) => antler(half.at(3, 3, 20).scaled(0.65), 'kmM'));
    moon(pen.at(0, 7), 2);
  },
  portrait(pen) {
    pen.both((half) => [9, 4].forEach((y) => aurora(half.at(-4, y, -12), 11, 1)));
    sky(pen, 0, (hide, shades) => hide.ball(shades, 0, 0, 9, 11));
    pen.both((half) => antler(half.at(1, 19).scaled(0.75, 0.7), 'mMI5'));
    moon(pen.at(0, 27).scaled(0.85), 2);
    sky(pen, 1, (head, shades) => {
      head.both((half) => half.limb(shades, '5,16,1.6 10,16,2.3 14,17,0.7'));
      head.ball(shades, 0, 15, 7.5, 6.5).limb(shades, '0,12,5.4 0,4,3');
    });
    pen.edged((blaze) => blaze.column('mMII', '0,21 2,18 1,12 3.5,5 2,1 -2,1 -3.5,5 -1,12 -2,18'), 'd');
    pen.both((half) => half.stamp(2, 16, '...YY/.YWWY/YWWy./.V...').stamp(0, 4, 'jj/j.').stroke('V', '9,16 11,16'));
  },
};
