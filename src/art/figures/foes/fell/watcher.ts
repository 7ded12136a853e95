import type { Model } from '../modelling/model.ts';
import type { Pen } from '../modelling/pen.ts';
import { liftOf, type Pose } from '../modelling/pose.ts';

const BRASS = '7oyY';
const DULL = '678';

const glassOf = ({ by }: Pose) => by('nbBi', 'ROyY', 'YWWW', 'qrRO', 'dDNn');

function strut(pen: Pen, shades: string, reach: number, lift: number, hip: number): void {
  const knee = `${reach * 0.85},${hip * 0.68 + lift}`;
  pen.edged((leg) => leg.bone(shades, `0,${hip},1 ${knee},1 ${reach},${lift + 0.5},0.7`).bone('234', `${knee},1.6`));
}

function tripod(pen: Pen, pose: Pose): Pen {
  const hip = 12 + pose.bob + pose.by(0, -3, 1, 0, -1);
  strut(pen.at(0.5, 3), DULL, pose.step, 0, hip - 3);
  pen.both((half, side) => strut(half, BRASS, 8, liftOf(pose, side) * 3, hip));
  return pen.at(0, hip).edged((mount) => mount.column('1234', '-3,-1 3,-1 1,4 -1,4'));
}

function drum(pen: Pen, pose: Pose): Pen {
  const head = tripod(pen, pose).at(0, 9, pose.by(0, 0, 0, 0, 20));
  head.both((half) => half.stamp(6, 1, '.4/43/32/.2')).stamp(2, 8, '.yo./yRro/.o7.');
  return head.edged((barrel) => barrel.ball(BRASS, 0, 0, 6.4));
}

function flash(pen: Pen): void {
  for (const angle of [45, 90, 135]) pen.both((half) => half.at(0, 0, angle).stroke('Y', '0,8 0,11'));
}

export const WATCHER: Model = {
  size: 44,
  lunge: 0,
  slumps: true,
  front(pen, pose) {
    const head = drum(pen, pose).ball('6', 0, 0, 4.8).ball(glassOf(pose), 0, 0, 3.9);
    head.stamp(-2, 1, pose.by('W../.##/.##', 'W../.WW/.WW', 'W', 'W../.##/.##', 'I..I/.II./I.I.'));
    if (pose.by(false, false, true, false, false)) flash(head);
  },
  side(pen, pose) {
    const { by } = pose;
    const scope = tripod(pen, pose).at(by(0, -2, -2, -1, 0), 7, by(-6, -22, 4, -4, -38));
    const end = by(8, 6, 10, 9, 7);
    scope.edged((tube) => {
      tube
        .bone('234', '-10,0,1.3 -6,0,1.3')
        .plate('oyY', '-7,2.5 0,2.5 0,-2.5 -7,-2.5')
        .ball(glassOf(pose), end, 0, 3, 4);
      tube.plate('oyY', `-1,3.5 ${end},4.5 ${end},-4.5 -1,-3.5`).plate('o', `-1,-1.5 ${end},-2 ${end},-4.5 -1,-3.5`);
      tube
        .plate('678', `${end - 2},5.2 ${end},5.2 ${end},-5.2 ${end - 2},-5.2`)
        .stroke('W', `0,2 ${end - 4},2`)
        .stamp(-4, 5, 'yyoR/.7..');
    });
    scope.edged((wheel) => wheel.ball('234', -1, -2, 2.4).dots('R', '-1,-2'), '7');
    if (by(false, false, true, false, false))
      scope
        .at(end + 3, 0)
        .stroke('Y', '0,4 3,7', '0,-5 3,-8')
        .plate('W', '0,3 8,0 0,-3');
  },
  back(pen, pose) {
    if (pose.by(false, false, true, false, false)) flash(pen.at(0, 24));
    const key = pose.column % 2 ? '.44./.43./.32./.43./.32.' : '44..43/4.43.2/33..22';
    drum(pen, pose)
      .ball('7', 0, 0, 3.6)
      .stamp(pose.column % 2 ? -2 : -3, pose.column % 2 ? 2 : 1, key)
      .dots('7', '-5,0 4,0 0,-5');
  },
  remains(pen) {
    pen.bone(BRASS, '-12,0.5,0.8 -7,4,1 0,1,1').bone(DULL, '12,0.5,0.8 8,3,1 0,1,1');
    pen.edged((head) => head.ball(BRASS, 0, 4, 5.5, 4).ball('dDN', 0, 4, 3.4, 2.4).stroke('I', '-1,5 1,3'));
  },
  portrait(pen) {
    pen.both((half) =>
      half.bone(BRASS, '2,5,1.5 11,2,1.5 12,-2,1.5').ball('234', 11, 2, 2.3).plate('234', '11,21 15,20 15,13 11,12'),
    );
    pen.column('1234', '-4,0 4,0 3,7 -3,7').ball(BRASS, 9, 27, 3.4).ball('qRO', 9, 27, 1.8);
    pen
      .edged((head) => head.ball(BRASS, 0, 17, 12))
      .ball('6', 0, 17, 9.3)
      .ball('87', 0, 17, 8.4)
      .ball('nbBi', 0, 17, 7.4);
    pen.ball('i', 0, 17, 4).ball('#', 0, 17, 3).stamp(-5, 21, '.WW/WW./W..').dots('I', '3,13 4,14');
    for (let angle = 15; angle < 360; angle += 45) pen.at(0, 17, angle).dots('7', '0,10.5');
  },
};
