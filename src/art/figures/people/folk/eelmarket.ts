import { BRAWNY, CHILD, DRESS, GOWN, TUNIC } from '../bodies.ts';
import { APRON } from '../clothes.ts';
import type { Layer, Person } from '../person.ts';
import { CANDLESTICK, EEL_SPEAR, FLASK, LADLE, SCROLL } from '../tools.ts';

const TRICORN: Layer = {
  top: -4,
  grids: `
    ............55.... ...555............ ....55............
    ...........5544... ..54455........... ...5544...........
    .......NNDD54..... ..4..NN5DDD....... .....45NNDD.......
    yy...NNNDDDDDd..oo yy..NNNDDDDDd...y. yy...NNNDDDDDd..oo
    .NyyyNDDDDDDdoood. .NyyyyDDDDDDDyyyd. .Nyyyyyyyyyoooood.
    .DNNDyyyDDoooDDdd. .DNNDDyyyyyyyDDd.. .DNNDDDDDDDDDDDdd.
    ..dDDDDDyoDDDddd.. ..dDDDDDDDDDDdd... ..dDDDDDDDDDDddd..
    ..HLHh..Dd..hHHh.. ..HLLHHHHh........ ..HLLHHHHHHHHHHh..
    .HLLH........HLHh. .HLLHLLHh......... .HLLHLLHLLHLLHHHh.
    ..hhh........hhh.. ..hhhhhh.......... ..hhhhhhhhhhhhhh..
    .HLH..........LHh. .HLLHLH........... .HLLHLLHLLHLLHHHh.
    ..hh..........hh.. ..hhhhh........... ..hhhhhhhhhhhhhh..`,
};

const CHAIN_OF_OFFICE: Layer = {
  top: 0,
  grids: `
    55Y5554y44 .5555Y54.. 5555555444
    ..oY..yo.. ......oY.. .YoYoyoyo.
    ...oYyo... ........y. ..........
    ...YiBo... ........Yi ..........
    ....yo.... ........yo ..........`,
};

const SOUWESTER: Layer = {
  top: -2,
  grids: `
    .......CKKKCC....... ........CKKKC....... .......CKKKCC.......
    .....CKKKCCCCCc..... ......CKKKCCCCc..... .....CKKKCCCCCc.....
    ....CKKCCCCCCCCc.... .....CKKCCCCCCCc.... ....CKKCCCCCCCCc....
    ....CKCCCCCCCCCc.... .....CKCCCCCCCCc..K. ....CKCCCCCCCCCc....
    ....cccccccccccc.... ....Cccccccccccc.KC. ....cccccccccccc....
    ..CKKKKKKCCCCCCCCc.. ..CKKKCCCCCKKKKKKCc. ..CKKKCCCCCCCCCCCc..
    .CKKCCCCCCCCCCCCCCc. .CKKCCCCCCCCCCCccc.. .CKKCCCCCCCCCCCCCCc.
    CKCcc7zzzzzzzz7ccCcc CKCCCCCcc7zzzzz..... CKKCCCCCCCCCCCCCCCcc
    CCc77H........H77ccc CCCCcc77HH.......... CKCCCCCCCCCCCCCCCccc
    cc7.Hh........hH.7cc Cccc7.HHh........... cCCCCCCCCCCCCCCCcccc
    ...TH..........HT... cc...THh............ .cccCCCCCCCCCCccccc.
    ..HH............Hh.. ....HH.............. ..HHccccccccccccHh..`,
};

const OILSKIN: Layer = {
  top: 0,
  grids: `
    .cCCccCCc. ..cCCCc... .cCCCCCCc.
    .CKC7CCCc. ..cKCCC7.. .CKKCCCCc.
    .CKCcCCCc. .cCKCCCc.. .CKCCCCCc.
    CKCC7CCCcc .cKCCCC7.. CKCCCCCCcc
    cccccccccc cccccccc.. cccccccccc
    .UTt..UTt. ...tUTt... .UTt..UTt.
    .TTt..TTt. ...tTTTt.. .TTt..TTt.`,
};

