import { cels, ink, named } from '../figures/grid.ts';
import { centred, inked, turned } from '../figures/shapes.ts';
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
  hook: {
    edge: '#',
    grids: `
      .......W554... .......W554...
      ........5.54.. ........5.54..
      ...........54. ...........54.
      989844555555W5 898944555555W5
      ...........43. ...........43.
      ........4.43.. ........4.43..
      .......5433... .......5433...`,
  },
  shard: {
    edge: 'b',
    grids: `
      ..I........... I.............
      .....IWWWI.... .....IIIWW....
      i..IIWWWWWWWI. ...IIIIWWWWWW.
      ..iiIIIIIIIWWW I.iiIIIIWWIIIW
      ...BiiiiiiiiB. ...BiiiiIiiiB.
      .....BBiBB.... .....BBiBB....
      .i............ ...I..........`,
  },
};

/** These are thrown, so they tumble end over end. */
const THROWN = `
  ...yo... ...98...
  ..y..o.. ...87...
  ..yYo7.. ..IWIi..
  .yYyoo7. ...Ii...
  .7OyyO6. ..IWIi..
  .7yWYy6. .IWIIii.
  .7YWWY6. IWIIIiiB
  .7yYYy6. IIIIiiiB
  .yYyoo7. .IiiiiB.
  ..7766.. ..iBBB..`;

const tumbling = (thing: Picture) => Picture.sheet([0, 1, 2, 3].map((turn) => inked(centred(turned(thing, turn), 16))));

export const projectiles = (): [string, Picture][] => [
  ...Object.entries(PROJECTILES).map(([name, { edge, grids }]): [string, Picture] => [
    name,
    Picture.sheet(cels(grids).map((frame) => centred(frame, 16).outlined(ink(edge)))),
  ]),
  ...named('lantern flask', THROWN).map(([name, thing]): [string, Picture] => [name, tumbling(thing)]),
];
