import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const BARK = 'JkmmMM';
const FAR_BARK = 'Jkkm';
const LEAVES = 'FgGll';
const FAR_LEAVES = 'FFgG';
const RAGGED = [1, 0.62, 0.86, 0.5, 0.95, 0.7, 0.8];

/** Withies that spring from a point and arch over to hang, the outermost first. Their ends have gone to the gloam. */
function tress(pen: Pen, shades: string, x: number, y: number, wide: number, length: number, swing: number): void {
  const shade = (step: number) => shades.charAt(Math.max(0, Math.min(shades.length - 1, Math.round(step))));
  pen
    .at(x, y)
    .plumb()
    .edged((leaves) => {
      leaves.ball(shade(1), 0, 0, wide, wide * 0.6);
      for (let across = -wide; across < wide; across += 2) {
        const fall = Math.round(length * (RAGGED[(Math.abs(across / 2 + x + 35) % RAGGED.length) | 0] ?? 1));
        const light = shades.length / 2 - 0.2 - across / wide;
        const arch = `${across * 0.3},${wide * 0.65 + (across % 4 ? 1 : 0)} ${across * 0.8},${wide * 0.4} ${across},0`;
        leaves.at(1, 0).stroke(shade(light - 1), arch);
        leaves.stroke(shade(light + 1), arch);
        for (let down = 0; down <= fall; down++) {
          const strand = leaves.at(across + Math.round(swing * (down / length) ** 2), -down);
          const lit = light - (down / length) * 1.2 + ((down + across * 3 + 70) % 5 < 2 ? 0.9 : 0);
          strand.dots(down > fall - 2 && length > 9 ? 'V' : shade(lit), '0,0');
          if (down < fall - 3) strand.dots(shade(light - 1.6 - down / length), '1,0');
        }
      }
    }, 'F');
}

function snag(pen: Pen): void {
  pen.bone(BARK, '0,0,2.2 3,8,1.5 8,10,1 10,14,0.6').bone(BARK, '3,8,1 1,13,0.7');
}

function crown(pen: Pen, swing: number): void {
  snag(pen.at(6, 4, 10));
  snag(pen.at(-7, 3).scaled(-0.85));
  tress(pen, LEAVES, -18, -1, 5, 27, swing);
  tress(pen, LEAVES, 18, 0, 5, 24, swing);
  tress(pen, LEAVES, 0, 7, 7, 5, swing / 2);
  tress(pen, LEAVES, 10, 3, 6, 9, swing / 2);
  tress(pen, LEAVES, -9, 3, 7, 8, swing / 2);
}

function curtain(pen: Pen, swing: number): void {
  for (const x of [-11, 11]) tress(pen, FAR_LEAVES, x, 0, 8, 27, swing);
}

function root(pen: Pen, shades: string, reach: number, lift: number): void {
  const foot = pen.at(reach, lift);
  pen.limb(shades, `0,13,4 ${reach * 0.7 + 1},${7 + lift},3.2 ${reach},${2.5 + lift},2.6`);
  foot
    .limb(shades, '0,4,2 4,3.5,1.4 7,1,1 9,0.5,0.6')
    .limb(shades, '0,3,1.6 -3,1,1 -5,0.5,0.6')
    .limb(shades, '0,3,1.6 2,0,0.9');
}

/** Hanging from the shoulder, with its elbow out to the right. */
function bough(pen: Pen, shades: string, angle: number): void {
  pen.at(0, 0, -angle).edged((arm) => {
    arm.bone(shades, '0,0,2.8 5,-7,1.8 2,-14,1.4').bone(shades, '4,-7,1.2 8,-6,0.7');
    for (const finger of ['6,-15,0.8 8,-19,0.6', '4,-18,0.8 3,-22,0.6', '-1,-17,0.8 -1,-20,0.6'])
      arm.bone(shades, `2,-14,1.1 ${finger}`);
    arm.stamp(3, -9, 'lG/Gg');
  });
}

function trunk(pen: Pen): void {
  pen.column(BARK, '-11,44 11,44 11,32 9,24 10,15 13,7 7,8 5,4 2,7 -1,3 -3,7 -7,5 -8,8 -13,7 -10,15 -9,24 -11,32');
  pen.marked((grain) => {
    grain.stroke(
      'J',
      '-7,28 -7,22 -8,16 -10,9',
      '7,28 7,18 10,9',
      '-4,11 -5,6',
      '3,11 4,7',
      '-1,10 -1,6',
      '-2,42 -1,37',
      '3,42 2,38',
    );
    grain.stroke('M', '-8,27 -8,22 -9,16', '-5,11 -6,7', '-2,9 -2,6', '-3,41 -2,37').stamp(-10, 14, 'GG./gGG/.gg/.g.');
  });
}

const eye = ({ by }: Pose) => {
  const [watching, blazing] = [
    '.....MM/...MM##/MMM####/###YY##/#yWWy#./.####J./..J....',
    '...MMMM/MMM####/###YY##/#YWWW##/#YWWy#./.####J./..J....',
  ];
  return by(watching, blazing, blazing, watching, '......./.....MM/MMMMM##/###oo#./.###...');
};