const HAIR_ON_END: Layer = {
  top: -4,
  grids: `
    ......L...I....... ......L...I....... .......I...L......
    ...L..LH..L..H.... ..L...LH..L....... ....L..L..LH..H...
    ...HL.LH.LH.Hh.... ...HL.LH.LH..H.... ....HL.LH.LH.Hh...
    L...HLLHHLHHHh..i. L...HLLHHLHHHh.... .i..HLLHHLHHHh...h
    .HL.HLHHHLHHHh.Hh. .HL.HLHHHLHHHh.... .HL.HLHHHLHHHh.Hh.
    ..HHLHhHhhHhHHHh.. ..HHLHHHHhHhH..... ..HHLHHLHHHHhHHh..
    ...HHh......hHh... I..HHHHHh......... ...HHLHHHHHhHHh...
    LHHHh........hHHhh LHHHHHHh.......... LHHHHHLHHHhHHHHHhh
    ...H..........h... ...HHHh........... ...HHHHHHHHHHhh...
    .HHh..........hHh. .HHhHh............ .HHhHHhHHhHHhhhHh.
    ......5....5...... ...hh......5...... ....hhHhhHhhhh....
    .................. ..h............... .....h.h..h.h.....
    .....s..RR..s..... ...........s.R.... ..................`,
};

const WADERS: Layer = {
  top: 0,
  grids: `
    ..U....t.. ...U.... ..U....t..
    ..U....t.. ...U.... ...U..t...
    ..yTTTTo.. ...yTTT. ....Tt....
    .TUUTTTTt. .tTUTTTt .TUUTTTTt.
    .TUTTTTTt. .tTUTTTt .TUTTTTTt.
    .TUTttTTt. .tTUTTTt .TUTTTTTt.
    .TUTttTTt. .tTUTTt. .TUTttTTt.
    .TTt..TTt. ..tTTt.. .TTt..TTt.`,
};

const FLOWERED_HAT: Layer = {
  top: -3,
  grids: `
    .......0009......... ........0009........ ........0009........
    ......009998.V...... ....V..009998....... .....V.009998.......
    .....5099998VPV..... ...VPVG0999958...... ....VPV0999958......
    ....5y5GgRGgGVg..... ....VgGgGRg5y5...... .....VgGgRGg5y5.....
    .000059999999999988. .900009999999599998. .000099999999599988.
    09999888888888899887 89998888888888888887 09999999999999998887
    .87.HHHHh..hHHHh.77. ....HHHHHHHhh....... .887777777777777777.
    ....HHh......hHh.... ....HLHHHHh......... ....HLHHHHHHHHHh....
    ....Hh........HH.... ....HHHHh........... ....HHLHHHHHHHhh....
    ..............HL.... ....hHHh............ ....hHHHHLHHHhhh....
    ..............LH.... ....HLh............. .....hhhHLHHhhh.....
    ..............HL.... ...HLh.............. .........LH.........
    .............HLh.... ...LH............... .........HL.........
    .............LH..... ...HL............... .........LH.........
    .............yy..... ...yy............... .........yy.........
    .............Hh..... ...Hh............... .........Hh.........`,
};

const HERB_POUCHES: Layer = {
  top: 3,
  grids: `
    .G......l. ......l.G. ..........
    .7777y766. ..67777y.. .77777666.
    098....098 .....098.. ....76....
    987....987 .....987.. ....7.6...`,
};

