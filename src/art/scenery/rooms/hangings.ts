import { earth, gold, oak, stone, water, type Tones } from '../tools/colours.ts';
import { hash, noise, times } from '../tools/noise.ts';
import type { Drawing, Sketch } from '../tools/sketch.ts';
import { framed } from './joinery.ts';
import { bottleGreen, brass, crimson, indigo, iron, plaster, thatch, walnut, wax } from './ramps.ts';
import { candle, lay, outlinedSprite, rowOf, sprite, type Ware } from './wares.ts';

// Each of these stands at the foot of a wall, which is 40 pixels high.

const rail = (sketch: Sketch, width: number, y: number) =>
  sketch.part((piece) => piece.box(-width / 2, y, width, 2, (_, j) => earth(3 - j)), walnut(0));

/** Lines of writing too small to read. */
const script = (ink: number) => (x: number, y: number) => (y % 3 === 0 && hash(x >> 1, y, 5) > 0.25 ? ink : undefined);

/** A rail with things hung from it, evenly and by their tops. */
export const hung =
  (width: number, things: readonly string[]): Drawing =>
  (sketch) => {
    rail(sketch, width, -34);
    things.forEach((rows, index) => {
      const x = Math.floor(((index + 0.5) / things.length - 0.5) * width);
      outlinedSprite(sketch, rows, x, rows.split('/').length - 32);
    });
  };

const HERB = '..3../..t../.jij./jijih/ijhih/j.i.h/..h..';
const ONIONS = '.3./ee./edd/.ee/eed/dd./.ed';
const HAM = '..3../..e../.ut../.utt./uutts/uttss/uttss/.sss.';
const PAN = '...1.../...1.../...1.../..uuu../.uyuut./uuuutts/uuuttts/.tttss./..sss..';
const LADLE = '.d./.d./.d./.d./.c./.c./dcb/ccb';
const EEL = '.4./x2./y21/x21/.x2/.x2/.x2/x21/x2./x2./x2./.x2/.x2/.21/.2./.1.';
const COAT = '...y.../..nnm../.nnymm./nnnmmml/nnnymml/nnnmmml/nnnymml/4nnmmm3/.nnmml./.nnmml./nnnmmml/nnmmmll/yyyyxxx';
const HAMMER = 'ddccb/dccbb/..3../..3../..2../..2../..2..';
const SAW = '322/3.2/322/ddc/dd./ddc/dd./dc./d../dc.';
const SIEVE = '..333../.3dbd2./3dbdbd2/3bdbdb2/3dbdbd2/.2dbd1./..211..';
const SNOWSHOE = '..3../.343./34.42/3.4.2/34.42/3ttt2/34.42/.342./.32../..2..';
const ROPE = '..44../.4333./43..32/43..32/43..32/43..32/.3322./..3.2./..3...';
const SOCK = 'eee./ttt./eee./ttt./tts./ttss/.sss';
const dipped = (light: string, dark: string) =>
  `.e./e.e/${`${light}.${light}/`.repeat(8)}${dark}.${dark}/${dark}.${dark}`;

export const larder = hung(30, [HERB, HAM, ONIONS, HERB]);
export const pans = hung(28, [PAN, LADLE, PAN]);
export const eels = hung(
  36,
  times(6, (index) => (index % 2 ? EEL : EEL.replace('.4./', '.4./.4./.4./'))),
);
export const tools = hung(28, [HAMMER, SIEVE, SAW]);
export const snowshoes = hung(28, [SNOWSHOE, SNOWSHOE, ROPE]);
export const socks = hung(26, [SOCK, SOCK.replaceAll('t', 'n').replaceAll('s', 'm'), SOCK]);
export const tapers = hung(
  42,
  ['zy', 'ed', 'ut', 'zy', 'on', 'ed', 'JI'].map(([light = '', dark = '']) => dipped(light, dark)),
);
export const coats = hung(30, [COAT, COAT, COAT]);

/** The wall is paler where a coat used to hang, and a lunch in a cloth waits below. */
export const emptyPeg: Drawing = (sketch) => {
  sprite(sketch, COAT.replaceAll(/[^./]/g, 'e'), 0, -18);
  outlinedSprite(outlinedSprite(rail(sketch, 14, -34), 'zy/yx', 0, -30), 'yxyxy', 0, -13);
  outlinedSprite(sketch, '.t..e../..te.../.etete./etetets/tetetes/.stsss.', 0, 3);
};

export const wallShelf =
  (upper: readonly Ware[], lower: readonly Ware[]): Drawing =>
  (sketch) =>
    lay(rail(rail(sketch, 28, -28), 28, -18), [...rowOf(upper, 26, -28), ...rowOf(lower, 26, -18)]);

export const sconce: Drawing = (sketch, frame) =>
  candle(outlinedSprite(sketch, '.yx./.yx./..x.', 0, -18), 0, -22, frame);

export const landscape: Drawing = (sketch) => {
  framed(sketch, 0, -18, 24, 16, brass).box(-10, -32, 20, 12, (x, y) => {
    if (y > 8 + Math.sin(x / 3)) return oak(4);
    return y > 3 + Math.abs((x % 7) - 3) ? oak(2) : y > 4 ? gold(0) : indigo(3);
  });
  for (const x of [-7, 0, 7]) sprite(sketch, 'y/z', x, -28);
};