/** The split that is its mouth, with splinters for teeth. The light that it drank burns inside. */
function hollow(pen: Pen, wide: number, tall: number, flicker: number): void {
  const split = pen.scaled(wide / 5, tall / 6);
  split.plate('#', '-6,3 -4,6 -1,5 1,6.5 4,5.5 6,3 5,-2 6,-6 2,-7 -2,-6.5 -6,-7 -5,-2').ball('q', 0, -2, 4.4, 4.4);
  split
    .plate('O', `-3.5,-5 -3.5,0 -1.5,-2 ${flicker},4 2,-2 3.5,0 3.5,-5 0,-6.5`)
    .plate('y', `-2.5,-5 ${flicker},1.5 2.5,-5 0,-6`)
    .ball('YW', 0, -4, 1.4, 1.8);
  split.plate('mM', '-5,6 -3.6,0.5 -2,6').plate('km', '2,6 3.6,1.5 5,6').plate('m', '-1.5,7 0,3.5 1,7');
  split.plate('mM', '-6,-7 -4,-2.5 -3,-7').plate('km', '3,-7 4.5,-3 6,-7');
}

function spray(pen: Pen): void {
  pen.both((half) => half.plate('BiI', '1,0 5,0 9,6 5,4 4,9'));
}

const swingOf = ({ sway, by }: Pose) => by(sway * 2, -3, 5, 2, -4);
const gapeOf = ({ by }: Pose) => by(6, 7.5, 6.5, 6, 4.5);

function square(pen: Pen, pose: Pose, dress: (body: Pen) => void, swing: number): void {
  const { by, bob, step } = pose;
  const body = pen.at(0, bob + by(0, 2, -4, -2, 0), by(step * 2, 0, 0, 0, 7));
  const arms = () => body.both((half, side) => bough(half.at(11, 28), BARK, swing + step * side * 8));
  curtain(body.at(0, 39), swingOf(pose));
  pen.both((half, side) => half.edged((leg) => root(leg.at(5, 0), BARK, 4, liftOf(pose, side) * 4)));
  body.edged(trunk, 'j');
  dress(body);
  crown(body.at(0, 41), swingOf(pose));
  arms();
}

export const OLD_SALLOW: Model = {
  size: 84,
  lunge: 1,
  front(pen, pose) {
    const face = (body: Pen) => {
      hollow(body.at(0, 19), 5.2, gapeOf(pose), pose.sway);
      body.both((half) => half.stamp(2, 36, eye(pose))).stamp(-1, 33, 'Mk/Mk/Mk/Mk/mJ/JJ');
    };
    square(pen, pose, face, pose.by(18, 132, -2, 10, 60));
    if (pose.by(false, false, true, false, false)) pen.both((half) => spray(half.at(16, 0)));
  },
  side(pen, pose) {
    const { by, bob, step, pass } = pose;
    const body = pen.at(-2, 8 + bob, by(4, -12, 17, 10, -12)).at(0, -8);
    const swing = swingOf(pose) - 2;
    tress(body, FAR_LEAVES, -9, 39, 8, 28, swing);
    bough(body.at(4, 28), FAR_BARK, by(28 - step * 12, 165, 88, 60, 85));
    root(pen.at(1, 0), FAR_BARK, 2 - step * 5, Math.max(0, -pass) * 4);
    pen.edged((leg) => root(leg.at(-5, 0), BARK, step * 5 - 2, Math.max(0, pass) * 4));
    body.edged((wood) => {
      trunk(wood.scaled(0.85, 1));
      wood.bone(BARK, '8,31,2 14,31,1.3 17,28,0.7');
      hollow(wood.at(5, 19), 3.4, gapeOf(pose), pose.sway);
      wood.scaled(-1).stamp(-9, 36, eye(pose));
    }, 'j');
    const arm = () => bough(body.at(-4, 28).scaled(-1), BARK, -by(-4 + step * 14, 188, 80, 48, -20));
    if (by(true, false, false, false, true)) arm();
    snag(body.at(-4, 46).scaled(-1));
    snag(body.at(3, 45).scaled(0.8));
    tress(body, LEAVES, -1, 48, 8, 7, swing / 2);
    tress(body, LEAVES, -16, 40, 6, 28, swing);
    tress(body, LEAVES, 8, 44, 6, 7, swing / 2);
    tress(body, LEAVES, -7, 44, 7, 12, swing);
    if (by(false, true, true, true, false)) arm();
    if (by(false, false, true, false, false)) spray(pen.at(25, 0));
  },
  back(pen, pose) {
    const mane = (body: Pen) => {
      body.stamp(1, 17, '.0000./999988/.777..').stamp(-5, 14, '.00./9988');
      tress(body, LEAVES, 0, 38, 11, 20, swingOf(pose));
    };
    square(pen, pose, mane, pose.by(18, 70, 155, 110, 60));
  },
  remains(pen) {
    pen.both((half) => half.limb(BARK, '4,5,3.5 11,2,2 17,0.5,0.8'));
    pen.column(BARK, '-9,0 -8,13 -5,10 -3,15 0,10 4,12 6,9 8,12 9,0').ball('#', 0, 3, 3.5, 4);
    pen.stroke('G', '1,11 1,18').stamp(-2, 20, '....ll/ll.lGG/GGl...');
  },
  portrait(pen) {
    pen
      .column(BARK, '-12,26 12,26 11,10 14,0 -14,0 -11,10')
      .stroke('J', '-9,12 -10,1', '9,12 10,1')
      .stroke('M', '-10,11 -11,2');
    hollow(pen.at(0, 6), 6, 6, 1);
    pen.both((half) => half.stamp(2, 21, '.....MMM/..MMM###/MM######/###YYY##/#yWWWy#./.#####J./..J.....'));
    pen.stamp(-1, 20, 'Mk/Mk/Mk/Mk/Mk/mJ/JJ');
    for (const x of [-12, 13]) tress(pen, LEAVES, x, 23, 3, 20, 0);
    for (const x of [7, -6]) tress(pen, LEAVES, x, 26, 7, 4, 0);
  },
};
