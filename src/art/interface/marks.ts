import { cel, cels, ink } from '../figures/grid.ts';
import { centred, cropped, inked } from '../figures/shapes.ts';
import { INK, withAlpha, type Colour } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';

const SIZE = 16;

/** Bluer than any ramp, because green ground shows through it. */
const SKY = withAlpha(0x3c8cffff, 0.55);

/** Sets a pale mark off from snow and ice. */
const RIM = withAlpha(INK, 0.4);

const blank = () => new Picture(SIZE, SIZE);
const veil = (letter: string, alpha: number) => withAlpha(ink(letter), alpha);
const sign = (grid: string) => inked(centred(cel(grid), SIZE));
const inset = (x: number, y: number) => Math.min(x, y, SIZE - 1 - x, SIZE - 1 - y);
const fromCorner = (x: number, y: number) => [Math.min(x, SIZE - 1 - x), Math.min(y, SIZE - 1 - y)] as const;

/** Each kind of tile has a pattern as well as a colour, so that they differ without colour vision. */
function tile(border: Colour, fill: (x: number, y: number) => Colour): Picture {
  return blank().paint((x, y) => {
    const [across, down] = fromCorner(x, y);
    if (inset(x, y) === 0 || across + down === 2) return RIM;
    return inset(x, y) === 1 ? border : fill(x, y);
  });
}

function cursor(gap: number): Picture {
  const bracket = cel('WWYy\nWy..\nY...\ny...');
  const corners = blank().paint((x, y) => {
    const [across, down] = fromCorner(x, y);
    return bracket.get(across - gap, down - gap);
  });
  return corners.outlined();
}

/** Rings lie on the ground, centred in the frame. */
const ACTIVE_RING = `
  ....yyyyyyyy....
  ..yyoo....ooyy..
  .yo..........oy.
  yo............oy
  Yy............yY
  YY............YY
  oYYy........yYYo
  .ooYYYWWWWYYYoo.
  ...oooooooooo...`;

const HERO_RING = `
  ....iiiiii....
  ..ii......ii..
  .i..........i.
  I............I
  I............I
  bI..........Ib
  .bII......IIb.
  ..bbIIIIIIbb..
  ....bbbbbb....`;

const FOE_RING = `
  ..R....RR....R..
  ..RRRRR..RRRRR..
  ...R........R...
  ..R..........R..
  OOR..........ROO
  qqR..........Rqq
  ...O........O...
  ..OOORRRRRROOO..
  ..Oqqq.OO.qqqO..
  ..q....qq....q..`;

const ALERT = `
  .55555555.
  5555RR5554
  5555RR5554
  5555RR5554
  5555Rr5554
  5555rr5554
  5555555554
  5555Rr5554
  5555rr5544
  .44555444.
  ...554....
  ...44.....`;

const TALK = `
  .555555555555.
  55555555555554
  55555555555554
  55115511551154
  55115511551154
  55555555555554
  55555555555544
  .444555444444.
  ....554.......
  ....44........`;

/** Open, and raised over what can be used. */
const HAND = `
  .....5.5....
  ...5.5.5....
  ...5.5.5.5..
  ...5.5.5.5..
  55.5555554..
  .555555554..
  ..55555544..
  ...555544...
  ...YYyyyo...`;

const DOWN_ARROW = `
  ...WYyo...
  ...YYyo...
  ...Yyyo...
  WYYYyyyyyo
  .Yyyyyyyo.
  ..Yyyyyo..
  ...yyyo...
  ....yo....`;

const PATH_END = `
  ..WWWW..
  .WI..IW.
  WI....IW
  W......W
  W......W
  II....II
  .ii..ii.
  ..iiii..`;

/** The corner of a tile where a hero may be placed. */
const PLACING = `
  ......
  .IIIi.
  .Ibbb.
  .Ib...
  .ib...
  ......`;

const BANG = `
  WWWY
  WWWY
  WWYY
  .YY.
  .Yy.
  ....
  .WY.
  .Yy.`;

