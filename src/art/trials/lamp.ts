import { balls } from '../scenery/standing/trees.ts';
import { gold, stone, tones } from '../scenery/tools/colours.ts';
import { flame } from '../scenery/tools/flame.ts';
import { boulders } from '../scenery/tools/rock.ts';
import type { Drawing } from '../scenery/tools/sketch.ts';

const red = tones('red');

const BOWL = `
zyyyyyyyyyyyxx
.dccccbbbbbaa.
..ccbbbbbaaa..
....yyyxxx....`;

/** A cresset on a striped pole. Its flame is large, so that lit and cold are told apart at a run and by day. */
export const lamp: Drawing = (sketch, frame) => {
  sketch.shadow(8, 3).part((piece) =>
    piece.box(-2, -20, 4, 20, (x, y) => {
      const shade = x === 3 ? 1 : 0;
      return Math.floor((x + y) / 4) % 2 ? stone(4 - shade) : red(2 - shade);
    }),
  );
  boulders(sketch, balls('-3,0,3.5 3,0,3.5'), stone, true);
  if (frame > 0) flame(sketch, 0, -22, 6, 17, frame - 1);
  else sketch.part((piece) => piece.grid('...21...\n.21.110.\n11210011', 0, -23));
  sketch.part((piece) => piece.grid(BOWL, 0, -19));
  if (frame > 0) sketch.box(-5, -23, 10, 1, gold(2));
};
