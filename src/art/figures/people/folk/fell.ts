import { GOWN, GREATCOAT, ROBE, STOUT, YOUTH } from '../bodies.ts';
import type { Layer, Person } from '../person.ts';
import { COLD_POLE, CROOK, ICE_SAW, KETTLE, TELESCOPE } from '../tools.ts';

/** The lamplighters' cap, forty years on. */
const BATTERED_CAP: Layer = {
  top: -2,
  grids: `
    ....CKKC........ ...CKKC......... ........CKKC....
    ...CKKKCCcCCc... ..CKKKCCcCC..... ...CKKcCCCCCc...
    ..CKCCCyoCCCCc.. .CKCCCCCCCCyo... ..CKKCCCCC88Cc..
    ..cCCCCooCCccc.. .cCCCCCCCccoo... ..cCCCCCCC87cc..
    ..xxxNNNNxxxxx.. ..xxxxxxxxxNNNx. ..xxxxxxxxxxxx..`,
};

const WHITE_WHISKERS: Layer = {
  top: 3,
  grids: `
    .HLH........HHh. .HLLHHHH........ .HLLHHHHHHHHHHh.
    HLH.LLL..LLL.HHh HLLHHHH..LLL.... HLLHHLHHHLHHHHHh
    .HH..oo..oo..Hh. .HLHHh....oo.... .HLHHLHHHLHHhHh.
    HLH.o..oo..o.HHh HLHHh.oooo..o... HLHhHHHhHHHhHHhh
    .hH..oo..oo..hh. .hHh..H...oo.... .hHhhHHhhHHhhhh.
    ..HHHLLLLLLHHh.. ..h...HLHHLLLL.. ..h.hh.hh.hh.h..
    ...HLLHzzHLHh... .......HLLLHz... ................
    ....HLLLLLHh.... ........HLLLLH.. ................
    ......HLHh...... ..........HLh... ................`,
};

const LONG_MUFFLER: Layer = {
  top: 0,
  grids: `
    tUUTTTTTTt .tTUUTTTt. tUUTTTTTTt
    .tTTttTUT. TUTttttt.. .tUTttttt.
    .......UT. UT........ ..UT......
    .......00. 00........ ..00......
    .......UT. UT........ ..UT......
    .......00. 00........ ..00......
    .......Tt. Tt........ ..Tt......`,
};

const FUR_HOOD: Layer = {
  top: -3,
  grids: `
    ......CKKCCc...... .....CKKCC.U...... ......CKKCCc......
    ....CKUUTUUTCc.... ...CKKCCCCUUUT.... ....CKKKCCCCCc....
    ...UUUUUUUTUTTt... ..CKKCCCCUUUUTT... ..UCKKCCCCCCCCct..
    ..UUUTUTTTTTTTTt.. .CKKCCCCUUUTTTt... .UUKKCCCcCCCCCcTt.
    .UUUTtHLLhHHHtTTt. .CKCCCCUUUTtHLH... .UCKCCCCcCCCCCCct.
    .UUTtHLHh.hHHhtTt. .CKCCCCUUTtHLh.... UUCKCCCCcCCCCCCcTt
    UUUTHH......hHtTTt .CCCCCUUUTHh...... .UCCCCCCcCCCCCcct.
    .UUTH........htTt. .cCCCCUUTH........ UTCCCCCCcCCCCCcctt
    UUTt..........tTTt .cCCCCUUTt........ .TcCCCCCcCCCCccct.
    .UTt..........tTt. ..cCCCUUTt........ .TtcCCCCxCCCccctt.
    .TUT.O......O.TTt. ..ccCCTUTt.O...... ..TtccCcxccccctt..
    ..TUL........LTt.. ...cccTUTLH....... ...TtxccxccxxTt...
    ...tHL......HLt... .....ctTtHL....... ....tTUTTTTTtt....
    ....LH......LH.... .........LH....... ..................
    ....HL......HL.... .........HL....... ..................
    ....RR......RR.... .........RR....... ..................
    ....Hh......Hh.... .........Hh....... ..................`,
};

const FUR_FACING: Layer = {
  top: 0,
  grids: `
    ..UT.. ....UT ......
    ..UT.. .....U ......
    ..UT.. .....U ......
    7yYo66 77777y 777766
    ..UT.. .....U ......
    ..UT.. .....U ......
    ..UT.. .....U ......
    ..UT.. .....U ......`,
};

const BOBBLE_HAT: Layer = {
  top: -5,
  grids: `
    ......55...... ....55........ ......55......
    .....5544..... ...5544....... .....5544.....
    ......Tt...... .....TTt...... ......Tt......
    ....TUUTTt.... ...TUUTTTt.... ....TUUTTt....
    ..TUUTTTTTTt.. ..TUUTTTTTTt.. ..TUUTTTTTTt..
    .T5T5T5T5T4t4. .T5T5T5T5T4t.. .T5T5T5T5T4t4.
    .yTyTyTyTotot. .yTyTyTyToto.. .yTyTyTyTotot.
    .UTTTTTTTTTtt. .UTTTTTTTTTt.. .UTTTTTTTTTtt.
    .UTHHhHHh.hTt. .HHHUTTtHHhH.. .UTTTTTTTTTtt.
    TUTh.......Ttt .HHhUTTt...... TUTHHLHHHHHTtt
    TUt.........Tt .hHhUTTt...... TUthHHhHHhhhTt
    Tt..........Tt ..hh.Tt....... Tt.hhhhhhhh.Tt
    y............o .....y........ y............o
    y............o .....y........ y............o`,
};

