import { cel, cels } from '../grid.ts';
import type { Part, Puppet } from './puppet.ts';

/** Three flickers, then swollen to spit. */
const FLAME = `
  ........Q....... ......Q......... .........Q...... .......Q........
  .......QP....... ......QQ........ ................ ..Q....QP.......
  ......QQP....... .......QP....Q.. ........QQ...... .......QQP...Q..
  ..Q...QPP....... .......QPP...... ...Q...QQP...... ....P.PQQP..QP..
  ......VPPP..V... ...V..VVPP...... ...VP.VVPP...... ...PPPVVuVPPVP..
  ...P.PVVPP..P... ..VP.PVVPPP.P... ...PPPVVPP...V.. ..PVPVVuuuVVVPV.
  ..PPPPVVVPPPPV.. ..PPPVVVVPPPPV.. ..PPPPVVVPP.PV.. PVVVVuuuuuVVVVPV
  ..PvPvvuvvPvPV.. .PPvPvuvvvPvPV.. ..PvvvvuvvPPPV.. PvvuuujjuuuuvvPV
  .PPvvvuuuvvvPPV. .PvvvvuuuvvvPPV. .PPvvuuuuvvvPPV. PvuuujjjjjuuuvPV
  .PvvuuuuuuvvvPV. .PvvuuuuuuuvvPV. .PvvuuuuuuvvvPV. PvuujjjjjjjuuvPV
  .PvvuujjuuuvvPV. .PvvuujjuuuvvPV. .PvvuujjuuuvvPV. PvuujjjjjjjuuvPV
  .PvvuujjuuuvvPV. .PvvuujjuuuvvPV. .PvvuujjuuuvvPV. PvvuujjjjjuuvvPV
  .VPvvuuuuuvvPPV. .VPvvuuuuuvvPPV. .VPvvuuuuuvvPPV. VPvvuuuuuuuvvPPV
  ..PPvvvvvvvPPV.. ..PPvvvvvvvPPV.. ..PPvvvvvvvPPV.. .VPvvvvvvvvvPPV.
  ..VVPPvvvPPPVV.. ..VVPPvvvPPPVV.. ..VVPPvvvPPPVV.. ..VPPPPvvPPPPVV.
  ....VVPPPPVV.... ....VVPPPPVV.... ....VVPPPPVV.... ...VVVPPPPVVV...
  ......VPVV...... ......VPPV...... .....VVPVV...... ......VVVV......
  .......VV....... ........VV...... ......VV........ ................
  ......V......... ........V....... .......V........ ................`;

/** Glaring, drawing breath, spitting, and hurt. */
const FACE = `
  .Y......Y. .......... .Y......Y. .o......o.
  .YWY..YWY. .yYY..YYy. .yYY..YYy. ..yy..yy..
  ..yY..Yy.. .......... .......... .o......o.
  .......... ....PP.... ...PQQP... ..........
  ...P..P... ...PWWP... ...QWWQ... ....PP....
  ....PP.... ....PP.... ...QWWQ... ...P..P...
  .......... .......... ....PP.... ..........`;

const PROFILE = `
  Y....... ........ Y....... o.......
  YWY..... yYY..... yYY...PP .yy.....
  .yY..... ........ ....PQQ. o.......
  ........ ...PP... ...QWW.. ........
  .P.P.... ..PWWP.. ....PQQ. ..PP....
  ..P..... ...PP... ......PP .P......`;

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
    side: [flame, { cels: cels(PROFILE), at: [0, -15], track: LOOK }],
    back: [flame],
  },
};
