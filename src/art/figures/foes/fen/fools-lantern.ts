import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { glare, leer, liftOf, type Pose } from '../modelling/pose.ts';

const HIDE = 'JJkmM';
const FIN = 'FgG';

/** It hangs from here, and very nearly passes for a lamplighter's. */
function lure(pen: Pen, isFlaring = false): void {
  pen.edged((lamp) => lamp.stamp(-2, 0, `.787./78887/${isFlaring ? 'YWWWY/WWWWW/YWWWY' : 'GlYlG/lYWYl/GlYlG'}/.777.`));
  if (isFlaring) pen.stroke('Y', '-5,-3 -6,-3', '5,-3 6,-3', '-4,1 -5,2', '4,1 5,2');
}

const flares = ({ by }: Pose) => by(false, true, false, false, false);

function bulk(pen: Pen, pose: Pose): Pen {
  pen.both((half, side) => half.stamp(3, 2 + liftOf(pose, side) * 2, 'kJ../kJ../GgGg'));
  const body = pen.at(0, 8 + pose.bob + pose.by(0, -1, 1, 0, 0), pose.by(0, 0, 0, 0, 12));
  body.both((half) => half.at(6, 0, pose.sway * 15).plate(FIN, '0,1 5,3 4,0 5,-3 0,-2'));
  return body.ball(HIDE, 0, 0, 7.5, 6.5);
}

function dangled(body: Pen, pose: Pose, root: number): void {
  const [x, y] = [pose.by(6 + pose.sway, 0, 9, 7, 8), pose.by(17, 22, 15, 16, 17)];
  body.limb('kmM', `0,${root},1.2 -2,12,0.9 ${x / 2 - 2},${y + 2},0.8 ${x},${y + 1},0.8`);
  lure(body.at(x, y), flares(pose));
}

export const FOOLS_LANTERN: Model = {
  size: 44,
  lunge: 3,
  front(pen, pose) {
    const body = bulk(pen, pose);
    const shut = '.....#/#W##W#/#5#W5./W#W5../5m5m..';
    body.both((half) => {
      half.stamp(1, 5, '...jj/.jjjj/jjjjj/.jjj.').stamp(2, 4, glare(pose));
      half.stamp(0, 1, pose.by(shut, shut, '#W#W#W/q5q5q#/qqqqq#/rrqqq#/RrqWq#/WrW5W./5m5m..', shut, shut));
    });
    dangled(body, pose, 6);
  },
  side(pen, pose) {
    const { by, bob, step, sway } = pose;
    pen.stamp(-step * 2, 2, 'J../J../Fgg').stamp(-4 + step * 2, 2, 'kJ../kJ../GgGg');
    const body = pen.at(-1, 8 + bob, by(0, -10, 0, 5, -18));
    body.at(-8, 0, sway * 14).plate(FIN, '1,0 -5,5 -3,0 -5,-4');
    body.plate(FIN, '-7,2 -7,7 -4,5 -3,9 0,5').limb(HIDE, '-8,0,1.5 -3,0,4').ball(HIDE, 0, 0, 7, 6.5);
    const gape = by(0, -6, 32, 10, 12);
    body.plate('q', `0,-1 7,2 8,${-3 - gape / 7}`).stamp(3, 1, '###W#/.W.5.');
    body
      .at(0, -2, gape)
      .edged((jaw) => jaw.limb('Jkm', '0,-1,1.5 5,-2,1.8 9,-1,1.2').stroke('W', '9,0 9,2', '7,0 7,1', '4,0'), 'j');
    body.stamp(0, 5, 'jj.../jjjj./jjjjj/.jjj.').stamp(1, 4, leer(pose)).stamp(-5, 0, '..G/GGg/.gF');
    const [x, y] = [by(11 + sway, 2, 8, 11, 5), by(14, 21, 17, 15, 18)];
    body.limb('kmM', `1,6,1.2 0,12,0.9 ${x / 2},${y + 3},0.8 ${x},${y + 1},0.8`);
    lure(body.at(x, y), flares(pose));
  },
  back(pen, pose) {
    dangled(pen.at(0, 8 + pose.bob).scaled(-1), pose, 4);
    const body = bulk(pen, pose).stamp(-1, 7, 'Gg/lG/Gg/lG/Gg');
    body.edged((tail) => tail.at(0, 0, pose.sway * 18).plate(FIN, '-1,1 1,1 4,-7 0,-5 -4,-7'), 'j');
  },
  remains(pen) {
    pen.ball('jJk', -3, 1, 6, 2.4).stamp(-6, 4, 'W.W.W/5.5.5').stamp(3, 4, '.7777./72#278/7#2178/.7777.');
  },
  portrait(pen) {
    pen.both((half) => half.plate(FIN, '10,9 15,14 14,8 15,3 10,4')).ball(HIDE, 0, 6, 13, 13);
    pen.limb('kmM', '-3,17,1.5 -8,24,1.1 -4,29.5,0.9 2,28,0.9').ball('#q', 0, 5.5, 10, 4.5);
    pen.both((half) => {
      half.stamp(3, 15, '...jjj/.jjYYj/jYWWyj/.jjjj.').stamp(1, 9, 'W5.W5..../W..W..W5./5..5..W..');
      half.stamp(0, 6, '........W/.....W..W/..W..W.W5/..W.W5.54/.W5.54mm./mmmmmmk..');
    });
    pen.edged((lamp) => lamp.stamp(-1, 27, '..787../.78987./7888887/GlYYYlG/lYWWWYl/lYWWWYl/GlYYYlG/7888887/..777..'));
    pen.dots('Y', '9,23 10,23 8,27 -4,23');
  },
};
