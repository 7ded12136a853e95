import { Picture } from '../../kit/picture.ts';
import { cel, cels, ink } from '../grid.ts';
import { along, line, turned, type Point } from '../shapes.ts';
import type { Gear } from './person.ts';

interface Haft {
  /** From the hand to the middle of the head, and from the hand to the butt. */
  reach: number;
  butt: number;
  /** One grid, or two that flicker. Its middle sits on the end of the shaft. */
  head: string;
  /** A head that hangs or is round stays as drawn; an edge turns with the shaft. */
  turns?: boolean;
  streak?: string;
}

/** Anything on a shaft. It slides through the hand rather than leave the frame. */
export function hafted({ reach, butt, head, turns, streak }: Haft): Gear {
  const heads = cels(head);
  return {
    use: 'swing',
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
      canvas.draw(tip, ...corner(end));
    },
  };
}

export const MACE = hafted({
  reach: 7,
  butt: 2,
  streak: '4',
  head: `
    ...4...
    .44532.
    .45432.
    4543321
    .33322.
    .22211.
    ...1...`,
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
  reach: 10,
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
  reach: 3,
  butt: 4,
  streak: '0',
  head: `
    .998.
    ..8.7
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
  .....98........ ....98......... ......98.......
  .....4.98...... ...4..98....... ......498......
  .....4..9...... ..4....98...... .....4..9......
  .....4..98..... ..4.....9...... .....4..98.....
  .....4...8..... .4......98..... ......4..8.....
  .....4...R..... .4.......R..4.. ......4..R.....
  .....4...r..... R500000000005W. .......4.r.....
  .....4...8..... .4.......8..4.. ......4..8.....
  .....4..87..... ..4.....87..... .....4..87.....
  .....4..8...... ..4.....8...... .....4..8......
  .....4.87...... ...4..87....... ......487......
  .....87........ ....87......... ......87.......`;

export const BOW: Gear = {
  use: 'shoot',
  draw(canvas, { hand, angle, phase }) {
    const shape = cel(BOWS, { rest: 0, 'wind-up': 1, blow: 2, recover: 0 }[phase]);
    const square = new Picture(19, 19).draw(shape, 0, 3);
    const quarters = phase === 'rest' ? 0 : (Math.round(angle / 90) + 3) % 4;
    canvas.draw(turned(square, quarters), hand[0] - 9 + (phase === 'rest' ? 2 : 0), hand[1] - 9);
  },
};

export const KITE_SHIELD = `
  455544433 .4554433. 444333322
  5RRRyRrr3 .5RRyRr3. 477877662
  5RRyYyrr2 .5RyYyr2. 378877661
  4RyYWYor2 .4RYWYr2. 366666661
  4RRyYorr2 .4RyYor2. 378877661
  4RRRorrr2 .4RRorr2. 378877661
  .4RRRrr2. .4RRrrr2. .3887761.
  .3RRrrr2. ..3Rrr2.. .2787661.
  ..3Rrr2.. ..3Rrq2.. ..27761..
  ...322... ...322... ...211...`;
