import { Picture } from '../../kit/picture.ts';
import { cel, cels, ink } from '../grid.ts';
import { line, type Point } from '../shapes.ts';
import { streak } from '../streak.ts';
import type { Part, Puppet } from './puppet.ts';

const SIZE = 48;

/** Watching, flaring, and hurt. */
const HOOD = `
  .......Mm..... .......Mm..... .....Mm.......
  ......Mmk..... ......Mmk..... .....MMk......
  .....MMmk..... .....MMmk..... .....MMmk.....
  ....MMmmkk.... ....MMmmkk.... ....MMmmkk....
  ...MMmmmmkk... ...MMmmmmkk... ...MMmmmmkk...
  ...MmmMMmkkJ.. ...MmmMMmkkJ.. ...MmmMMmkkJ..
  ..MmmM##mmkJ.. ..MmmM##mmkJ.. ..MmmM##mmkJ..
  ..MmM####mkJ.. ..MmM####mkJ.. ..MmM####mkJ..
  .MmM######mkJ. .MmMY####YmkJ. .MmM######mkJ.
  .Mm#Y####Y#kJ. .Mm#WY##YW#kJ. .Mm########kJ.
  .Mm#yY##Yy#kJ. .Mm#YY##YY#kJ. .Mm#oy##yo#kJ.
  .mm########kJ. .mm########kJ. .mm########kJ.
  .kmm######kkJ. .kmm#VPPV#kkJ. .kmm######kkJ.
  ..kmm####kkJ.. ..kmm#VV#kkJ.. ..kmm####kkJ..
  ...kkm##kJJ... ...kkm##kJJ... ...kkm##kJJ...`;

const HOOD_SIDE = `
  Mm............ Mm............ ..............
  .MMm.......... .MMm.......... MMm...........
  .kMMMm........ .kMMMm........ .kMMMm........
  ..mMMmmm...... ..mMMmmm...... ..mMMmmm......
  ..kmMmmmmm.... ..kmMmmmmm.... ..kmMmmmmm....
  ..kmmmmmmMMM.. ..kmmmmmmMMM.. ..kmmmmmmMMM..
  ..kmmmmmMM##M. ..kmmmmmMM##M. ..kmmmmmMM##M.
  .Jkmmmmmm####. .Jkmmmmmm####. .Jkmmmmmm####.
  .JkmmkmM####.. .JkmmkmM#Y##.. .JkmmkmM####..
  .JkkmkmM#Y##.. .JkkmkmM#WYY.. .JkkmkmM####..
  .JkkmkmM#yY#.. .JkkmkmM#YY#.. .JkkmkmM#oy#..
  .JJkkkmm####.. .JJkkkmm####.. .JJkkkmm####..
  ..JkkJkmm###.. ..JkkJkmm#VP.. ..JkkJkmm###..
  ..JJkkJkmm#... ..JJkkJkmm#... ..JJkkJkmm#...
  ...JJJJJkkm... ...JJJJJkkm... ...JJJJJkkm...`;

const HOOD_BACK = `
  ......Mm......
  ......Mmk.....
  .....MMmk.....
  ....MMmmkk....
  ...MMmMmmkk...
  ...MmmMkmkkJ..
  ..MmmmMkmkkJ..
  ..MmmmMkmkkJ..
  .MmmmmMkmkkkJ.
  .MmmkmmkkkJkJ.
  .MmmkmmkkkJkJ.
  .mmmkkmJkJJkJ.
  .kmmmkmJkJkJJ.
  ..kkmkkJJkJJ..
  ...kkkkJJJJ...`;

/** Front, side and back. Dead candles hang from the belt. */
const ROBE = `
  .....kkJJJJJJJJJ.... .....kkkJJJJ........ .....kkJJJJJJJJJ....
  ..mMMmmmkJyokkkkkJ.. ...mMMmmmkkky....... ..mMMmmmmmmmkkkkkJ..
  .mMMmmmmkyYo7kkkkkJ. ..mMMmmmmmkko....... .mMMmmmmmmkkkkkkkkJ.
  mMmmmkmmkJo7JkkJkkJJ .mMmmmmkmmkkJ....... mMmmmkmmmmkmkkkJkkJJ
  mmkmmkkmJuvvuJkJkJJJ .mmkmmkkmkkJJ....... mmkmmkkmmkkmkJkJkJJJ
  m.kmJjkJjuVvujJjJJ.J .m.kmJjkJjJju....... m.kmJjkmkJjkJjJjJJ.J
  ...kjkjkJuVvuJjJjJ.. ...kjkjkjkjvu....... ...kjkjkjJjjJJjJjJ..
  ....kmkkJuVvuJkJJ... ...JkmkkkkJvu....... ....kmkkkkJkkJkJJ...
  ....kmkkJuvvuJkJJ... ...JkmkkkkJvu....... ....kmkkkkJkkJkJJ...
  ....89898yYo77877... ...789898987y....... ....8989887877877...
  ....k7kk7uvvuJ7JJ... ...JkmkJk7J7u....... ....kmkJkkJkkJkJJ...
  ...km5kk5uVvuJ4kJ... ..JkkmkJk5J5u....... ...kmkkJkmJkkJJkJ...
  ...km5Jk5uVvuJ4kJ... ..JkmkkJk5J4vu...... ...kmkkJkmJkkJJkJ...
  ...km4JkJuVvuJ3kJ... ..JkmkJkk4JJvu...... ...kmkJkkmJkkkJkJ...
  ...mkkJkJuvvuJJkJJ.. ..JkmkJkmkkJvu...... ...mkkJkmkJkkkJkJJ..
  ..kmkkJkJuvvuJjkJJ.. .JkkmkJkmkkJvu...... ..kmkkJkmkJJkkjkJJ..
  ..kmkJkkJuvvuJjkJJ.. .JkmkkJkmkkJvu...... ..kmkJkkmkJJkkjkJJ..
  ..mkkJkkJuvuuJjJkJ.. .JkmkJkkkkkJuu...... ..mkkJkkkkJJkJjJkJ..`;

