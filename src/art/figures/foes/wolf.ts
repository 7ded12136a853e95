import { cel, cels, INKS, slots } from '../grid.ts';
import { turned } from '../shapes.ts';
import { flipped, type Puppet } from './puppet.ts';

const SIDE_BODY = `
  ..........M..M...
  .......M..mMmmm..
  ....m..mMmmmmmmk.
  .mMMmmmmmkmmkmmkk
  mmmmkkkkkkkkkkkkk
  kmkkkJJkkkkkkkkmm
  kkkkJ..JJkkkkkmMM
  .kkJ.....JkkkkmMm
  ..........JJkJmM.
  ...........J..m..`;

/** Snarling, biting, and hurt. */
const SIDE_HEAD = `
  ..M..k....... M..k......... .............
  ..Mm.kk...... MMm.kk....... .............
  .mMJmkk...... .MJmkkm...M## MM.kk........
  .mMJmmmm..... .mMmmjjmMMMm# .MMmkkm......
  .mmmMMMmm.... mmmmjOYYmmmW. .mJmMMMmm....
  kmmmjjjjm.... kmmmmmmmjWq.. kmmmmjmmm....
  .kmmmOYYMMM## .kmMMjqqq.... .kmmmmjjMMM##
  kmMMmmmmmmmm# kmMMMjqRR.... kmMMmjmmmmmm#
  .mMMMjjWjjWj. .mMMMMjWRR.W. .mMMMjqqqjW..
  m.MMMMMMMm... m.MM.MMMjWjm. m.MMMMjqq....
  ...M.m....... ...M...MMMm.. ...M.mMMMm...`;

const SIDE_TAIL = `
  ....mm ...... MM....
  ..mmmk ...mmm MMMm..
  .mmmkJ .mmmmk .Mmmmm
  .mmkJ. MMmmkJ mmmmkk
  mmmkJ. MMmkJ. .kkkJJ
  MMkJ.. M.kJ.. ..J...
  MMm... ...... ......
  M..... ...... ......`;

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
  ..M.......m.. .M.........m. .............
  ..MM.....mm.. .MMm.....mmk. .............
  .mMJm...mJmk. ..MJm.m.mJk.. MMm.......mmk
  .mMJmmmmmJmk. .mjjmmmmmjjk. .MJmmmmmmmJk.
  ..mmmkmkmmk.. mmOYYjMjYYOkk ..mmmkmkmmk..
  .mjjjkMkjjjk. .mmmmMMMmmkk. .mjmmkMkmmjk.
  mmmYYjMjYYkkk MMmkM###mkkmm mmmjjkMkjjkkk
  .MmmkMMMkkkm. .MMjWj#jWjmm. .MjmkMMMkkjm.
  MMMmjMMmjkmmm M.MjWqqqWjm.m MMMmjMMmjkmmm
  .M.MjMMmjm.m. ...jqRRRqj... .M.MjMMmjm.m.
  ....M###m.... ....qRRRq.... ....M###m....
  ....Wj#jW.... ....WqRqW.... ....Wj#jW....
  ....5jjj5.... ....MWjWm.... .....qRq.....
  .....MMm..... .....MMm..... .....MMm.....`;

const RUFF = `
  .......m.......
  .....m.mk.k....
  ....kmkmkkkJ...
  ..k.kkkkkkJJ.J.
  ..kkkkkkkJJJJJ.
  k.kkkkJJJJJJJ.J
  kmkkJJJJJJJJJJJ
  .kkJJJJJJJJJJJ.
  kmkJJJJJJJJJJJJ
  .kkkJJJJJJJJJJ.
  ..kkkJJJJJJJJ..
  ...kkJJJJJJJ...
  ....kJJJJJJ....`;

const BACK = `
  ...M.....m...
  ...MM.m.mk...
  ...MmmMmmk...
  ...mmmMmkk...
  ..MmmmmmmkkJ.
  M.mkJkkkJJk.k
  MMMmMmMmmkmkk
  .mmmmMMmmkkk.
  MmmkmmMmkkkkJ
  .mkmkmmkkJkJ.
  ..k.kmmkJ.J..
  ....kmmkJ....
  ...mkmmkkJ...
  ..mmmkkkkkJ..
  ..mmkkkkkkJ..
  ..mkkkJJkkJ..
  ..kkJ...JkJ..`;

const BRUSH = `
  ...k... ...k... ...k...
  ..mmk.. ..mmk.. ..mmk..
  ..mmkk. .mmmk.. ..mmmk.
  .mmmmk. mmmmk.. ..mmmmk
  .mMmmk. MMmk... ...mMMk
  ..MMM.. MMM.... ....MMM
  ...M... M...... ......M`;

const PAW = `
  mmk
  mkJ
  mkJ
  .mJ
  .mk
  MMm`;

const SKULL = `
  .....54...........
  .....5555.........
  ..m..55##5554.....
  .mkm.45##555554...
  mkkkkJ4444#5#5#.V.
  kkJkJJJ33.44444kk.
  .JJJJjJJJJJJJJJJJJ`;

const FAR = { ...INKS, ...slots('JkmM', 'gloam') };
const TRUNK = '0 0,1 0 0,-1 0 0,-1 0,2 0,-2 0 0,1';
const HEAD = '0 0,1 0,1 0 0,1 0 0,5 -1,0,1 0,2 -2,-1,2';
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
      { cels: cels(SIDE_TAIL), at: [-14, -14], track: '0 0,1 0,0,1 0,-1 0,0,1 0,-1 1,-1,2 0,-2,1 0 1,2' },
      { cels: cels(SIDE_BODY), at: [-10, -16], track: TRUNK },
      { cels: cels(HIND_LEG), at: [-11, -7], track: '0 0 0,0,2 0,-1,3 0,0,1 0 0 -1,-2,2 0 0' },
      { cels: cels(FORELEG), at: [-1, -7], track: `${STRIDE},0,1 1,-3,1 0 0,0,1` },
      { cels: cels(SIDE_HEAD), at: [1, -21], track: HEAD, edged: true },
    ],
    front: [
      { cels: cels(BRUSH, FAR).map((tail) => turned(tail, 2)), at: [0, -24], track: WAG },
      { cels: cels(PAW, FAR), at: [-6, -8], track: PAWS[1] },
      { cels: flipped(cels(PAW, FAR)), at: [4, -8], track: PAWS[0] },
      { cels: cels(RUFF), at: [-7, -20], track: TRUNK },
      { cels: cels(PAW), at: [-4, -6], track: PAWS[0] },
      { cels: flipped(cels(PAW)), at: [2, -6], track: PAWS[1] },
      { cels: cels(FACE), at: [-6, -19], track: STARE, edged: true },
    ],
    back: [
      { cels: cels(PAW, FAR), at: [-6, -11], track: PAWS[1] },
      { cels: flipped(cels(PAW, FAR)), at: [4, -11], track: PAWS[0] },
      { cels: cels(PAW), at: [-4, -6], track: PAWS[0] },
      { cels: flipped(cels(PAW)), at: [2, -6], track: PAWS[1] },
      { cels: cels(BACK), at: [-6, -22], track: TRUNK },
      { cels: cels(BRUSH), at: [-3, -9], track: WAG, edged: true },
    ],
  },
};