const EXIT = `
  Yy........
  05WW%%WW%.
  09WW%%WW%.
  09%%WW%%5.
  09%%WW%%5.
  09WW%%55%.
  0955%%55%.
  09........
  09........
  98........`;

const RAISED = `
  ..W..
  .WY0.
  WY.00`;

const SHOVE = `
  .........W....
  .........WW...
  .........WWW..
  W.WW.WWWWWWWW.
  Y.YY.YYYYYYYYY
  y.yy.yyyyYYYy.
  .........YYy..
  .........Yy...
  .........y....`;

/** Will fall, the leader, the one to protect, and shock. */
const BADGES = `
  .W55554. ........ W555554443 ...WWY.
  W5555554 Y..WY..y 5bbbbbbbb3 ..WWY..
  5##55##4 YY.YY.yy 5bOObbRRb3 .WWY...
  5##55##4 YYYYyyyy 5bOWORRRb3 WWWWWYy
  55555443 YWYRRyyo 5bOORRRrb3 yyYWYy.
  .555443. Yyyrryyo .5bRRRrb3. ..WYy..
  .5#54#3. oooooo77 .4bbRrbb3. ..Yy...
  ........ ........ ..4bbbb3.. .Yy....
  ........ ........ ...4333... .y.....`;

/** The only hatch, and with no border, so that it can share a tile with any other mark. */
const threat = () => blank().paint((x, y) => [veil('O', 0.95), veil('q', 0.7)][(y - x + SIZE) % 8] ?? veil('R', 0.16));

function omen(): Picture {
  const hazard = blank().paint((x, y) => {
    if (inset(x, y) > 1) return veil('r', 0.85);
    return (x + y) % 8 < 4 ? ink('y') : INK;
  });
  return hazard.draw(sign(BANG));
}

function placing(): Picture {
  const corner = cel(PLACING);
  return blank().paint((x, y) => {
    const [across, down] = fromCorner(x, y);
    if (across === 7 && down === 7) return ink('I');
    return corner.get(across, down) || (inset(x, y) > 0 ? withAlpha(SKY, 0.35) : RIM);
  });
}

function exit(): Picture {
  const floor = tile(ink('Y'), () => veil('y', 0.3));
  return floor.draw(inked(blank().draw(cel(EXIT), 4, 3)));
}

export function marks(): Picture {
  const isPlus = (x: number, y: number) => Math.min(...fromCorner(x, y)) >= 5 && Math.max(...fromCorner(x, y)) === 7;
  return Picture.sheet([
    tile(veil('I', 0.85), () => SKY),
    tile(veil('O', 0.95), (x, y) => (inset(x, y) === 5 ? veil('O', 0.95) : veil('R', 0.5))),
    tile(ink('Y'), (x, y) => ((x + y) % 4 === 3 || (x - y) % 4 === 0 ? veil('O', 0.9) : veil('r', 0.78))),
    tile(veil('I', 0.9), (x, y) => (isPlus(x, y) ? veil('W', 0.9) : veil('l', 0.55))),
    cursor(1),
    cursor(2),
    sign('.WW.\nWWWI\nWWIi\n.ii.'),
    sign(PATH_END),
    blank().paint((x, y) => (x === SIZE - 1 || y === SIZE - 1 ? withAlpha(INK, 0.2) : undefined)),
    centred(cel(ACTIVE_RING), SIZE),
    centred(cel(HERO_RING), SIZE),
    centred(cel(FOE_RING), SIZE),
    inked(blank().draw(cel('W..\nWW.\nWWW\n554\n54.\n4..'), 12, 5)),
    sign(ALERT),
    sign(TALK),
    sign(DOWN_ARROW),
    threat(),
    omen(),
    placing(),
    exit(),
    inked(blank().draw(cel(RAISED), 1, 1)),
    sign(SHOVE),
    ...cels(BADGES).map((badge) => inked(centred(cropped(badge), SIZE))),
    sign(HAND),
  ]);
}
