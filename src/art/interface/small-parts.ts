import { cel, cels, ink } from '../figures/grid.ts';
import { padded } from '../figures/shapes.ts';
import { withAlpha } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';

const DIGITS = `
  .WWW. ..WW. WWWW. WWWW. WW.WW WWWWW .WWW. WWWWW .WWW. .WWW. ..... .....
  WW.WW .WWW. ...WW ...WW WW.WW WW... WW... ...WW WW.WW WW.WW ..W.. .....
  WW.WW ..WW. ...WW ...WW WW.WW WWWW. WWWW. ...WW WW.WW WW.WW ..W.. .....
  WW.WW ..WW. .WWW. .WWW. WWWWW ...WW WW.WW ..WW. .WWW. WW.WW WWWWW WWWWW
  WW.WW ..WW. WW... ...WW ...WW ...WW WW.WW ..WW. WW.WW .WWWW ..W.. .....
  WW.WW ..WW. WW... ...WW ...WW WW.WW WW.WW .WW.. WW.WW ...WW ..W.. .....
  .WWW. .WWWW WWWWW WWWW. ...WW .WWW. .WWW. .WW.. .WWW. .WWW. ..... .....`;

const LETTERS = `
  .WWW. WWWW. .WWW. WWWW. WWWWW WWWWW .WWWW WW.WW WWWW. ..WWW WW..W WW... W...W W...W .WWW. WWWW.
  WW.WW WW.WW WW.WW WW.WW WW... WW... WW... WW.WW .WW.. ...WW WW.WW WW... WW.WW WW..W WW..W WW.WW
  WW.WW WW.WW WW... WW.WW WW... WW... WW... WW.WW .WW.. ...WW WWWW. WW... WWWWW WWW.W WW..W WW.WW
  WWWWW WWWW. WW... WW.WW WWWW. WWWW. WW.WW WWWWW .WW.. ...WW WWW.. WW... WWWWW WWWWW WW..W WWWW.
  WW.WW WW.WW WW... WW.WW WW... WW... WW..W WW.WW .WW.. ...WW WWWW. WW... W.W.W W.WWW WW..W WW...
  WW.WW WW.WW WW.WW WW.WW WW... WW... WW..W WW.WW .WW.. WW.WW WW.WW WW... W...W W..WW WW..W WW...
  WW.WW WWWW. .WWW. WWWW. WWWWW WW... .WWWW WW.WW WWWW. .WWW. WW..W WWWWW W...W W...W .WWW. WW...`;

/** Drop, flame, snowflake, poison, target, root, stars and shield. */
const FIRST_SIGNS = `
  ..I... ..O... I.W.I. .llll. .OOOR. .0998. .Y.... 555443
  ..Ii.. ..OO.O .WIW.. llllGG O....R ..98.. YWY... 5iiBb3
  .IIii. O.OyOO WI.IW. l#lG#G O.WW.R .9988. .Y..Y. 5iiBb3
  IWiiiB OOyYyO .WIW.. llGGGg O.W5.R 9.98.8 ...YWY 4BBbb3
  IiiiBB OyYWyO I.W.I. .lGGg. R....R 9.8..8 .y..Y. .4Bb3.
  .iBBB. .OYYO. ...... .l..g. .RRRR. ..8... ...... ..43..`;

/** Anger, sun, boot, eye, heart, thorn, smoke and down. */
const SECOND_SIGNS = `
  .O..O. y.YY.y 0998.. ...... OO..RR .....0 ...55. ..PV..
  OO..OR .YWYy. .987.. .5555. OWORRR ....00 .55554 ..PV..
  ...... YWWYyy .987.. 55#B55 OORRRr ..009. 555443 ..PV..
  ...... YYYyyo .9888. 45##54 RRRRrr .0998. .4433. QPPPVV
  OR..RR .yyyo. .98888 .4444. .RRrr. 09988. ...... .PPVV.
  .R..R. y.yo.o .77.77 ...... ..Rr.. lGGGgg 543... ..VV..`;

/** Three puffs of smoke, a firefly, two leaves, a spark, a drip and two butterflies. */
const PARTICLES = `
  ........ ........ ..5554.. ........ ........ ........ ........ ........ ........ ........
  ........ ...55... .555554. ........ .....l.. ........ ........ ....i... .YY..YY. ........
  ...54... ..55544. 55555444 ...ll... ...llG.. ........ ...O.... ....i... .YWyyWY. ..Y..Y..
  ..5544.. .555444. 55554444 ..lWYl.. ..llGg.. .Oyy.... ..OYO... ...Ii... ..y66y.. ..YyyY..
  ..4443.. .454443. 45544443 ..lYYl.. ..lGg... ..OOyyo. ...y.... ...WiB.. .yY66Yy. ...66...
  ...33... ..4433.. 44444433 ...ll... .7g..... ...RRO.7 ........ ...iBB.. .oy..yo. ...66...
  ........ ...33... .444333. ........ ........ ........ ........ ........ ........ ........
  ........ ........ ...333.. ........ ........ ........ ........ ........ ........ ........`;

const POINTER = `
  ###.....
  #WY##...
  #YYYy##.
  #YYyyyy#
  #yyyyoo#
  #yyoo##.
  #oo##...
  ###.....`;

const SHADOW = `
  ....######....
  .############.
  ##############
  ##############
  .############.
  ....######....`;

const strip = (...grids: string[]) =>
  Picture.sheet(grids.flatMap((grid) => cels(grid)).map((glyph) => padded(glyph).outlined()));

export const smallParts = (): [string, Picture][] => [
  ['digits', strip(DIGITS, LETTERS)],
  ['signs', strip(FIRST_SIGNS, SECOND_SIGNS)],
  ['particles', Picture.sheet(cels(PARTICLES))],
  ['pointer', cel(POINTER)],
  ['shadow', cel(SHADOW, 0, { '#': withAlpha(ink('d'), 0.4) })],
];
