import { cel, cels, INKS, slots } from '../grid.ts';
import { flipped, type Part, type Puppet } from './puppet.ts';

/** Spread, raised and beaten down. */
const WING = `
  ............. ....MM....... .............
  ............. ...MMmM...... .............
  MMMm......... ...Mmkmm..... .............
  MMmmMMm...... ...Mkyymm.... .............
  Mmkkkmmmm.... ...Myj5ymm... .............
  Mmkyyykmmmm.. ...Myjjykmk.. .............
  .Mkyj5ykkmmk. ...Mkyookmk.. .............
  .Mkyjjykkkmkk ....Mkkkmkmk. ......MMmmmk.
  .Mmkyookmkkkk ....MMmkkmkkk ...MMMmmmmmkk
  ..Mmkkkkkmmkk ......MmkkkkJ .MMmmkkkkmkkk
  ...MMmmkkkkkJ .......JJJJJj MMmkyyykkkmkk
  .....JJJJJJJj .....MMmmkkkJ Mmkyj5ykmkkkJ
  ....MmmmmkkkJ ....MmmkkkkJJ Mmkyjjokkkkjj
  ...MmmkkkkkJJ ....MmQPkkkJ. Mmkkyokmmjjkk
  ...MmkQPkkkJ. ....MmPVkkJ.. .MMmmmmjjkkkJ
  ...MmkPVkkJ.. .....Mmkmk... ..MM..MmQPkkJ
  ....Mmkkmk... .....MM...... ......MmPVkJ.
  ....MM.mm.... ............. .......Mmkm..
  ....M........ ............. .......MM....`;

const BODY = `
  .MMMMm.
  M55MMmm
  5555MMm
  M5MMMmm
  .MMmmk.
  .kkkkJ.
  .MMmmk.
  .kkkJJ.
  .mMmmk.
  ..kkJ..
  ..mmk..
  ...m...`;

/** Staring, blowing, hurt, and from behind. */
const HEAD = `
  09.......90 ........... ........... 09.......90
  009.....900 000.....000 ........... 009.....900
  .090...090. .0990.0990. ........... .090...090.
  ..09...90.. ...9...9... .099...990. ..09...90..
  ....9.9.... ....9.9.... 09..9.9..90 ....9.9....
  ...mMMmk... ...mMMmk... 0..mMMmk..0 ...mMMmk...
  ..YYmMmYY.. ..WYmMmYW.. ..ommMmmo.. ...MMmmk...
  ..YWymyWY.. ..yYYmYYy.. ..mooMook.. ...mmmkJ...
  ..oyjmjyo.. ...mPQPk... ..ommmmko.. ...........
  ....kjk.... ....QWQ.... ....kPk.... ...........
  ........... ....PQP.... ........... ...........`;

/** In the same order as the wing that is seen from the front. */
const SIDE_WING = `
  ................ ......MMMm...... ................
  ................ .....MMmmmM..... ................
  ................ .....Mmyyymm.... ................
  ..MMMMm......... .....Mkyj5ym.... ................
  .MMmmmmMMm...... .....Mkyjjymk... ................
  .Mmkkyyykmmm.... .....Mmkyookk... ................
  ..Mmkyj5ykmmk... ..MM..Mkkkkmmk.. ................
  ..Mmkyjjykkmmk.. .MmmmJJmkkmkmk.. ................
  ...MMkyookmkmk.. .MmQPkJJkkkmkk.. ................
  MMM.JJkkkkkmkkk. ..MPVkkkJJkkkkk. ................
  MmmmmkJJJkkkkkk. ..MMmkkkkkJJkkk. .........mmmmkk.
  .MmQPkkkkJJJkkJ. ....MMmmkkkJJkJ. ...MMmmmmkkkmkk.
  .MmPVkkkkkkJJJ.. ........mkkJJ... .MMmQPkkJJkmkkJ.
  ..MMmmmkkJ...... ................ .MmmPVJJkyyykk..
  ................ ................ ..MMmJmkyj5ykk..
  ................ ................ .....Mmkyjjykm..
  ................ ................ ....MMmkkyookm..
  ................ ................ ....MMMmmmmmm...
  ................ ................ .....MM.........`;

const SIDE_BODY = `
  ..........MMMM..
  ......kmkM555Mm.
  ...mkMkMkM55MMmm
  .mkMkmkmkMMMMmmk
  mmkmkmJkJmMmmmk.
  .kJkJkJ...mkkk..
  ..........m.m.m.
  .........m..m..m`;

const SIDE_HEAD = `
  ....900 ....... .......
  ...9009 009.... .......
  ..909.. .0990.. .......
  ..9.... ...9... .9990..
  .9..... ..9.... .9..00.
  mMMm... mMMm... mMMm.0.
  MmYYY.. MmWYY.. Mmomm..
  mmYWy.. mmyYYPQ mmmoo..
  kmoyjm. kmmmPQW kmomm..
  .kkk.m. .kkk.PQ .kkkP..
  ....m.. ....... .......`;

const FALLEN_WING = `
  ..MMMm.......9..
  .MmkyykmM...90..
  Mmkyj5ykmmk9..V.
  MMmkyokkkkkJJ.kk
  .kkJJJJJJJJkkJJJ`;

const FAR = { ...INKS, ...slots('JkmM', 'gloam') };

/** The body rises as the wings come down. */
const BEAT = '0 0,-1,2 0,0,1 0,-1 0,-2,2 0,-1 0,-2,1 0,0,2 0 0,-1,1';
const HOVER = '0 0,-1 0 0,-1 0,-2 0,-1 0,-2 0 0 0,-1';
const LOOK = '0 0,-1 0 0,-1 0,-2 0,-1 0,-2 0,0,1 0,0,1 0,-1,2';

const wings: Part[] = [
  { cels: cels(WING), at: [-14, -24], track: BEAT },
  { cels: flipped(cels(WING)), at: [2, -24], track: BEAT },
];
const body: Part = { cels: cels(BODY), at: [-3, -16], track: HOVER, edged: true };

export const SNUFFMOTH: Puppet = {
  size: 32,
  lunge: 2,
  remains: cel(FALLEN_WING),
  parts: {
    front: [...wings, body, { cels: cels(HEAD), at: [-5, -24], track: LOOK, edged: true }],
    side: [
      { cels: [cel(SIDE_WING, 1, FAR)], at: [-6, -26], track: '0 0,4 0 0,-1 0,3 0,-1 0,-2 0,4 0 0,-1' },
      { cels: cels(SIDE_BODY), at: [-10, -14], track: HOVER },
      { cels: cels(SIDE_WING), at: [-13, -26], track: BEAT, edged: true },
      { cels: cels(SIDE_HEAD), at: [5, -19], track: LOOK, edged: true },
    ],
    back: [{ cels: [cel(HEAD, 3)], at: [-5, -24], track: HOVER }, ...wings, body],
  },
};
