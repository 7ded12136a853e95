import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const BARK = 'JkmmM';
const FAR_BARK = 'jJk';
const LEAVES = 'FgGll';
const FAR_LEAVES = 'fFgg';
const RAGGED = [1, 0.62, 0.86, 0.5, 0.95, 0.7, 0.8];

/** A dome of withies that hang in strands, whose ends have gone over to the gloam. */
function tress(pen: Pen, shades: string, x: number, y: number, wide: number, length: number, swing: number): void {
  pen.edged((leaves) => {
    const shade = (step: number) => shades.charAt(Math.max(0, Math.min(shades.length - 1, Math.round(step))));
    leaves.ball(shades, x, y, wide, wide * 0.7);
    for (let across = -wide; across < wide; across += 2) {
      const fall = length * (RAGGED[(Math.abs(across / 2 + x + 35) % RAGGED.length) | 0] ?? 1);
      const light = shades.length / 2 - 0.4 - across / wide;
      for (let down = -1; down <= fall; down++) {
        const strand = leaves.at(x + across + Math.round(swing * (down / length) ** 2), y - down);
        const isLeaf = (down + across * 2 + 60) % 3 === 0;
        strand.dots(down > fall - 2 && length > 9 ? 'V' : shade(light + (isLeaf ? 0.8 : 0) - down / length), '0,0');
        if (down > 0 && down < fall - 2) strand.dots(shade(light - (isLeaf ? 0.3 : 1.4) - down / length), '1,0');
      }
    }
  }, 'f');
}

function crown(pen: Pen, swing: number): void {
  pen.bone(BARK, '3,4,2 6,13,1.4 10,17,0.7').bone(BARK, '6,12,1 4,17,0.7').bone(BARK, '-6,4,1.6 -10,13,0.8');
  tress(pen, LEAVES, 0, 7, 8, 7, swing / 2);
  tress(pen, LEAVES, -15, 0, 6, 19, swing);
  tress(pen, LEAVES, 15, 1, 6, 17, swing);
  tress(pen, LEAVES, 8, 4, 6, 8, swing / 2);
  tress(pen, LEAVES, -7, 4, 7, 7, swing / 2);
}

function curtain(pen: Pen, swing: number): void {
  for (const x of [-11, 11]) tress(pen, FAR_LEAVES, x, 0, 8, 27, swing);
}

function root(pen: Pen, shades: string, reach: number, lift: number): void {
  const foot = pen.at(reach, lift);
  pen.limb(shades, `0,13,4 ${reach * 0.7 + 1},${7 + lift},3.2 ${reach},${2.5 + lift},2.6`);
  foot.limb(shades, '0,3,2 4,2,1.4 7,0.5,0.7').limb(shades, '0,3,1.6 -3,0.5,0.8').limb(shades, '0,3,1.6 2,0,0.9');
}

/** Hanging from the shoulder, with its elbow out to the right. */
function bough(pen: Pen, shades: string, angle: number): void {
  pen.at(0, 0, -angle).edged((arm) => {
    arm.bone(shades, '0,0,2.8 4,-8,2 2,-15,1.9').bone(shades, '4,-7,1.2 8,-6,0.7');
    for (const finger of ['5,-18,1 5,-22,0.6', '2,-19,1 1,-23,0.6', '-2,-17,1 -3,-20,0.6'])
      arm.bone(shades, `2,-15,1.3 ${finger}`);
    arm.stamp(3, -9, 'lG/Gg');
  });
}

function trunk(pen: Pen): void {
  pen.column(BARK, '-11,41 11,41 10,32 8,22 9,14 11,9 5,8 0,10 -5,8 -11,9 -9,15 -8,22 -10,32');
  pen.stroke('J', '-7,25 -6,19 -8,11', '6,26 6,18 8,11', '-4,13 -5,9', '3,13 4,9').stroke('M', '-8,20 -9,13');
}

const eye = ({ by }: Pose) => {
  const [watching, blazing] = [
    '....MM/..MM##/MM##Y#/#YWWY#/#yYy#./.###..',
    '..MMMM/MM#YY#/#YWWW#/#WWWY#/#YYy#./.###..',
  ];
  return by(watching, blazing, blazing, watching, '....../....MM/MMMM##/##oo#./.##...');
};

/** The hollow that is its mouth, with splinters for teeth and the gloam alight inside. */
function hollow(pen: Pen, wide: number, tall: number, flicker: number): void {
  pen
    .ball('M', 0, -0.6, wide + 0.8, tall + 0.6)
    .ball('#', 0, 0, wide, tall)
    .ball('u', 0, -tall * 0.3, wide - 1, tall * 0.65);
  const flame = pen.at(0, 1 - tall).scaled(wide / 5, tall / 6);
  flame.plate('V', `-3,1 -3,5 -1,3 ${flicker},8 2,3 3,5 3,1 0,0`).plate('Q', `-1.5,1 ${flicker},5 1.5,1`);
  pen
    .at(0, tall)
    .scaled(wide / 5, 1)
    .plate('mM', '-5,-1 -3.5,-5 -2,-1 -0.5,-4 1,-1 3,-5.5 4.5,-1 0,1');
}

