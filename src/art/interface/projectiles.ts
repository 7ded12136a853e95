import { cels, ink } from '../figures/grid.ts';
import { centred } from '../figures/shapes.ts';
import { Picture } from '../kit/picture.ts';

/** Each flies to the right and loops. */
const PROJECTILES = {
  arrow: {
    edge: '#',
    grids: `
      R55.......4... 5R5.......4...
      .RR0000999455W .5R00009994WWW
      R44.......3... 4R4.......3...`,
  },
  bolt: {
    edge: 'b',
    grids: `
      ..........i... .....I........ ..............
      ...I.....IWI.. ....IWI...II.. i......I..II..
      ..IWI...IWWWI. i..IW.WI.IWWI. .I....IWIIWWI.
      iIW.WI.IWWWWWI .IIW...WIWWWWI ..WI.IW.WWWWWI
      .....WIW.IWWI. ........WIWWI. ...WIW...IWWI.
      ......W...II.. ..........II.. ....I.....II..
      .............. ...i.......... ...........i..`,
  },
  spit: {
    edge: 'j',
    grids: `
      .........VVV.. ........VVVV.. ..V......VVV..
      ..V...vVVPPPV. .....vVVPPPPV. .......VVPPPV.
      ....vVVPPQWQPV V..vvVVPQQWQPV ...vVVVPPQWWPV
      V.vvVVPPQQQQPV ....vVVPPQQQPV .vvvVVPPPQQQPV
      .....vvVVPPPV. ..P...vVVPPPv. ......vvVPPPV.
      ........vvvv.. .........vvv.. ....P...vvvv..`,
  },
  ember: {
    edge: 'r',
    grids: `
      .....R..OOOO.. ..O......OOO.. .......ROOOO..
      .O..ROOOyyYyO. .....ROOyyYyO. ...RROOyyYYyO.
      ...ROOyyYWWYyO .RROOOyYYWWYyO O...ROOyYWWYyO
      .RROOyyYYWWYyO ...ROOyyYWWYyO ..RROyyYYWWYyO
      .....ROOyyYyO. y...RROOyYYyO. ......OOyyYyO.
      ..y.....OOOO.. .......ROOOO.. ...O.....OOO..`,
  },
};

export const projectiles = (): [string, Picture][] =>
  Object.entries(PROJECTILES).map(([name, { edge, grids }]) => [
    name,
    Picture.sheet(cels(grids).map((frame) => centred(frame, 16).outlined(ink(edge)))),
  ]);
