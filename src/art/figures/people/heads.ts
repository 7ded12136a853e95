import type { Layer } from './person.ts';

export const BARE_HEAD: Layer = {
  top: 0,
  grids: `
    ...SSSSSS... ...SSSSSS... ...SSSSSS...
    ..SSSSSSSS.. ..SSSSSSSS.. ..SSSSSSSs..
    .SSSSSSSSSs. .SSSSSSSSSS. .SSSSSSSSSs.
    .SSSSSSSSSs. .SSSSSSSSSS. .SSSSSSSSSs.
    .SSSSSSSSSs. .SSSSSSSSSS. .SSSSSSSSSs.
    .sSSSSSSSSs. .sSSSSSSSSS. .sSSSSSSSss.
    sSSSESSESSSs .sSSSsSSESS. ssSSSSSSSsss
    sSS_eSSe_SSs .ssSSsS_eSSS ssssssssssss
    .sSSSSSSSSs. ..sssSSSSSS. .ssssssssss.
    ..ssSSSSss.. ....ssSSSs.. ..zzsssszz..`,
};

export const SHORT_HAIR: Layer = {
  top: -1,
  grids: `
    ....HHHH.H.... ....HHHHH..... ....H.HHHH....
    ..HHLLLHHHHh.. ..HHLLLLHHH... ..HHLLLHHHHh..
    .HHLLLHHHHHHh. .HHLLLHHHHHHH. .HHLLLHHHHHHh.
    .HLHHHHHHHHHh. .HLHHHHHHHHHH. .HLHHHHHHHHHh.
    .HHHHHhHHhHHh. .HHHHHHHHhHHh. .HHHHHHHHHHHh.
    .HHhHhsHhshHh. .HHHHHHhHshs.. .HHHHHHHHHHhh.
    .Hhsh..h...hh. .hHHHhhh...... .hHHhHHHhHHhh.
    .hh........hh. .hhHh..h...... .hhHhHHhhHhhh.
    .............. ..hhh......... ..hhhhHhhhhh..
    .............. ...hh......... ...hhhhhhhh...`,
};

export const LONG_HAIR: Layer = {
  top: 0,
  grids: `
    ...HHLLHHHh... ...HHLLHHH.... ...HHLLHHHh...
    ..HLLLHHHHHh.. ..HLLLHHHHHH.. ..HLLLHHHHHh..
    .HLLHHHHHHHHh. .HLLHHHHHHHHH. .HLLHHHHHHHHh.
    .HHHHHHhHHHHh. .HHHHHHHHHHHh. .HHHHHHHHHHHh.
    .HHHHHhsshHHh. .HHHHHHHhhsh.. .HHHHHHHHHHHh.
    .HHhss...shHh. .HHHHHHhs..... .hhhhhhhhhhhh.
    .LH........Hh. .HLHHHh....... .HLHHLHHHHHHh.
    HLh........hHh HLHHHHh....... HLHHLLHHLHHHHh
    HHh........hHh HLHHHh........ HLHHLHHHLHHhHh
    HHhh......hhHh HHHHhh........ HHHhHHHhHHHhHh
    .HHh......hHh. HHhHh......... .HHhHHHhHHhHh.
    .hH........Hh. HhhHh......... .hHhhHHhHHhhh.
    ..h........h.. .h.h.......... ..h.hHh.hHh...
    .............. .............. .....h...h....`,
};

export const BUN: Layer = {
  top: -3,
  grids: `
    .....HLLH..... ..HLL......... .....HLLH.....
    ....HLLHHh.... .HLLHh........ ....HLLHHh....
    .....hhhh..... .HHHhHHHH..... ....HHHHhh....
    ...HLLLHHHH... ..hhHLLLLHH... ...HhHHhhhH...
    ..HLLLHhLHHh.. ..HHLLLHHHHH.. ..HLLhhhhHHh..
    .HLLHHh.hHHHh. .HHLHHHHHHhh.. .HLLHHHHHHHHh.
    .HLHHh...hHHh. .HHHHHHHhh.... .HLHHHLHHHHHh.
    .HHh.......Hh. .HHHHHHh...... .HHHhHLHhHHHh.
    .Hh........hh. .hHHHhh....... .HHHhHHHhHHhh.
    .h..........h. .hhHh......... .hHhhHHhhHhhh.
    .............. ..hhh......... ..hhhhhhhhhh..
    .............. ...h.......... ....hhhhhh....`,
};

export const CURLS: Layer = {
  top: -2,
  grids: `
    ....HH.HH..... ....HH.HH..... .....HH.HH....
    ..HHLLHLHHH... ..HHLLHLHHH... ...HHLLHLHHh..
    .HLLHHHHHLHHh. .HLLHHHHHLHH.. .HLLHHHHHLHHh.
    .HLHHLLHHHHHh. .HLHHLLHHHHHH. .HLHHLLHHHHHh.
    HHHHHHHHhHLHhh HHHHHHHHhHLHh. HHHHHHHHhHLHhh
    HLHhHHhhHHhHHh HLHhHHHhHHhHh. HLHhHLHhHHhHHh
    .HHh.h...h.hh. .HHHLHHh.h.... .HHHHHHHLHHhh.
    HHh........hHh HHhHHhh....... HHhHLHhHHhhHHh
    .h..........h. .hHhh......... .hHhHHhhHHhhh.
    .............. .hhhh......... ..hhhhHhhhhh..
    .............. ...hh......... ...hh.hh.hh...`,
};

export const BEARD: Layer = {
  top: 5,
  grids: `
    ...hh..hh... .......hhh.. ............
    .H........h. ......H..... ............
    .HH..ss..Hh. .....HH..... ............
    .HHHLLHHHHh. .....HHHHLLH .H........h.
    .HLHHzzHHHh. .....hHLHHz. .h........h.
    ..HHLHHHHh.. ......HHHHHH ............
    ...HHHHHh... .......hHHHh ............
    ....hHhh.... ........hHh. ............`,
};

export const WHISKERS: Layer = {
  top: 4,
  grids: `
    .H..........h. .HHHHH........ .HHHHHHHHHHHh.
    .HH........Hh. .HHHHHHH...... .HHLHHHHHHHHh.
    .H..........h. .hHHh..H...... .hHHHHHHHHHhh.
    ...O..ss..O... ..hhh...O..... ..hhHHhhHhhh..
    ...HHLHHHHH... .........HHLH. ...hhhhhhhh...
    ...Hh.zz.hH... ........Hh.... ..............`,
};
