import { Picture } from '../kit/picture.ts';
import { brazier } from '../scenery/brazier.ts';
import { SHADOW } from '../scenery/tools/colours.ts';
import { times } from '../scenery/tools/noise.ts';
import { Sketch, type Drawing } from '../scenery/tools/sketch.ts';

const LANTERN = `
...yx...
..y..x..
...yx...
..zyyx..
zyyyxxx2
.x++++2.
.xb+++2.
.x++++2.
.x++++2.
.x+cb+2.
zyyyxxx2`;

const LIT_PANES = [
  'uzyu\nyzzy\nzeez\nzeez\nyzzy',
  'uyzu\nyzez\nzeez\nzeez\nyzzy',
  'uyyu\nyzzy\nyezy\nzeez\nuzzu',
  'yzyu\nzezy\nzeez\nzeez\nyzzy',
];

/** Rays beside the glass, so that a lit lantern differs in outline and not only in colour. */
const RAYS = [
  'z............z\n..............\nzy..........yz\n..............\ny............y',
  '.y..........y.\n..............\nz............z\n..............\n.z..........z.',
];

const TRAP = `
...e..ee..e...
.e.ddddddcc.e.
.ddc++++++ccb.
dc++++yx++++cb
dcbb+zyyx+bbcb
dc.e++xx++e.cb
.dde+e++e+ecb.
..ccddddccbb..`;

const lantern: Drawing = (sketch, frame) => {
  const panes = LIT_PANES[frame - 1];
  sketch.oval(1, 0.5, 6, 2.5, SHADOW).part((piece) => piece.grid(LANTERN, 0, 1));
  if (panes) sketch.grid(panes).grid(RAYS[frame % 2] ?? '', 0, -1);
};

const trap: Drawing = (sketch) => sketch.part((piece) => piece.grid(TRAP, 0, 2));

const drawn = (drawing: Drawing, count: number) =>
  times(count, (frame) => {
    const sketch = new Sketch(16, 24, 4);
    drawing(sketch, frame);
    return sketch.picture;
  });

export const props = (): Picture => Picture.sheet([...drawn(lantern, 5), ...drawn(brazier, 5), ...drawn(trap, 1)]);
