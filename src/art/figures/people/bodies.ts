import type { Body } from './person.ts';

export const TUNIC: Body = {
  height: 11,
  shoulder: 6,
  grids: `
    cCccccCc .cCCcc. cCCCCCCc
    CKCCCCCc cCKCCCc CKKCCCCc
    CKCCCCCc cCKCCCc CKCCCCCc
    CCCCCCcc cCCCCcc CCCCCCcc
    777yo766 677777y 77777666
    CKCcCCCc cCKCCCc CKCCCCCc
    cCc..ccc ccCc.cc cCCccccc`,
};

export const COAT: Body = {
  height: 11,
  shoulder: 6,
  grids: `
    .cCccccCc. ..cCCcc... .cCCCCCCc.
    .CKCCCCCc. ..cKCCCc.. .CKKCCCCc.
    .CKCcyCCc. ..cKCCCy.. .CKCCCCCc.
    .CCCcCCcc. ..cCCCCc.. .CCCCCCcc.
    .777yo766. ..67777y.. .77y77y66.
    .CKCxxCCc. .cCKCCCc.. .CKCCcCCc.
    CKCCppcCCc .cKCCCc... CKCCCxCCCc
    yyyo..oooo oyyyyo.... yyyyo.oooo`,
};

export const ROBE: Body = {
  height: 11,
  shoulder: 6,
  grids: `
    .cCccccCc. ..cCCcc... .cCCCCCCc.
    .CKCTTCCc. ..cKCCCT.. .CKKCCCCc.
    .CKCCCCCc. ..cKCCCc.. .CKCCCCCc.
    ..TUTTtt.. ...tTUTt.. ..TUTTtt..
    .CKCcTCCc. ..cKCCCT.. .CKCCCCCc.
    .CKCctCCc. .cCKCCCc.. .CKCcCCcc.
    CKCCcCCcCc .cKCCcCc.. CKCCcCCcCc
    CKCcCCCcCc cCKCcCCCc. CKCcCCCcCc
    tTTTTTTttt tTTTTTTtt. tTTTTTTttt`,
};

export const STOOPED: Body = {
  height: 9,
  shoulder: 6,
  grids: `
    .cCccccCc. .cCCCcc... .cCCCCCCc.
    .CKCCCCCc. .cKCCCCc.. .CKKCCCCc.
    .CKCCCCCc. cCKCCCCc.. .CKCCCCCc.
    .CKCCCCCc. cCKCCCc... .CKCCCCCc.
    CKCC00CcCc cKCCCC0... CKCCcCCcCc
    CKC0099cCc cKCCcC09.. CKCcCCCcCc
    CCc0999cCc cCCcCC99.. CCCcCCCcCc
    cccxccxccx xccxcccx.. cccxccxccx`,
};

export const ARMOUR: Body = {
  height: 11,
  shoulder: 8,
  grids: `
    2332cccc2322 .233332cc. 233322223322
    233CKCCCc322 .2333CKCCc 2CKKCCCCCCc2
    .2CKCYyCCc2. .2332CKCyc .CKCCCCCCCc.
    .2CCCyoCCc1. .1222CCCCc .CKCCcCCCcc.
    .7777yY7666. .6777777yo CKCCcCCcCCcc
    .3CKCCCCCc2. .23232CKCc CKCCcCCcCCcc
    .32CCCCCc21. .12121CCc. CCCcCCCcCccc
    ....yyoo.... ......yo.. .yyyyyyoooo.`,
};

export const STOUT: Body = {
  height: 11,
  shoulder: 8,
  grids: `
    ..cCccccCc.. ..cCCCcc.... ..cCCCCCCc..
    .CKKCCCCCCc. .cCKCCCCCc.. .CKKCCCCCCc.
    CKKCCCCCCCCc .cKCCCCKKCc. CKKCCCCCCCCc
    CKCCCCCCCCCc .cKCCCCKCCCc CKCCCCCCCCCc
    CCCCCCCCCCcc .cCCCCCCCCCc CCCCCCCCCCcc
    cCCCCCCCCccc .cCCCCCCCCcc 777777776666
    .7777yo7666. .67777777yo. .cCCCCCCccc.
    ..pppppppp.. ..ppppppp... ..pppppppp..`,
};

export const BRAWNY: Body = {
  height: 12,
  shoulder: 7,
  grids: `
    CKcCccCcCc .cCcCcc. CKcCKcCCcc
    KKCKKCKCcC cCKcKKCc KKCKKCKCcC
    ccxccxccxc xccxccxc ccxccxccxc
    CKcCKcCCcc cCKcCKCc CKcCKcCCcc
    .CcCCcCCc. cCCcCCcc .CcCCcCCc.
    .777yo766. .67777y. .77777666.
    .pppppppp. .pppppp. .pppppppp.`,
};

export const CHILD: Body = {
  height: 7,
  shoulder: 5,
  grids: `
    CTccTc cCTCc. CTCCTc
    KTUUTc cKTUT. KCTTCc
    TUTTTt tTUTT. TUTTTt
    TTttTt tTTTt. TTttTt`,
};

export const DRESS: Body = {
  height: 11,
  shoulder: 6,
  grids: `
    ..cCssssCc.. ...cCCss.... ..cCCCCCCc..
    ..CKCssCCc.. ...cKCCCc... ..CKKCCCCc..
    ..CKCCCCCc.. ...cKCCCc... ..CKCCCCCc..
    ...cCCCcc... ....cCCc.... ...cCCCcc...
    ..CKCCCCCc.. ...cKCCCc... ..CKCCCCCc..
    .CKCCCCCCCc. ..cKCCCCCc.. .CKCCcCCcCc.
    .CKCcCCcCCc. .cCKCcCCCc.. .CKCcCCCcCc.
    CKCCcCCcCCcc cCKCcCCCcCc. CKCCcCCCcCcc
    ccccxccxcccx xcccxcccxcc. ccccxcccxccx`,
};

