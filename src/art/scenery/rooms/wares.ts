import { flame } from '../tools/flame.ts';
import type { Sketch } from '../tools/sketch.ts';
import { walnut, wax } from './ramps.ts';

/** Small things for tables and shelves, as text grids with a slash between rows. */
const WARES = {
  mug: 'eee./yyxd/yxxd/xxx.',
  tankard: 'eed./dcbc/dcbc/ccb.',
  greenBottle: '.3./.i./jih/kih/eed/ihh',
  redBottle: '.3./.t./uts/uts/tss',
  blueBottle: '.3./.n./onm/pnm/onm/nmm',
  flask: '.3../.V../VVUU/KVUT/.UT.',
  jug: 'oon../.nm.n/ponmn/eeed./nnmm.',
  jam: 'eeed/utts/uees/ttss',
  honey: '.22./zyyx/zyyx/yxxx',
  pickles: '3332/kjih/jkih/ijhh',
  crock: '.332./44332/43322/.221.',
  plate: '.eee./enned/eneed/eeedd/.ddd.',
  roast: '..uu3.e./.u3322e./e32221ed/.eeeedd.',
  stew: '.eeeed./euxjutd/.ddddc./..ccb..',
  loaf: '.4343./333332/322221',
  cheese: '...zzz/zzzzzy/yxyyyx/yyyxyx',
  apples: '.ut.j./uttkji/322221/.2111.',
  pie: '.4y4y./4yxy43/333322/.cccb.',
  fish: '.oppo..o/o#oonnon/.nnnm..m',
  eel: '.iih...ih./iy.hh.hg.h/....ggg...',
  papers: 'eeeee./ebbbed/eeeeed/ebbeed/.ddddd',
  ledger: 'eeeedeeee/ebbedebbe/eeeedeeee/ebbedebee/sssstssss',
  inkwell: '...e/..ee/..d./.d../ll../l#..',
  books: '.ttttt./.eeees./mmmmmm./eeeeem./.hhhhhh/.eeeeeh',
  scrolls: '.eeeeed/.dtdddc/zzzzzy./yyytyx.',
  lantern: '..x../.yxx./yyxxx/xzezx/xzzyx/xxxxx',
  coldLantern: '..b../.cbb./ccbba/bolla/bllla/bbaaa',
  oilCan: 'y.xx./.yyyx/.zyxx/.yxxx',
  tapers: 'e.z.e/e.z.e/e.z.e/ttttt/d.y.d',
  redCandle: '.#./uut/uts/uts/uts',
  blueCandle: '.#./pon/onn/onn/onn/onm',
  fatCandle: '.#../zzzy/ezyy/zzyx',
  gems: '.D..J./DCBJIH/222221',
  coins: 'zy.../yx.zy/yxzyx',
  dice: 'ee.../e#.e#/...ee',
  posy: 'J.z.V/.jJi./..h../.onm./.onm.',
  kettle: '..bb../.b..b./ycyyx./.zyyxx/.yxxx.',
  wool: '.ut../utts./ttss./.ss.t',
  mouse: '.c.c.../cdccc../J#cccb./..b.bJJ',
  pick: '.ddcc./d.32.b/..32../..32../..21..',
  helmet: '..z.../..e.../.3332./333221',
} as const;

export type Ware = keyof typeof WARES;

/** Something set down at x,y. */
export type Setting = readonly [ware: Ware, x: number, y: number];

export const sprite = (sketch: Sketch, rows: string, x = 0, y = 0): Sketch =>
  sketch.grid(rows.replaceAll('/', '\n'), x, y);

export const outlinedSprite = (sketch: Sketch, rows: string, x = 0, y = 0): Sketch =>
  sketch.part((piece) => sprite(piece, rows, x, y), walnut(0));

export function lay(sketch: Sketch, settings: readonly Setting[]): Sketch {
  for (const [ware, x, y] of settings) outlinedSprite(sketch, WARES[ware], x, y);
  return sketch;
}

/** Spreads wares evenly over a width. */
export const rowOf = (wares: readonly Ware[], width: number, y: number): Setting[] =>
  wares.map((ware, index) => [ware, Math.floor(((index + 0.5) / wares.length - 0.5) * width), y]);

export function candle(sketch: Sketch, x: number, y: number, frame: number, height = 5): Sketch {
  sketch.part((piece) => {
    sprite(
      piece.box(x - 1, y - height, 2, height, (i) => wax(3 - i)),
      'yyxx',
      x,
      y + 1,
    );
  }, walnut(0));
  flame(sketch, x, y - height - 1, 2, 5, (frame + Math.abs(x)) % 4);
  return sketch;
}

/** Three wisps that rise from x,y. */
export function steam(sketch: Sketch, x: number, y: number, frame: number): void {
  for (const wisp of [-1, 0, 1]) {
    const rise = ((frame + wisp * 2 + 5) % 4) * 2;
    sprite(sketch, rise > 3 ? 'd./.d' : '.e/e./.e', x + wisp * 4, y - rise);
  }
}
