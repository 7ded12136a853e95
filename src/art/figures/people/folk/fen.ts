import { BRAWNY, COAT, STOUT, TUNIC } from '../bodies.ts';
import type { Layer, Person } from '../person.ts';
import { BAILING_PAIL, OAR, TOLL_BOX } from '../tools.ts';

const STOVEPIPE: Layer = {
  top: -5,
  grids: `
    ...22221111... ...22221111... ...22221111...
    ...2321111%... ...2321111%... ...2321111%...
    ....21111%.... ....21111%.... ....21111%....
    ....21115%.... ....25511%.... ....21111%....
    ....21155%.... ....25411%.... ....21111%....
    ....UTT54t.... ....UTTTTt.... ....UTTTTt....
    2..2111111%..1 2..2111111%..1 2..2111111%..1
    .22211111111%. .22211111111%. .22211111111%.
    .Hh........hh. .HHHHHh....... .HHLHHHHHHHHh.
    .Hh........hh. .HHHHh........ .HHHHHHHHHHhh.
    .H..ss..ss..h. .hHhH....ss... .HhHHhHHhHHhh.
    .h..........h. .hHh.......... .hhHhhHhhHhhh.
    .............. .h.h.......... .h.h..h..h..h.
    ....HHHHHh.... .........HHHH. ..............
    ....H.zz.h.... .........H.... ..............
    ....h....h.... .........h.... ..............`,
};

const TOLL_SASH: Layer = {
  top: 0,
  grids: `
    UT...... ..UT.... ......UT
    .UTT.... ...UT... ....UTT.
    ...UTy.. ....UTy. ..UTT...
    .....TTt ......Tt TTt.....`,
};

const TONSURE_AND_FROG: Layer = {
  top: -4,
  grids: `
    .....5..5..... ........5..... .....G..G.....
    .....#ll#..... ......lG#G.... .....lGGg.....
    .....GYYg..... .....lGGYY.... .....GGGg.....
    ....gG..gg.... ....gGg.g..... ....gGggFg....
    .............. .............. ..............
    .............. .............. ..............
    .HL........Hh. .HL........... .HL........Hh.
    HLHHLHHHHHHHhh HLHHLHHHHHHHh. HLHHLHHHHHHHhh
    HHh.h.h.h.hhHh HHHHHHh.h.h... HHHLHHHHHHHHhh
    .h..........i. .hHhHh........ .hHhHHhHHhHhh.
    ............B. .h.h.......... .h.h..h..h..i.`,
};

/** Darker below the knee, where it never dries. */
const WET_HABIT: Layer = {
  top: 0,
  grids: `
    .KKKCccCCCc. cKKKCCCc.... .KKKCCCCCCc.
    ..ccCCCCcc.. cKCCccc..... ..cKCCCCcc..
    ............ .ccc........ ...cKCCcc...
    ............ ............ ....cccc....
    000999999988 .9000999998. 000999999988
    CKCCCC9CCCcc .cKCCCCCC9c. CKCCCCCCCCcc
    CKcCCC9CcCcc .cKCcCCCC9c. CKcCCCcCcCcc
    cxxcxx8xxcxx .xcxxcxxx8x. cxxcxxxxxcxx
    xFxxxxxxFxxx .xxFxxxxxxx. xxxFxxxxxFxx
    .i.......B.. ..i......B.. .i.......B..`,
};

const REED_HAT: Layer = {
  top: -6,
  grids: `
    ................ ................ ................
    ....7......7.... ....7.....7..... ....7......7....
    ....7..l...7.... ....7..l..7..... ....7...l..7....
    .l..G..G...g..G. .l..G..G..g..G.. .l..G...G..g..G.
    ..G.G..G.l.g.g.. ..G.G..G.lg.g... ..G.G.l.G..g.g..
    ..G.GUUGTGTg.g.. ..G.GUUGTGgTg... ..G.GUGTGTTg.g..
    ...GGUTGTgTgg... ...GGUTGTggTt... ...GGUGTGTTgg...
    ...7777777666... ...7777777666... ...7777777666...
    .TUUUTTTTTTTTtt. .TUUUTTTTTTTTTt. .TUUUTTTTTTTTtt.
    TtHHh......hHhtt TtHHHHHHh.....tt TtttttttttttttTt
    ..HH........Hh.. ..HLHHHh........ ..HLLHHHHHHHHh..
    ..Hh........hh.. ..HHHHh......... ..HLHHHHHHHHhh..
    .HLh........hHh. .HLHHh.......... .HHHhHHHhHHhHhh.
    .hh..........hh. .hhHhh.......... .hhHhhHHhhHhhhh.`,
};

