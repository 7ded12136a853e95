import { BRAWNY, DRESS, SPINDLY, SQUAT, STOOPED, YOUTH } from '../bodies.ts';
import { APRON } from '../clothes.ts';
import type { Layer, Person } from '../person.ts';
import { BOTTLE, BROOM, LEDGER, LETTER, PICK, SLEDGE } from '../tools.ts';

const FALLING_TOPKNOT: Layer = {
  top: -4,
  grids: `
    ..........H..... ....H........... .....H..........
    ........HLLH.h.. ..HLLH.h........ ..h.HLLH........
    ....H..HLLHHh... .HLLHHh....H.... ...HLLHHh..H....
    .....H..tTTt.... ..htTTt...H..... ....tTTt..H.....
    ....HLLLHHHHh... ....HHLLLHHH.... ....HHLLHHHh....
    .H.HLLHHHhLHHh.. ...HHLLHHHHHH.H. ...HLLHHHHHHh.H.
    ..HLLHHHh.hHHh.h .H.HLHHHHHHhhH.. h.HLLHHHHHHHHh..
    ..HLHHhH...hHHh. ..HHHHHHHhh.H... .HHLHHHLHHhHHh..
    ..HHh..h....Hh.. ..hHHHHHh...h... ..HHHhHLHHhHHh..
    .HHh........hH.. ..hHHHhh........ ..HHHhHHHhHHhhh.
    H.h..........Hh. .h.hHh.H........ .HhHhhHHhhHhhh..
    ..H..........h.. ...hh..h........ ...hhhhhhhhhh...
    .h............h. ..h............. ...h.......h....`,
};

const EYESHADE: Layer = {
  top: 0,
  grids: `
    ....h.h.h..... ....h.h.h..... .....h.h.h....
    ...h.h.h...... ...h.h.h...... ......h.h.h...
    .............. .............. ..............
    .HtTTTTTTTTth. .HttttttTTTT.. .Httttttttttt.
    .TUUUUUTTTTTt. .HHHHh.tTUUUUT .HHLHHHHHHHHh.
    .Hh........hh. .HHHh......... .HHHHHHHHHHhh.
    .h2II.22.II2h. .hHHh222I.I... ..hhHHhhHhhh..
    ...iI....Ii... ..hh....i.i... ...hhhhhhhh...`,
};

const CROP_AND_GOGGLES: Layer = {
  top: -1,
  grids: `
    ...HLHLHLHH... ...HLHLHLH.... ...HLHLHLHH...
    ..HLLLHLHHHh.. ..HLLLHLHHHH.. ..HLLLHLHHHh..
    .HHyyyHHyyyHh. .HLHHHHHHyyy.. .HLLHHHHHHHHh.
    .66yIBooIBo66. .66666666yIB.. .666666yo6666.
    .Hhooo..ooohh. .HHHHHh..ooo.. .HHHHHHHHHHhh.
    .h..........h. .hHHhh........ .hHhHHhHHhHhh.
    .............. .hhh.......... ..hhhhhhhhhh..`,
};

const LEATHER_APRON: Layer = {
  top: 0,
  grids: `
    .5T5ss4t4. .555Ts4. .5T5554t4.
    .5T5554t4. .555T544 .55T54t44.
    .5UUTTTt4. .5554TUT .555Tt444.
    .5UTTTTt4. .5444TUT .55T44t43.
    .tTTTTTtt. .ttttTTT .tttUTttt.
    .TUT33TTt. .pppTUTT .pppTtppp.
    .TUTttTTt. .pppTUTt .pppptppp.
    .TUTTTTTt. ....TUTt ..........
    ..tTTttt.. .....tt. ..........`,
};

const NIGHTCAP: Layer = {
  top: -3,
  grids: `
    ......TT55T..... ...T55TT........ .....T55TT......
    .....5UTT55Tt... .tT55TUT5....... ...tT55TUT5.....
    ....555TT.44tt.. 44t.55TT55...... ..tt44.TT554....
    ...TU555TTt.t44. tt.TT555TTt..... .44t.TUT554Tt...
    ..TUTT555Ttt.tt. yY.UTT555TTt.... .tt.TUTT554Ttt..
    ..555555544443Yy oy555555544444.. Yy555555544443..
    ..............yo ................ yo..............`,
};

const LONG_BEARD: Layer = {
  top: 4,
  grids: `
    .H..........h. .HHH.......... .HHHHHHHHHHHh.
    HH.LLL..LLL.Hh HHHHh...LLL... HHLHHHHHHHHHhh
    .H..........h. .hHh.......... .hHhHHhHHhHhh.
    ......OR...... ..h.........OR ..h.hh.hh.hh..
    .HHLLLRrLLHHh. ......HH.LLLRr ..............
    ..HLLHzzHLHh.. ......HLLLHH.. ..............
    ...HLLLLLHh... .......HLLLLH. ..............
    ....HLLLHh.... ........HLLLH. ..............
    ....HLLHHh.... .........HLH.. ..............
    .....HLHh..... .........HLh.. ..............
    ......Hh...... ..........h... ..............`,
};

