import { CLEAR } from '../../kit/palette.ts';
import { Picture } from '../../kit/picture.ts';
import { cel, cels, ink, INKS, type Key } from '../grid.ts';
import { along, inked, line, turned, type Point } from '../shapes.ts';
import type { Gear } from './person.ts';

interface Haft {
  /** From the hand to the middle of the head, and from the hand to the butt. */
  reach: number;
  butt: number;
  /** One grid, or two that flicker. Its middle sits on the end of the shaft. */
  head: string;
  /** A head that hangs or is round stays as drawn; an edge turns with the shaft. */
  turns?: boolean;
  carried?: number;
  streak?: string;
}

/** Anything on a shaft. It slides through the hand rather than leave the frame. */
export function hafted({ reach, butt, head, turns, streak, carried = 8 }: Haft): Gear {
  const heads = cels(head);
  return {
    use: 'swing',
    carried,
    streak,
    draw(canvas, { hand, angle, flicker }) {
      const upright = heads[flicker % heads.length] ?? cel(head);
      const tip = turns ? turned(upright, (Math.round(angle / 90) + 4) % 4) : upright;
      const corner = ([x, y]: Point): Point => [x - (tip.width >> 1), y - (tip.height >> 1)];
      const fits = ([x, y]: Point) => x > 0 && y > 0 && x + tip.width < canvas.width && y + tip.height < canvas.height;
      let length = reach;
      while (length > 2 && !fits(corner(along(hand, angle, length)))) length--;
      const end = along(hand, angle, length);
      line(canvas, along(hand, angle, -butt), end, ink('8'));
      canvas.draw(inked(canvas.draw(tip, ...corner(end))));
    },
  };
}

export const MACE = hafted({
  reach: 8,
  butt: 2,
  carried: 24,
  streak: '4',
  head: `
    ..5..
    35543
    54432
    33321
    .yo7.`,
});

export const LANTERN_POLE = hafted({
  reach: 12,
  butt: 6,
  streak: 'y',
  head: `
    ...o... ...o...
    ..yyo.. ..yyo..
    .77766. .77766.
    .yYYYy. .yYWYy.
    .YYWYy. .YWWWY.
    .YWWWy. .YWWWY.
    .yYYYo. .yYWYy.
    .77766. .77766.
    ...o... ...o...`,
});

export const STORM_STAFF = hafted({
  reach: 9,
  carried: 20,
  butt: 6,
  streak: 'i',
  head: `
    ..I.. ..W..
    .IWi. .WWI.
    .IiB. .IIi.
    yiBbo yIiBo
    yobo7 yoBo7
    .yo7. .yo7.`,
});

export const AXE = hafted({
  reach: 7,
  butt: 3,
  turns: true,
  streak: '4',
  head: `
    ....8..45
    ...233345
    ...233445
    ....82345
    ....8..4.`,
});

export const STICK = hafted({
  reach: 2,
  butt: 6,
  carried: 0,
  streak: '0',
  head: `
    .998.
    .987.
    ..8..`,
});

export const TANKARD = hafted({
  reach: 2,
  butt: 0,
  head: `
    ..555.
    ..5554
    .89887
    ..3322
    ..9877`,
});

/** At rest, drawn, and just loosed; all shooting to the right, with the grip in the middle. */
const BOWS = `
  ......09....... .....09........ .......09......
  ......409...... ....4.09....... .......409.....
  ......4.9...... ...4...09...... ......4..9.....
  ......4.09..... ...4....9...... ......4..9.....
  ......4..9..... ..4.....09..... .......4.9.....
  ......4..R..... .4.......R..5.. .......4.R.....
  ......4..r..... R500000000005W. ........4r.....
  ......4..9..... .4.......9..5.. .......4.9.....
  ......4.98..... ..4.....98..... ......4..8.....
  ......4.8...... ...4...98...... ......4..8.....
  ......498...... ....4.98....... .......498.....
  ......98....... .....98........ .......98......`;

/** The string is too fine to outline. */
const STAVE_ONLY = { ...INKS, 4: CLEAR };

export const BOW: Gear = {
  use: 'shoot',
  carried: 0,
  draw(canvas, { hand, angle, phase }) {
    const index = { rest: 0, 'wind-up': 1, blow: 2, recover: 0 }[phase];
    const square = (key: Key) => new Picture(19, 19).draw(cel(BOWS, index, key), 0, 3);
    const quarters = phase === 'rest' ? 0 : (Math.round(angle / 90) + 3) % 4;
    const bow = inked(square(STAVE_ONLY)).draw(square(INKS));
    canvas.draw(turned(bow, quarters), hand[0] - (phase === 'rest' ? 7 : 9), hand[1] - 9);
  },
};

export const KITE_SHIELD = `
  455544433 45544433. 444333322
  5RRRyRrr3 5RRRyRr3. 477877662
  5RRyYyrr2 5RRyYyr2. 378877661
  4RyYWYor2 4RyYWYo2. 366666661
  4RRyYorr2 4RRyYor2. 378877661
  4RRRorrr2 4RRRorr2. 378877661
  .4RRRrr2. 4RRRrrr2. .3887761.
  .3RRrrr2. .3RRrr2.. .2787661.
  ..3Rrr2.. ..3Rr2... ..27761..
  ...322... ...32.... ...211...`;