const FIELD_GLASSES: Layer = {
  top: 5,
  grids: `
    ...22....22... ..........222y ..............
    ..2IB1yo2IB1.. .......2y2111I ..............
    ..2Bb1..2Bb1.. .......1o1111B ..............
    ...11....11... ..........%%%o ..............`,
};

const REED_CAPE: Layer = {
  top: 0,
  grids: `
    ..UUTUTTTTtt.. ...TUUTUTt.... ..UUTUTTTTtt..
    .UUTUTUTTtTtt. ..TUTUTUTTt... .UUTUTUTTtTtt.
    UTUtUtTtTtTtTt .TUtUtTtTtT... UTUtUtTtTtTtTt
    T.tGtGtgtgtg.t .TtGtGtgtgt... TtGtGtGtgtgtgt
    ..UTUTUTTtTt.. .TUTUTUTTtt... .UTUTUTUTtTtt.
    ..TtUtTtTtTt.. TUtUtTtTtT.... .TtUtUtTtTtTt.
    ..t.T.t.t..t.. t.T.t.t.t..... .t.T.t.t.t..t.`,
};

const WATCH_CAP: Layer = {
  top: -2,
  grids: `
    .....TUUT....... ....TUUT........ ......TUUT......
    ....TUUTTTTt.... ...TUUTTTTt..... ....TUUTTTTt....
    ...TUTTTTTTTt... ..TUUTTTTTTTt... ...TUTTTTTTTt...
    ..UtUtUtTtTtTt.. ..UtUtUtTtTtT... ..UtUtUtTtTtTt..
    ..UtUtTtTtTtTt.. ..UtUtTtTtTtT... ..UtUtTtTtTtTt..
    ..H..........h.. ..HHHHH......... ..HHHHHHHHHHHh..
    ..H..........h.. ..HHHHH......... ..HLHHHHHHHHHh..
    ..H..........h.4 ..hHh.H........4 ..hHHhHHhHHhhh..
    ..L..........H3. ......H.......3. ...hhhhhhhhhh...
    .yLH........Hh.. .....yLH........ .y..............
    ..HLH..zz000998. ......HLH..00098 ..H..........h..
    ...HLLHLHHHh.87. .......HLLHHH.87 ................
    ....hHHHHhh..... ........hHHh.... ................`,
};

const STRIPED_JERSEY: Layer = {
  top: 0,
  grids: `
    CKKCccCCCc .cCKCCc. CKKCCCCCCc
    5555555444 45555544 5555555444
    CKCCCCCCCc cCKCCCCc CKCCCCCCCc
    5555555444 45555544 5555555444
    .CKCCCCCc. cCKCCCcc .CKCCCCCc.`,
};

export const FEN_FOLK: Record<string, Person> = {
  marl: {
    colours: { skin: 'skin', hair: ['crag', 2], cloth: ['pine', 1], trim: ['red', 1] },
    body: COAT,
    wears: [TOLL_SASH],
    head: [STOVEPIPE],
    gear: TOLL_BOX,
  },
  ives: {
    colours: { skin: 'skin', hair: ['earth', 0], cloth: ['crag', 1], trim: ['leaf', 1] },
    body: STOUT,
    wears: [WET_HABIT],
    head: [TONSURE_AND_FROG],
    gear: BAILING_PAIL,
  },
  mirren: {
    colours: { skin: 'skin', hair: ['cobble', 1], cloth: ['turf', 0], trim: ['thatch', 1] },
    body: { ...TUNIC, height: 10 },
    wears: [REED_CAPE],
    head: [REED_HAT, FIELD_GLASSES],
  },
  jory: {
    colours: { skin: 'umber', hair: ['stone', -1], cloth: ['water', -1], trim: ['autumn', 2] },
    body: BRAWNY,
    wears: [STRIPED_JERSEY],
    head: [WATCH_CAP],
    gear: OAR,
  },
};
