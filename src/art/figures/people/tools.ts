import { hafted } from './gear.ts';

// What people carry for their work, rather than to fight with.

export const BROOM = hafted({
  reach: 9,
  butt: 5,
  turns: true,
  head: `
    9.0.9
    90098
    90098
    .098.
    .rrq.`,
});

export const LEDGER = hafted({
  reach: 1,
  butt: 0,
  head: `
    qRRRr5
    qRyyr5
    qRRRr5
    qRRRr5
    qrrrr4`,
});

export const SLEDGE = hafted({
  reach: 8,
  butt: 3,
  carried: 16,
  turns: true,
  head: `
    4554443
    3443332
    3333322
    2222111`,
});

export const BOTTLE = hafted({
  reach: 3,
  butt: 0,
  head: `
    ..9..
    ..G..
    .lGg.
    .l5g.
    .G4F.
    .gFF.`,
});

export const PICK = hafted({
  reach: 8,
  butt: 3,
  carried: 14,
  turns: true,
  head: `
    ..45443..
    .4333322.
    43..8..22
    3...8...1`,
});

export const LETTER = hafted({
  reach: 2,
  butt: 0,
  carried: 20,
  head: `
    45554
    54445
    55R54
    55544`,
});

export const TOLL_BOX = hafted({
  reach: 2,
  butt: 6,
  carried: 20,
  head: `
    .099998.
    .9####7.
    .988887.
    .98yy87.
    .98yo87.
    .777776.`,
});

export const SCROLL = hafted({
  reach: 1,
  butt: 0,
  head: `
    05559
    .554.
    .334.
    .554.
    .334.
    .554.
    05559`,
});

export const EEL_SPEAR = hafted({
  reach: 11,
  butt: 6,
  carried: 10,
  turns: true,
  head: `
    5.5.4
    4.4.3
    4.4.3
    34432
    ..3..`,
});

export const FLASK = hafted({
  reach: 3,
  butt: 0,
  head: `
    ...Q. .P...
    ..4.. ..4..
    ..i.. ..i..
    .IVV. .IVV.
    IVPVv IVVPv
    .Vvv. .Vvv.`,
});

export const CANDLESTICK = hafted({
  reach: 4,
  butt: 0,
  carried: 10,
  head: `
    ..y.. ...y.
    .yYy. ..Yy.
    ..W.. .yW..
    ..5.. ..5..
    ..5.. ..5..
    ..4.. ..4..
    yYyyo yYyyo`,
});

export const LADLE = hafted({
  reach: 7,
  butt: 2,
  carried: 20,
  head: `
    .454.
    43334
    43222
    .322.`,
});

export const BAILING_PAIL = hafted({
  reach: 0,
  butt: 0,
  carried: 0,
  head: `
    .....
    .....
    .....
    .....
    .3.3.
    iIiiB
    98887
    33322
    98877`,
});

export const OAR = hafted({
  reach: 11,
  butt: 6,
  turns: true,
  head: `
    .00.
    0098
    RRRr
    0998
    0998
    0987
    .98.`,
});

export const COLD_POLE = hafted({
  reach: 13,
  butt: 8,
  head: `
    ...3...
    ..332..
    .99887.
    .8MMm7.
    .8Mmk7.
    .8m#k7.
    .8kkJ7.
    .99887.
    ...2...`,
});

export const KETTLE = hafted({
  reach: 0,
  butt: 0,
  carried: 0,
  head: `
    .......
    .......
    ..666..
    .6...6.
    .OORRrO
    OYORRr.
    ORRRrr.
    .rrrq..`,
});

export const CROOK = hafted({
  reach: 13,
  butt: 3,
  carried: 6,
  head: `
    ....009.
    ...0...9
    ...9...8
    ...9..8.
    ...8....`,
});

export const TELESCOPE = hafted({
  reach: 5,
  butt: 0,
  carried: 22,
  turns: true,
  head: `
    iIIiB
    yYyyo
    .Yyo.
    .766.
    .Yyo.
    .Yyo.
    ..y..
    ..o..`,
});

export const ICE_SAW = hafted({
  reach: 6,
  butt: 2,
  carried: 24,
  turns: true,
  head: `
    .45..
    .455.
    .45..
    .455.
    .35..
    .355.
    .34..
    .344.
    .34..
    99887`,
});
