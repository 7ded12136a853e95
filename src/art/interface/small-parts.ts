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

export const smallParts = (): [string, Picture][] => [
  ['digits', Picture.sheet(cels(DIGITS).map((digit) => padded(digit).outlined()))],
  ['particles', Picture.sheet(cels(PARTICLES))],
  ['pointer', cel(POINTER)],
  ['shadow', cel(SHADOW, 0, { '#': withAlpha(ink('d'), 0.4) })],
];
