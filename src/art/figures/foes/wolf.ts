import { cel, cels, INKS, slots } from '../grid.ts';
import { flipped, type Puppet } from './puppet.ts';

const SIDE_BODY = `
  .........M..M....
  ......M..MM.MM...
  ......mMmmMMmMm..
  ..mMMmmmMmmmMmmm.
  .mMmmmkmmmkmmmmmk
  mmmkkkkkkmkkmmkmk
  kmkkkJJkkkkkkmkkk
  kkkkJ..JJkkkkkkkJ
  .kkJ.....JJkkJkJ.
  ..........J.JJ.J.`;

/** Snarling, biting, and hurt. */
const SIDE_HEAD = `
  .M..m....... M..m........ ............
  .Mm.mk...... MMm.mk...... MM.mm.......
  .MJmmk...... .MJmmmm..MM# .MMmmk......
  mmMMMMmm.... mmMMjjYMMmmk mmJMMMmm....
  kmmmjjjmm... kmmmOYYmmWjW kmmmmjmmm...
  mkmmOYYmMMM# mkmmmmmjqW.. mkmmmmjjMMM#
  kmmmkmmmmmmk kmmMkjqqq... kmmmkmmmmmmk
  .kMMMjWjWjW. .kMMMjqRR.W. .kMMMjqqqW..
  k.kmMMMmmm.. k.kmMMjWjWm. k.kmMMMmm...
  ...km....... ...km.MMmm.. ...km.......`;

const SIDE_TAIL = `
  ....mm ...... M.....
  ..mmmk ...mmm MMm...
  .mMmkJ .mmMmk .mMmmm
  .mmkJ. MMmmkJ .kmmmk
  mMkkJ. .MkkJ. ..kJkJ
  MmkJ.. M.J... ......
  M.J... ...... ......`;

/** Standing, reaching, trailing and lifted. */
const FORELEG = `
  ..mmk... ..mmk... ..mmk... ..mmk...
  ..mkk... ..mmkk.. ..mkk... ..mmkk..
  ..mkJ... ...kmk.. .mkJ.... ....mk..
  ...mJ... ....mk.. .mk..... ...mk...
  ...mk... .....mk. mk...... ...MM...
  ...mk... .....MMM Mm...... ........
  ...MMM.. ........ MM...... ........`;

const HIND_LEG = `
  ..mmmk.. ..mmmk.. ..mmmk.. ..mmmk..
  ..kmkk.. ..kmmkk. .kmkkJ.. ..kmmk..
  ..kkkJ.. ...kkkJ. mkkJ.... ..kkkJ..
  .mkJ.... ...mk... mk...... .mkJ....
  .mk..... ...mk... m....... ..MM....
  .mk..... ....mk.. MM...... ........
  .MMM.... ....MMM. ........ ........`;

const FACE = `
  .M.........m. M...........m .............
  .MM.......mk. .MM.......mk. MM.........mk
  .MJm..M..mJk. .MJm.MMm.mJk. .MMm..M..mmk.
  .mJmmMMmmmJk. .mjjmMMmmjjk. .mJmmMMmmmJk.
  .mmmmMMmmmmk. MmOYYjMjYYOkk .mmmmMMmmmmk.
  MmjjjmMmjjjkk .mmmmMMmmmkk. MmjmmmMmmmjkk
  .mOYYjMjYYOk. MMmmM###mkkmm .mmjjmMmjjkk.
  MMmmkMMmkkkmm .MMjWqqqWjmm. MMjmkMMmkkjmm
  .MMkkMMmkkmm. ..MjWqqqWjm.. .MMkkMMmkkmm.
  ..MjM###mjm.. ...jqRRRqj... ..MjM###mjm..
  ...jWm#mWj... ...mWqRqWk... ...jWqqqWj...
  ....WjjjW.... ....MWjWm.... ....mjjjk....
  .....mmk..... .....mmk..... .....mmk.....`;

const RUFF = `
  ......m......
  ...m.mMm.k...
  ...mmkmkkk...
  .m.kmkmkkJ.J.
  .kmkkkkkkkJJ.
  ..kkkkkkkJJ..
  kkkkJJJJJJJJJ
  .kkJJJJJJJJJ.
  kkkJJJJJJJJJJ
  .kkJJJJJJJJJ.
  ..kkJJJJJJJ..
  ..kkJJJJJJJ..
  ...kJJJJJJ...`;