function spray(pen: Pen): void {
  pen.both((half) => half.plate('BiI', '1,0 5,0 9,6 5,4 4,9').dots('I', '8,9 2,12'));
}

const swingOf = ({ sway, by }: Pose) => by(sway * 2, -3, 5, 2, -4);
const gapeOf = ({ by }: Pose) => by(6, 7.5, 6.5, 6, 4.5);

function square(pen: Pen, pose: Pose, dress: (body: Pen) => void, swing: number): void {
  const { by, bob, step } = pose;
  const body = pen.at(0, bob + by(0, 2, -4, -2, 0), by(step * 2, 0, 0, 0, 7));
  const arms = () => body.both((half, side) => bough(half.at(10, 29), BARK, swing + step * side * 8));
  curtain(body.at(0, 39), swingOf(pose));
  pen.both((half, side) => half.edged((leg) => root(leg.at(5, 0), BARK, 4, liftOf(pose, side) * 4)));
  body.edged(trunk, 'j');
  dress(body);
  const isResting = by(true, false, false, true, true);
  if (isResting) arms();
  crown(body.at(0, 41), swingOf(pose));
  if (!isResting) arms();
}

export const OLD_SALLOW: Model = {
  size: 76,
  lunge: 1,
  front(pen, pose) {
    const face = (body: Pen) => {
      hollow(body.at(0, 19), 5.2, gapeOf(pose), pose.sway);
      body.both((half) => half.stamp(2, 35, eye(pose))).stamp(-1, 32, 'Mm/Mk/Mk/Mk/kJ');
    };
    square(pen, pose, face, pose.by(24, 138, -6, 10, 60));
    if (pose.by(false, false, true, false, false)) pen.both((half) => spray(half.at(16, 0)));
  },
  side(pen, pose) {
    const { by, bob, step, pass } = pose;
    const body = pen.at(-2, 8 + bob, by(4, -12, 17, 10, -12)).at(0, -8);
    const swing = swingOf(pose) - 2;
    tress(body, FAR_LEAVES, -9, 39, 8, 28, swing);
    bough(body.at(4, 28), FAR_BARK, by(48 - step * 12, 165, 88, 60, 85));
    root(pen.at(1, 0), FAR_BARK, 2 - step * 5, Math.max(0, -pass) * 4);
    pen.edged((leg) => root(leg.at(-5, 0), BARK, step * 5 - 2, Math.max(0, pass) * 4));
    body.edged((wood) => {
      trunk(wood.scaled(0.85, 1));
      wood.bone(BARK, '7,31,2.2 13,29,1.3 15,26,0.7');
      hollow(wood.at(5, 19), 3.4, gapeOf(pose), pose.sway);
      wood.scaled(-1).stamp(-8, 35, eye(pose));
    }, 'j');
    const arm = () => bough(body.at(-4, 28).scaled(-1), BARK, -by(8 + step * 14, 188, 80, 48, -20));
    if (by(true, false, false, false, true)) arm();
    body.bone(BARK, '-1,45,2 -3,54,1.4 -8,58,0.7').bone(BARK, '-3,53,1 0,58,0.7');
    tress(body, LEAVES, -1, 48, 8, 7, swing / 2);
    tress(body, LEAVES, -14, 40, 6, 23, swing);
    tress(body, LEAVES, 8, 44, 6, 7, swing / 2);
    tress(body, LEAVES, -6, 44, 7, 13, swing);
    if (by(false, true, true, true, false)) arm();
    if (by(false, false, true, false, false)) spray(pen.at(25, 0));
  },
  back(pen, pose) {
    const mane = (body: Pen) => {
      body.stamp(1, 17, '.0000./999988/.777..').stamp(-5, 14, '.00./9988');
      tress(body, LEAVES, 0, 38, 11, 20, swingOf(pose));
    };
    square(pen, pose, mane, pose.by(24, 70, 155, 110, 60));
  },
  remains(pen) {
    pen.both((half) => half.limb(BARK, '4,5,3.5 11,2,2 17,0.5,0.8'));
    pen.column(BARK, '-9,0 -8,13 -5,10 -3,15 0,10 4,12 6,9 8,12 9,0').ball('#', 0, 3, 3.5, 4);
    pen.stroke('G', '1,11 1,18').stamp(-2, 20, '....ll/ll.lGG/GGl...');
  },
  portrait(pen) {
    pen.column(BARK, '-12,28 12,28 11,10 13,0 -13,0 -11,10').stroke('J', '-8,12 -9,1', '8,12 9,1');
    hollow(pen.at(0, 6), 6.5, 6.5, 1);
    pen.both((half) => half.stamp(2, 22, '.....MMM/..MMM###/MM###YY#/##YWWWY#/#YWWWy#./.#yyo#../..###...'));
    pen.stamp(-2, 20, '.Mm./.Mk./.Mk./MMkJ/MmkJ/.JJ.');
    for (const x of [-13, 13]) tress(pen, LEAVES, x, 24, 3, 22, 0);
    for (const x of [8, -8, 0]) tress(pen, LEAVES, x, 28, 6, 4, 0);
  },
};