const FLAME_QUIFF: Layer = {
  top: -5,
  grids: `
    ........L..... ...........L.. .....L........
    .......LH..... ..........LH.. .....HL.......
    ......LLH..... ........HLLH.. .....HLL......
    .....HLLHh.... ......HHLLHh.. ....HLLHH.....
    ....HLLLHHh... ....HHLLLHHh.. ...HLLLHHh....
    ...HHLLHHHHh.. ..HHLLLHHHHh.. ..HHLLHHHHHh..
    ..HHhHLHHhHHh. .HHLHHHHHhh... .HHLHHHHHHHHh.
    .HHh..Hh...hh. .HHHHHHhh..... .HLHHHHHHHHHh.
    .Hh.........h. .HHHHHh....... .HHHHHHHHHHhh.
    .h..........h. .hHHhhh....... .hHHhHHHhHHhh.
    .............. .hhh.......... ..hhhhhhhhhh..
    ..H........H.. ........H..... ..............
    ...HHHHHHHh... .........HHHH. ..............`,
};

const STRIPED_WAISTCOAT: Layer = {
  top: 0,
  grids: `
    ..tTtRrRrtTt.. ...tTtTRr..... ..tTTTTTTTTt..
    ..UtU5544UtT.. ..tUtUtT554... ..UTTTTTTTTt..
    ..UtUt54tUtT.. ..tUtUtUtT4... ..UTTTTTTTTt..
    .tUtUtyTtUtTt. ..tUtUtUtUty.. .tUTTTTTTTTtt.
    .tUtUtTTyyyTt. ..tUtUtUyytT.. .tTTTTyoTTTtt.
    .tTtTtyTtTtTt. ..tTtTtTtTty.. .tttttttttttt.`,
};

const MOB_CAP: Layer = {
  top: -3,
  grids: `
    ....55555544.... ...5555554...... ....55555544....
    ..555555555444.. .5555555554..... ..555555555444..
    .55555455455444. 555554554544.... .55555455455444.
    .45554554454443. 4555455445444... .45554554454443.
    ..bBiiBBBBBBbb.. .444bBiiBBBBb... ..bBiiBiBBBBbb..
    .55455455454443. .bB554554554554. .55455bBb454443.
    5.4HH4.4..4Hh3.3 b.54H4H4h.4..4.. 5.4HH4BHBH4Hh3.3
    ..HH........Hh.. ..HHHHHh........ ..HHLHHHHHHHHh..
    ..Hh........hh.. ..hHHHh......... ..hHHhHLHhHHhh..
    ................ ..HLh........... ...hhhHHHhhhh...
    ....O......O.... ..hh.....O...... ......hhhh......`,
};

export const EELMARKET_FOLK: Record<string, Person> = {
  ottoline: {
    colours: { skin: 'umber', hair: ['stone', 2], cloth: ['red', -1], trim: ['stone', 2] },
    body: GOWN,
    wears: [CHAIN_OF_OFFICE],
    head: [TRICORN],
    gear: SCROLL,
  },
  finch: {
    colours: { skin: 'tan', hair: ['earth', -1], cloth: ['gold', -1], trim: ['red', 1] },
    body: CHILD,
    wears: [OILSKIN],
    head: [SOUWESTER],
  },
  gudgeon: {
    colours: { skin: 'skin', hair: ['cobble', 0], cloth: ['plaster', 0], trim: ['pine', 2] },
    body: BRAWNY,
    wears: [WADERS],
    head: [HAIR_ON_END],
    gear: EEL_SPEAR,
  },
  tansy: {
    colours: { skin: 'tan', hair: ['blight', 0], cloth: ['birch', 0], trim: ['violet', 0] },
    body: DRESS,
    wears: [HERB_POUCHES],
    head: [FLOWERED_HAT],
    gear: FLASK,
  },
  quill: {
    colours: { skin: 'skin', hair: ['autumn', 2], cloth: ['stone', 1], trim: ['violet', 0] },
    body: TUNIC,
    wears: [STRIPED_WAISTCOAT],
    head: [FLAME_QUIFF],
    gear: CANDLESTICK,
  },
  nan: {
    colours: { skin: 'tan', hair: ['stone', 1], cloth: ['autumn', 1], trim: ['plaster', 1] },
    body: { ...GOWN, height: 10, shoulder: 8 },
    wears: [APRON],
    head: [MOB_CAP],
    gear: LADLE,
  },
};
