import { cel, cels } from '../grid.ts';
import type { Part, Puppet } from './puppet.ts';

/** Three flickers, then swollen to spit. */
const FLAME = `
  ........P....... ......P......... .........P...... ................
  .......PV....... ......PP........ ................ .P.....P......P.
  ......PPV....... .......PV....P.. ........PP...... .PV...PPV....PV.
  ..P...PVV....... .......PVV...... ...P...PPV...... .PVV..PQPV..PVV.
  ......PVVV..P... ...P..PPVV...... ...PV.PPVV...... .VPVVPPQPVVVPVv.
  ...V.VPPVV..V... ..PV.VPPVVV.V... ...VVVPPVV...P.. VVPPVPQQQPVPPVVv
  ..VVVVPPPVVVVv.. ..VVVPPPPVVVVv.. ..VVVVPPPVV.Vv.. VPPPPQQQQQPPPPVv
  ..VPVPPQPPVPVv.. .VVPVPQPPPVPVv.. ..VPPPPQPPVVVv.. VPPQQQWWQQQQPPVv
  .VVPPPQQQPPPVVv. .VPPPPQQQPPPVVv. .VVPPQQQQPPPVVv. VPQQQWWWWWQQQPVv
  .VPPQQQQQQPPPVv. .VPPQQQQQQQPPVv. .VPPQQQQQQPPPVv. VPQQWWWWWWWQQPVv
  .VPPQQWWQQQPPVv. .VPPQQWWQQQPPVv. .VPPQQWWQQQPPVv. VPQQWWWWWWWQQPVv
  .VPPQQWWQQQPPVv. .VPPQQWWQQQPPVv. .VPPQQWWQQQPPVv. VPPQQWWWWWQQPPVv
  .vVPPQQQQQPPVVv. .vVPPQQQQQPPVVv. .vVPPQQQQQPPVVv. vVPPQQQQQQQPPVVv
  ..VVPPPPPPPVVv.. ..VVPPPPPPPVVv.. ..VVPPPPPPPVVv.. .vVPPPPPPPPPVVv.
  ..vvVVPPPVVVvu.. ..vvVVPPPVVVvu.. ..vvVVPPPVVVvu.. ..vVVVVPPVVVVvu.
  ....vvVVVVvu.... ....vvVVVVvu.... ....vvVVVVvu.... ...uvvVVVVvvu...
  ......vVvu...... ......vVVu...... .....uvVvu...... ......uvvu......
  .......vu....... ........vu...... ......vu........ ................
  ......v......... ........v....... .......v........ ................`;

/** Glaring, drawing breath, spitting, and hurt. */
const FACE = `
  jj......jj .......... jj......jj j........j
  jYjj..jjYj jjj....jjj jYjj..jjYj .jj....jj.
  jyYj..jYyj .jYj..jYj. .jjj..jjj. j........j
  .jj....jj. .......... ...jjjj... ..........
  ...j..j... ....jj.... ...juuj... ...jjjj...
  ...jjjj... .......... ...jVVj... ..j....j..
  .......... .......... ....jj.... ..........`;

const PROFILE = `
  jj..... ....... jj..... j......
  jYjj... jjj.... jYjj... .jj....
  jyYj... .jYj... .jjj.VV j......
  .jj.... ....... ...jjjj .......
  ..j.jj. ....jj. ..juu.. ..jjjj.
  ...jj.. ....... ...jjjj .j.....
  ....... ....... .....vv .......`;

const CINDER = `
  ....V.....
  ...kPk....
  .mkJVJkk..
  kkJJjJJJkJ`;

const flame: Part = {
  cels: cels(FLAME),
  at: [-8, -23],
  track: '0 0,-1,1 0,0,2 0,-1 0,-2,1 0,-1 0,-2,3 0,0,2 0,0,1 0,-1,2',
};
const LOOK = '0 0,-1 0 0,-1 0,-2 0,-1 0,-3,1 0,0,2 0 0,-1,3';

export const WISP: Puppet = {
  size: 32,
  lunge: 3,
  remains: cel(CINDER),
  parts: {
    front: [flame, { cels: cels(FACE), at: [-5, -15], track: LOOK }],
    side: [flame, { cels: cels(PROFILE), at: [1, -15], track: LOOK }],
    back: [flame],
  },
};