export const SPINDLY: Body = {
  height: 12,
  shoulder: 5,
  grids: `
    cC55Cc .cCC5. cCCCCc
    CK54Cc .cKCC5 CKKCCc
    CKCCCc .cKCCc CKCCCc
    CKCyCc .cKCCy CKCCCc
    CKCCCc .cKCCc CKCCcc
    CCCycc .cCCCy CCCCcc
    Ccppcc cCCcp. CCccCc
    cppppc cCcpp. Cc..Cc`,
};

export const SQUAT: Body = {
  height: 9,
  shoulder: 7,
  grids: `
    .cCccccCc. .cCCCcc... .cCCCCCCc.
    CKKCCCCCCc cCKCCCCCc. CKKCCCCCCc
    CKCCCCCCCc cCKCCCCCc. CKCCCCCCCc
    CCCCCCCCcc cCCCCCCcc. CCCCCCCCcc
    7777436666 667777774. 7777776666
    .pppppppp. .ppppppp.. .pppppppp.`,
};

export const YOUTH: Body = {
  height: 9,
  shoulder: 5,
  grids: `
    cCccCc cCCcc. cCCCCc
    CKCCCc cKCCCc CKKCCc
    CKCCCc cKCCCc CKCCCc
    CCCCcc cCCCcc CCCCcc
    cCcccc ccCcc. cCCccc`,
};

export const GOWN: Body = {
  height: 11,
  shoulder: 7,
  grids: `
    ...cCccccCc... ....cCCCcc.... ...cCCCCCCc...
    ..CKKCCCCCCc.. ...cKCCCCCc... ..CKKCCCCCCc..
    ..CKCCCCCCCc.. ...cKCCCCKCc.. ..CKCCCCCCCc..
    ..CKCCCCCCCc.. ...cKCCCCCCc.. ..CKCCCCCCCc..
    .CKKCCCCCCCCc. ..cCKCCCCCCc.. .CKKCCcCCCCCc.
    .CKCCCCCCCCCc. .cCKCCCCCCCc.. .CKCCcCCCcCCc.
    CKCCcCCCCcCCcc .cKCCcCCCcCCc. CKCCCcCCCcCCcc
    CKCCcCCCCcCCcc cCKCcCCCCcCCc. CKCCcCCCCCcCcc
    tTUUTTTTTTTttt tTUUTTTTTTTtt. tTUUTTTTTTTttt`,
};

export const GREATCOAT: Body = {
  height: 13,
  shoulder: 6,
  grids: `
    ..cCccccCc.. ...cCCCc.... ..cCCCCCCc..
    ..CKCCCCCc.. ..cCKCCCc... ..CKKCCCCc..
    ..CKCcoCCc.. ..cCKCCCo... ..CKCCCCCc..
    ..CKCcCCCc.. ...cKCCCc... ..CKCCCCCc..
    ..CKCcoCCc.. ...cKCCCo... ..CCCCCCcc..
    ..CCCcCCcc.. ...cCCCCc... ..cocccocc..
    ..CKCcoCCc.. ..cCKCCCc... ..CKCCcCCc..
    .CK88xCCCCc. ..cK88CCc... .CKCCCxCCCc.
    .CK87xxCCCc. .cCK87CCc... .CKCCCxCCcc.
    .CKCcppcCCc. .cKCCCCc.... CKCCCcxcCCcc
    cCCcc..ccCcc cCCcCcc..... cCCcc..cCccc`,
};

/** A pair of legs for each stance, as front, side and back. The last row is on the ground. */
export const LEGS = {
  stand: `
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..ppp..ppp.. ....ppp%.... ..ppp..ppp..
    ..ppp..ppp.. ....ppp%.... ..ppp..ppp..
    ..887..877.. ....8876.... ..887..877..
    ..776..776.. ....77776... ..766..766..`,
  left: `
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..pppppppp.. ...ppppp.... ..pppppppp..
    ..ppp..p%%.. ..%%%pppp... ..ppp..%%%..
    ..ppp..766.. .76%...pp8.. ..ppp..887..
    ..887....... .66....88777 ..887.......
    ..776....... ..66....776. ..766.......`,
  right: `
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..pppppppp.. ...ppppp.... ..pppppppp..
    ..p%%..ppp.. ..pppp%%%... ..%%%..ppp..
    ..766..ppp.. .88p...%%7.. ..887..ppp..
    .......877.. .77....77666 .......877..
    .......776.. ..77....666. .......766..`,
  pass: `
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..ppp..ppp.. ....ppp%%... ..ppp..ppp..
    ..ppp..ppp.. ...6ppp%.... ..ppp..ppp..
    ..887..877.. ...6887..... ..887..877..
    ...76..76... .....777.... ...66..66...`,
  braced: `
    ..pppppppp.. ....pppp.... ..pppppppp..
    ..pppppppp.. ...pppppp... ..pppppppp..
    .pppp..pppp. ..%%%ppppp.. .pppp..pppp.
    .ppp....ppp. .%%%...ppp.. .ppp....ppp.
    .887....877. 766....887.. .887....877.
    7776....7766 666....77776 7766....7666`,
  kneel: `
    ............ ............ ............
    ............ ............ ............
    ............ ............ ............
    ............ ............ ............
    .pppppppppp. 87..ppppp... .887pppp877.
    7ppp%..ppp%6 7777ppppp... .766....766.`,
};

export type Stance = keyof typeof LEGS;