const HEM = `
  ..kmkkJkkJuvuuJjJkJJ.. ..kmkkJkkJuvuuJjJkJJ..
  .kmkkJkkJjuuuujJjJkJ.. ..kmkJkkJjuuuujJjJkJJ.
  .kkkJJkJJjuvuujJjJJJJ. .kmkJJkJJjuvuujJjJJJJ.
  vkJvJjkJvjuVvujvJjvJJ. .kJvJjvJJjuvVujJvjJJvv
  Vv.VvvJvVv.vV.vVv.Vvv. .vVVv.Vvv.vVv.vvVv.vV.
  P...V..V....P..V...V.. ..P...V...P.....V...P.`;

const SNUFFER = `
  ....y....
  ...yYo...
  ...Yyo...
  ..yYyo7..
  ..YYyo7..
  .yYyyoo7.
  .YYyyoo7.
  yYyyyooo7
  o7jjjjj76
  ...VPV...`;

const HEAP = `
  ..........Mm................
  ........MMmmk..........y....
  .......Mmm##kJ........yYo...
  .....mMmm####kJ.......Yyo...
  ...mMmmkmm##kkJkk....yYyo7..
  .mmmkkkJkkkkJJkkkJJ..YYyoo7.
  kmkkJkkkJJuvuJJkJJJJyYyyooo7
  .334444444333333333333o7776.`;

/** A sleeve, a bony hand and the snuffer on its pole, on a picture as large as the frame. */
function wielding(shoulder: Point, hand: Point, tip: Point, butt: Point): Picture {
  const canvas = line(new Picture(SIZE, SIZE), butt, tip, ink('3'));
  line(canvas, shoulder, [hand[0] - 3, hand[1] - 1], ink('k'), 4);
  line(canvas, shoulder, [hand[0] - 3, hand[1] - 1], ink('m'), 2);
  line(canvas, tip, [tip[0] + 4, tip[1] - 1], ink('4'));
  canvas.draw(cel(SNUFFER), tip[0], tip[1]);
  return canvas.draw(cel('554\n453\n543'), hand[0] - 1, hand[1] - 1);
}

const held = wielding([29, 19], [36, 25], [36, 5], [36, 42]);
const raised = wielding([29, 18], [35, 14], [30, 3], [42, 30]);
const swept = (from: number, to: number) => streak(new Picture(SIZE, SIZE), [24, 24], 21, [from, to], 'V');
const POLE = '0 0,1 0 0,-1 0 0,1 0,0,1 0,0,2 0,0,3 1,-1';
const DRIFT = '0 0,1 0 0,-1 0 0,1 0,-1 0,2 0,1 0';
const GAZE = '0 0,1 0 0,-1 0 0,1 0,-2,1 0,4,1 0,2 -2,0,2';

const pole = (...poses: Picture[]): Part => ({
  cels: poses,
  at: [-24, -44],
  track: POLE,
  edged: true,
});
const hem = (x: number): Part => ({
  cels: cels(HEM),
  at: [x, -8],
  track: '0 0,0,1 0 0,-1,1 0 0,0,1 0,-1 0,0,1 0 0,0,1',
});
const robe = (index: number, x: number): Part => ({ cels: [cel(ROBE, index)], at: [x, -26], track: DRIFT });

export const GLOAM_KEEPER: Puppet = {
  size: SIZE,
  lunge: 1,
  remains: cel(HEAP),
  parts: {
    front: [
      hem(-11),
      robe(0, -10),
      { cels: cels(HOOD), at: [-7, -39], track: GAZE },
      pole(
        held,
        raised,
        swept(40, 165).draw(wielding([29, 21], [31, 27], [20, 35], [42, 19])),
        wielding([29, 20], [34, 27], [28, 33], [42, 17]),
      ),
    ],
    side: [
      hem(-13),
      robe(1, -9),
      { cels: cels(HOOD_SIDE), at: [-7, -39], track: GAZE },
      pole(
        wielding([23, 20], [33, 25], [35, 5], [31, 42]),
        wielding([21, 19], [19, 15], [5, 4], [33, 26]),
        swept(15, 110).draw(wielding([24, 22], [30, 26], [37, 29], [12, 18])),
        wielding([24, 21], [30, 27], [36, 33], [16, 14]),
      ),
    ],
    back: [
      pole(
        held,
        wielding([29, 20], [35, 27], [37, 30], [28, 14]),
        swept(100, 5).draw(wielding([29, 19], [35, 16], [32, 4], [38, 30])),
        raised,
      ),
      hem(-11),
      robe(2, -10),
      { cels: cels(HOOD_BACK), at: [-7, -39], track: DRIFT },
    ],
  },
};
