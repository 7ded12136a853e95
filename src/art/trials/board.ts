import { tone } from '../kit/palette.ts';
import { boards, post } from '../scenery/standing/furniture.ts';
import { earth, gold, oak, stone, tones } from '../scenery/tools/colours.ts';
import type { Drawing } from '../scenery/tools/sketch.ts';

const red = tones('red');

/** What the slate shows in each frame, at twice this size. The off is a flame, which needs no translating. */
const SIGNS = [
  'dddddddd/.d....d./.d....d./..dxxd../...dd.../..d..d../.d.xx.d./.dxxxxd./dddddddd',
  '.uuuuu./uu...uu/.....uu/.....uu/..uuuu./.....uu/.....uu/uu...uu/.uuuuu.',
  '.yyyyy./yy...yy/.....yy/....yyy/..yyyy./.yyy.../yy...../yy...../yyyyyyy',
  '..zz../.zzz../zzzz../..zz../..zz../..zz../..zz../..zz../zzzzzz',
  '....k.../...kk.../..kkk..k/k.kkkkkk/kkkzkkkk/kkzzzkkk/kkzeezkk/.kzeezk./..kkkk..',
];

const doubled = (sign: string) =>
  sign
    .split('/')
    .flatMap((row) => Array<string>(2).fill(row.replaceAll(/./g, '$&$&')))
    .join('\n');

/** A slate under a little roof, with three signal lamps. Its frames: at rest, three, two, one and the off. */
export const board: Drawing = (sketch, frame) => {
  sketch.shadow(19, 3.5).part((piece) => post(post(piece, -13, 1, 46, 4), 13, 1, 46, 4));
  sketch.part((piece) => {
    piece.box(-17, -46, 34, 34, boards);
    piece.box(-14, -44, 28, 22, (x, y) =>
      x === 0 || y === 0 ? tone('ink', 0) : tone('midnight', frame === 4 ? 2 : 1),
    );
    piece.box(-14, -22, 28, 1, earth(4));
  });
  sketch.grid(doubled(SIGNS[frame] ?? ''), 0, -24);
  for (const lamp of [0, 1, 2]) {
    const glass = (u: number, v: number) => {
      const shine = u + v < -0.4 ? 1 : 0;
      if (frame === 4) return oak(4 + shine);
      return lamp < frame ? (shine ? gold(2) : red(3)) : stone(shine);
    };
    sketch.part((piece) => piece.oval(lamp * 9 - 9, -16.5, 3, 2.6, glass));
  }
  sketch.part((piece) => {
    for (let row = 0; row < 7; row++) {
      const half = 15 + row;
      piece.box(-half, -53 + row, half * 2, 1, (x) =>
        Math.floor((x - half + 42) / 6) % 2 ? stone(row > 4 ? 3 : 4) : red(row > 4 ? 1 : 2),
      );
    }
  });
};