export const portrait: Drawing = (sketch) => {
  framed(sketch, 0, -17, 14, 17, brass).box(-5, -32, 10, 13, crimson(1));
  sprite(sketch, '..mmmm../.mmyml../.d4444d./.d0440d./..4433../..eeed../.nneemm./nnnnmmml/nnnymmml', 0, -19);
};

export const slate: Drawing = (sketch) => {
  framed(sketch, 0, -12, 22, 22, earth)
    .box(-9, -32, 18, 18, iron(1))
    .box(-7, -30, 10, 14, script(plaster(2)));
  sketch.box(4, -30, 3, 14, (x, y) => (x !== 1 && y % 3 < 2 ? gold(1) : undefined));
};

export const honourRoll: Drawing = (sketch) => {
  framed(sketch, 0, -7, 30, 28, brass).box(-13, -33, 26, 24, walnut(1));
  for (const left of [-11, 1]) sketch.box(left, -28, 10, left < 0 ? 18 : 12, script(brass(3)));
  lay(sketch, [['lantern', 0, -31]]);
};

export const dartboard: Drawing = (sketch) =>
  sketch.part((piece) =>
    piece.oval(0, -25, 7, 7, (u, v) => {
      const [reach, odd] = [Math.hypot(u, v), Math.floor(Math.atan2(v, u) * 1.91 + 12) % 2];
      if (reach < 0.2 || reach > 0.78) return odd || reach < 0.2 ? crimson(4) : oak(3);
      return odd ? iron(1) : plaster(2);
    }),
  );

export const antlers: Drawing = (sketch) => {
  outlinedSprite(sketch, '3333332/3222221/3222221/3222221/.32221./..211..', 0, -19);
  const half = ['e..e....', 'e..e..e.', '.e.e..e.', '.eee.e..', '...eee..', '.....ed.', '......dd'];
  outlinedSprite(sketch, half.map((row) => `${row}.${row.split('').toReversed().join('')}`).join('/'), 0, -23);
};

export const banner: Drawing = (sketch) => {
  sketch.part((piece) =>
    piece.box(-6, -35, 13, 25, (x, y) => {
      const hem = 20 + Math.abs(x - 6) * 0.7 - y;
      if (hem < 0) return undefined;
      return hem < 1.2 || x % 12 === 0 ? brass(2) : indigo(x % 4 === 3 ? 2 : 3);
    }),
  );
  lay(rail(sketch, 18, -37), [['lantern', 0, -22]]);
};

export const lampPoles: Drawing = (sketch) => {
  rail(rail(sketch, 28, -24), 28, -10);
  for (const x of [-10, -3, 4]) {
    sketch.part((piece) => sprite(piece.box(x, -31, 1, 30, earth(4)), '.zy/z.x/y../y..', x + 1, -31), walnut(0));
  }
};

export const net: Drawing = (sketch) => {
  sketch.box(-18, -36, 37, 26, (x, y) => {
    const sag = 11 + Math.abs(Math.sin((x / 36) * Math.PI * 2)) * 12;
    return y < sag && ((x + y) % 4 === 0 || (x - y + 40) % 4 === 0 || y > sag - 1) ? thatch(y % 2 ? 2 : 3) : undefined;
  });
  outlinedSprite(outlinedSprite(sketch, '.DC./DECB/CCBB/.BB.', -9, -11), '.ut./uett/ttss/.ss.', 9, -11);
  lay(sketch, [['fish', 3, -25]]);
};

export const pelt =
  (fur: Tones): Drawing =>
  (sketch) =>
    sketch.part((piece) => {
      const hair = (u: number, v: number) => fur(1.2 + Math.abs(u) * 1.6 + noise(u * 5, v * 4) * 1.2);
      for (const [x, y] of [
        [-9, -33],
        [9, -33],
        [-9, -14],
        [9, -14],
      ] as const)
        piece.limb(
          [
            [0, -23, 5],
            [x, y, 1.5],
          ],
          fur(3),
        );
      piece.oval(0, -23, 7, 12, hair).box(-1, -12, 2, 4, fur(1));
    });

export const clock: Drawing = (sketch, frame) => {
  framed(sketch, 0, 2, 12, 30, walnut).box(-3, -19, 6, 15, walnut(0));
  sprite(sketch.box(0, -19, 1, 9, brass(1)), '.y./yzx/.x.', [-1, 0, 1, 0][frame], -7);
  sketch.part((piece) => piece.oval(0, -28, 7.5, 7.5, walnut(3)).oval(0, -28, 5, 5, wax(3)));
  sprite(sketch, '#../#../###', 1, -28);
};

export const chart: Drawing = (sketch) =>
  sketch.part(
    (piece) =>
      piece.box(-12, -34, 24, 18, (x, y) => {
        if (x % 23 === 0 || y % 17 === 0) return wax(1);
        if (Math.abs(y - 12 + x * 0.35 - Math.sin(x / 2) * 1.5) < 0.7 && x % 3) return crimson(4);
        const land = noise(x / 4, y / 4, 3);
        return land > 0.72 ? stone(2) : land < 0.2 ? water(3) : land < 0.3 ? bottleGreen(4) : wax(2);
      }),
    walnut(1),
  );