const BACK = `
  ..M.......m..
  ..MM.....mk..
  ..mMmmMmmmk..
  ..mmmMMmmkk..
  .mkmkmMkmkkk.
  M.mMmkmmkmk.k
  mMMmmMMmmmkkk
  .mmmkmMmkkkJ.
  mmkmmkMkmkkJJ
  .kkkmmMmkkJJ.
  ...kkmmkkJ...
  ...kmkMkkJ...
  ..mmmmmmkkk..
  ..mMmkkkmkJ..
  ..mmkkJkkkJ..
  ..kkJ...JkJ..`;

const BRUSH = `
  ..m.. ..m.. ..m..
  .mMk. .mMk. .mMk.
  .mMk. mMmk. .mMmk
  .mMkJ mMkJ. .kMmk
  .mmk. Mmk.. ..mMk
  .MMm. MM... ...MM
  ..M.. M.... ....M`;

const PAW = `
  mmk
  mkJ
  mkJ
  .mJ
  .mk
  MMm`;

const SKULL = `
  ......4...4.......
  ......54.44.......
  ..m...555544......
  .mkm.k5##45554....
  mkkkkJ45#444443.V.
  kkJkJJJ443.4.4.kk.
  .JJJJjJJJJJJJJJJJJ`;

const FAR = { ...INKS, ...slots('JkmM', 'gloam') };
const TRUNK = '0 0,1 0 0,-1 0 0,-1 0,2 0,-2 0 0,1';
const HEAD = '0 0,1 0,1 0 0,1 0 -1,3 -1,-2,1 0,1 -2,-2,2';
const STARE = '0 0,1 0,1 0 0,1 0 0,3 0,-1,1 0,1 1,-2,2';
const PAWS = ['0 0 0 0,-1 0,-2 0 -1 -1,-3 0 -1', '0 0 0,-2 0 0 0,-1 1 1,-3 0 1'] as const;
const WAG = '0 0,1,1 0,0,1 0,-1 0,0,2 0,-1 0,2 0,-2 0 0,1,2';
const STRIDE = '0 0 0,0,1 0,-1 0,0,2 0,-1,3 0';

export const WOLF: Puppet = {
  size: 32,
  lunge: 2,
  remains: cel(SKULL),
  parts: {
    side: [
      { cels: cels(HIND_LEG, FAR), at: [-8, -7], track: `${STRIDE} -1,-2,2 0 0` },
      { cels: cels(FORELEG, FAR), at: [2, -7], track: '0 0 0,0,2 0,-1,3 0,0,1 0 0,0,1 1,-3,1 0 0,0,1' },
      { cels: cels(SIDE_TAIL), at: [-14, -13], track: '0 0,1 0,0,1 0,-1 0,0,1 0,-1 1,-1,2 0,-2,1 0 1,2' },
      { cels: cels(SIDE_BODY), at: [-10, -16], track: TRUNK },
      { cels: cels(HIND_LEG), at: [-11, -7], track: '0 0 0,0,2 0,-1,3 0,0,1 0 0 -1,-2,2 0 0' },
      { cels: cels(FORELEG), at: [-1, -7], track: `${STRIDE},0,1 1,-3,1 0 0,0,1` },
      { cels: cels(SIDE_HEAD), at: [2, -17], track: HEAD },
    ],
    front: [
      { cels: cels(BRUSH, FAR), at: [-2, -23], track: WAG },
      { cels: cels(PAW, FAR), at: [-6, -8], track: PAWS[1] },
      { cels: flipped(cels(PAW, FAR)), at: [4, -8], track: PAWS[0] },
      { cels: cels(RUFF), at: [-6, -18], track: TRUNK },
      { cels: cels(PAW), at: [-4, -6], track: PAWS[0] },
      { cels: flipped(cels(PAW)), at: [2, -6], track: PAWS[1] },
      { cels: cels(FACE), at: [-6, -17], track: STARE, edged: true },
    ],
    back: [
      { cels: cels(PAW, FAR), at: [-6, -11], track: PAWS[1] },
      { cels: flipped(cels(PAW, FAR)), at: [4, -11], track: PAWS[0] },
      { cels: cels(PAW), at: [-4, -6], track: PAWS[0] },
      { cels: flipped(cels(PAW)), at: [2, -6], track: PAWS[1] },
      { cels: cels(BACK), at: [-6, -20], track: TRUNK },
      { cels: cels(BRUSH), at: [-2, -8], track: WAG, edged: true },
    ],
  },
};