const FLEECE: Layer = {
  top: 0,
  grids: `
    555..544 .55554.. 55555444
    545..454 555454.. 54554544
    554..443 545544.. 55455443
    455..543 455443.. 45544543
    .43..3.3 .4.43... .43.43.3`,
};

const CLOUD_OF_HAIR: Layer = {
  top: -4,
  grids: `
    ......HLL.LH...... .....HLL.LH....... ......HLL.LH......
    ...HLLLLLHLLHH.... ..HLLLLLHLLHH..... ...HLLLLLHLLHH.o..
    ..HLLLLHLLLHHHHh.. .HLLLLHLLLHHHH.... ..HLLLLHLLLHHHyh..
    .HLLLHHLLHHHHYHHh. HLLLHHLLHHHYHHh... .HLLLHHLLHHHHyHHh.
    .LLHHLHHHHHHYWYHh. LLHHLHHHHHYWYHh... .LLHHLHHHHLHyHHHh.
    HLLHHHhhhhhhhYHHhh HLLHHHHHHhhYhh.... HLLHHHHLHHHHHHHHhh
    HLHHHh......hhHHhh HLHHHHHHh......... HLHHHLLHHHHHLHHHhh
    .HHHh........hHHh. .HHHLHHh.......... .HHHHHHHHHHHHHHHh.
    HLHh..........hHhh HLHHHHh........... HLHHLHHHhHHHHHhHhh
    .HHh.....yyy..hHh. .HHHHh.....yyy.... .HHHHHHhHHHLHhHHh.
    ..hh.....y.Io.hh.. ..hHhh.....y.I.... ..hHHhHHHhHHHHhh..
    .........ooo...... ...hh......ooo.... ...hhhhHhhhhhhh...
    ............o..... ..........o....... .....hh.hh.hh.....`,
};

const STARS: Layer = {
  top: 1,
  grids: `
    .......Y.. ....Y..... ...Y...I..
    ..I....... .......... ......Y...
    .......... .......... ..........
    .......I.. .....I.... ..Y.......
    ..Y....... ..Y....... .......I..
    ........Y. ......Y... ....Y.....
    .I...Y.... .I........ .I......Y.`,
};

const TRAPPER_HAT: Layer = {
  top: -3,
  grids: `
    .....89998887..... .....8999888...... .....89998887.....
    ....8998888877.... ....899888887..... ....8998888877....
    ...800090099987... ...88888800099.... ...898888888877...
    ...809099909887... ...88888809098.... ...888888888777...
    .0999898988888997. ...00990999887.... .0990099099999887.
    0988zzzzzzzzzz8987 ...9098098zzzz.... 099899898988888887
    987............877 ...887.0987....... 987888787787777877
    87..............76 ...HHh.9987....... 87.HHLHHHHHHHHh.76
    7....LLL..LLL....6 ...hHh..87.LLL.... 7..hHHHHHHHHHhh..6
    .................. ....h...7......... ....hhHhhHhhhh....
    ........ss........ ..............ss.. ..................
    ....HLLLLLLLHh.... ..........HLLLLH.. ..................
    ....LHLHHHHLHh.... ..........LHLHLH.. ..................
    ....I.i....i.I.... ..........I.i..I.. ..................`,
};

const BLOCK_OF_ICE: Layer = {
  top: 0,
  grids: `
    ...7......7... WIIi..7....... ...WWIIIIii...
    ...7......7... IIiB...7...... ...WIIiiiiB...
    ...7......7... 7777777....... ..7777777666..
    ...7......7... IiiB.......... ...IiiWiiBB...
    ...7......7... iiBB.......... ...IiWiiiBB...
    .............. iBBb.......... ...iiBBBBBb...`,
};

export const FELL_FOLK: Record<string, Person> = {
  ansel: {
    colours: { skin: 'skin', hair: ['stone', 2], cloth: ['shingle', 0], trim: ['red', 0] },
    body: GREATCOAT,
    wears: [LONG_MUFFLER],
    head: [WHITE_WHISKERS, BATTERED_CAP],
    gear: COLD_POLE,
  },
  greta: {
    colours: { skin: 'skin', hair: ['thatch', 1], cloth: ['earth', -1], trim: ['plaster', 1] },
    body: GOWN,
    wears: [FUR_FACING],
    head: [FUR_HOOD],
    gear: KETTLE,
  },
  tam: {
    colours: { skin: 'umber', hair: ['gloam', 0], cloth: ['leaf', 0], trim: ['red', 1] },
    body: { ...YOUTH, height: 8 },
    wears: [FLEECE],
    head: [BOBBLE_HAT],
    gear: CROOK,
  },
  vesper: {
    colours: { skin: 'umber', hair: ['stone', 2], cloth: ['shingle', -1], trim: ['crystal', 1] },
    body: ROBE,
    wears: [STARS],
    head: [CLOUD_OF_HAIR],
    gear: TELESCOPE,
  },
  holt: {
    colours: { skin: 'tan', hair: ['stone', 2], cloth: ['blight', 1], trim: ['water', 2] },
    body: { ...STOUT, height: 12 },
    wears: [BLOCK_OF_ICE],
    head: [TRAPPER_HAT],
    gear: ICE_SAW,
  },
};