const PIT_HELMET: Layer = {
  top: -5,
  grids: `
    ................ ................ ................
    .......O........ ............O... ........O.......
    ......OYy....... ...........OYy.. .......yYO......
    .....3yWY22..... .....33332.yWY.. .....333222.....
    ...3443#22221... ...344322221#... ...3443222221...
    ..344325422211.. ..344322222154.. ..343222222211..
    ..322225422111.. ..322222221154.. ..322222222111..
    .23333yyoo22211. .23332222222yoo. .23333222222211.
    ..6zzzzzzzzzz6.. ..hHHHh6zzzzz... ..hhhhhhhhhhhh..`,
};

const MUTTON_CHOPS: Layer = {
  top: 4,
  grids: `
    .H..........h. .HHHHHH....... .HHHHHHHHHHHh.
    .H..........h. .HHH.HH....... .HHLHHHHHHHHh.
    HLH........HHh .hHh.HH....... HhHHHHHHHHHhhh
    HLH.mm..mm.HHh ..h..HLH.mm... HHhhHHhhHhhhHh
    HHLH..zz..HHHh .....HLHH..z.. Hh..........hh
    .hHh......hHh. ......hHh..... ..............`,
};

const NECKERCHIEF: Layer = {
  top: 0,
  grids: `
    tUUTTTTt .tTUUTTt tUUTTTTt
    ..TUTt.. .....TUt ...Tt...
    ...Tt... ......t. ........`,
};

const WINGED_CAP: Layer = {
  top: -2,
  grids: `
    .................. .................. ..................
    ......CKKCCc...... .5555.CKKCC....... ......CKKCCc......
    555.CKKKCCCCCc.554 ..445555CCCCC..... 555.CKKKCCCCCc.554
    .4555KCCYyCCC5544. ...555555CCCCy.... .4555KCCCCCCC5544.
    55554CCCyoCCC45444 .HTCC4445CCCcc.... 55554CCCCCCCc45444
    ...HxxxxxxxxxxH... HLTHxxxxxxxxxxxx.. ...cccccTTccccx...
    ...HHhH.....hHh... HH.HHHHHHh........ ...HHHHHLHHHHHh...
    ...Hh........hhH.. Hh.hHHHhh......... ...HHHhHLHhHHhh...
    ..............HLH. h..hHHh........... ...hHHhHLHhHhhh...
    ...............Hh. ....hh............ ....hhhhHHhhhh....
    ...............h.. .................. ........Hh........
    .................. .................. ........h.........`,
};

const POSTBAG: Layer = {
  top: 0,
  grids: `
    ...9........ ......9..... ........9...
    ....9....... .....9...... .......9....
    .....99.55.. .55.9....... ..55.99.....
    .......0998. 09998....... .0998.......
    .......9y87. 98y87....... .9887.......
    .......8777. 88777....... .8777.......`,
};

export const WICKHAM_FOLK: Record<string, Person> = {
  agnes: {
    colours: { skin: 'skin', hair: ['gold', 0], cloth: ['blossom', 0], trim: ['water', 0] },
    body: DRESS,
    wears: [APRON],
    head: [FALLING_TOPKNOT],
    gear: BROOM,
  },
  odo: {
    colours: { skin: 'tan', hair: ['earth', -1], cloth: ['gloam', 0], trim: ['leaf', 1] },
    body: SPINDLY,
    wears: [],
    head: [EYESHADE],
    gear: LEDGER,
  },
  bess: {
    // Sleeves take the colour of the cloth, so cloth the colour of her skin bares her arms.
    colours: { skin: 'umber', hair: ['stone', 1], cloth: ['umber', -1], trim: ['red', 0] },
    body: BRAWNY,
    wears: [LEATHER_APRON],
    head: [CROP_AND_GOGGLES],
    gear: SLEDGE,
  },
  noll: {
    colours: { skin: 'skin', hair: ['stone', 2], cloth: ['crag', 0], trim: ['water', 1] },
    body: STOOPED,
    wears: [],
    head: [LONG_BEARD, NIGHTCAP],
    gear: BOTTLE,
  },
  dunstan: {
    colours: { skin: 'skin', hair: ['crag', 1], cloth: ['shingle', 0], trim: ['red', 1] },
    body: SQUAT,
    wears: [NECKERCHIEF],
    head: [MUTTON_CHOPS, PIT_HELMET],
    gear: PICK,
  },
  lark: {
    colours: { skin: 'tan', hair: ['gloam', 0], cloth: ['red', 0], trim: ['gold', 0] },
    body: YOUTH,
    wears: [POSTBAG],
    head: [WINGED_CAP],
    gear: LETTER,
  },
};
