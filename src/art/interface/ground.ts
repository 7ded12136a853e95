import { cel, cels, ink } from '../figures/grid.ts';
import { line, padded, radial, type Point } from '../figures/shapes.ts';
import { tone, withAlpha, type Colour } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';
import { times } from '../scenery/tools/noise.ts';
import { twinkle } from './strokes.ts';

const SIZE = 16;
const COLUMNS = 4;

const TALL_FLAME = `
  ..O... ....y. .y.... ......
  ..OO.. ...O.. ...... ..O...
  ..OO.. ...OO. ....O. ..O...
  .OOyO. ..OOO. ...OO. .OOO..
  .OyyO. .OOyO. O.OyO. .OyO.O
  OOyYOO .OyyOO OOOyOO OOyyOO
  OyYYyO OyyYyO OyyYyO OyYyyO
  OyYWyO OyYWyO OyWYyO OyWYyO
  RyYWyR RyWWyR RyWYyR RyWWyR
  .ROOR. .ROOR. .ROOR. .ROOR.`;

const LOW_FLAME = `
  ..O.. ..... ...y. .O...
  ..OO. ...O. ..... .OO..
  .OyO. ..OO. .O... .OyO.
  OOyOO .OyOO OOyO. OOyO.
  OyYyO OyYyO OyYyO OyYyO
  RyWyR RyYyR RyWyR RyYyR
  .ROR. .ROR. .ROR. .ROR.`;

/** The skin of colour on oil, which tells it from a shadow or from ash. */
const SHEENS = `
  ..VVPP.... ....PPVV.. .PPV...... ...VPPV...
  .VP..iil.. ..iiP...V. P...Vii... .iV....Vi.
  .P......y. .l........ .......ly. l.........
  .......... .y....M... ..M....... ......M...
  ....M..... .......... .......V.. .y........
  ......vV.. ...Vv..... ....vVV... ...vVV....`;

const PUDDLE = `
  ....BBBBB.......
  ..BBBBBBBBBBB...
  .BBBBBBBBBBBBBB.
  .BBBBBBBBBBBBBBB
  ..BBBBBBBBBBBBBB
  ..BBBBBBBBBBBBBB
  .BBBBBBBBBBBBBB.
  BBBBBBBBBBBBBB..
  BBBBBBBBBBBBBB..
  .BBBBBBBBBBBBBB.
  ...BBB..BBBBBBB.
  .........BBBB...`;

const CINDERS = `
  ...3...... ......32.. .32....... .....3....
  ..3432.... .3...3442. 3442...3.. ....3432..
  ......#... ..#....... ......#... .#........
  .#.....32. ...##..... ...#...... ..#....R..
  ..##..3442 .....#..R. ..#..343.. ......##..
  R......... .343...... .R..34422. .32.......
  ....32.... 34422..3.. .......... 3442...3..`;

/** Each crack stays inside its tile, so that any two variants meet. */
const CRACKS = `
  ............ ............ ........B... ............
  ...W........ .......W.... .......BW... ....W.......
  ..W..W...... ......W..... ......BW.... ...W........
  .W..W....... .....W..W... ...BBBBW.... ..W..W......
  W..W........ .......W.... ..BWWW.B.... ....W.......
  ..W......... ............ ........B... ...W........
  .........B.. .BB......... ............ ............
  ........BW.. .WWB........ ............ .........W..
  .....BBBW... ....BBB..... ...W........ ........W...
  ....BWWWB... ....BWWB.... ..W......W.. ..i....W....
  .........B.. ...BW....... .W......W... ....i.......
  ............ ............ ............ ............`;

const blank = () => new Picture(SIZE, SIZE);

/** A lobed patch that all but fills its tile, so that a row of them reads as one spill. */
function patch(variant: number, radius: number, colour: Colour): Picture {
  return radial(blank(), [8, 8], (distance, degrees) => {
    const angle = (degrees * Math.PI) / 180;
    const lobes = Math.sin(angle * 3 + variant * 1.9) * 0.55 + Math.sin(angle * 4 + variant * 4) * 0.3;
    const squat = Math.cos(angle * 2) * 0.6;
    return distance < radius + lobes - squat ? colour : undefined;
  });
}

/** A liquid lies in a hollow, so its far edge is dark and its near edge catches the light. */
function pooled(shape: Picture, far: Colour, near: Colour): Picture {
  return blank().paint((x, y) => {
    if (!shape.get(x, y)) return undefined;
    if (!shape.get(x, y + 1) || !shape.get(x + 1, y)) return near;
    return shape.get(x, y - 1) && shape.get(x - 1, y) ? shape.get(x, y) : far;
  });
}

/** The flames keep to the sides and the back, so that they show round a figure who stands in them. */
function fire(frame: number): Picture {
  const tongue = (grids: string, lag: number) => padded(cel(grids, (frame + lag) % COLUMNS)).outlined(ink('r'));
  return patch(1, 6.4, withAlpha(ink('q'), 0.6))
    .draw(tongue(TALL_FLAME, 0), 4, -1)
    .draw(tongue(TALL_FLAME, 2).mirrored(), 8, 3)
    .draw(tongue(LOW_FLAME, 1), 0, 4)
    .draw(tongue(LOW_FLAME, 3), 3, 7);
}

const oil = (sheen: Picture, variant: number) =>
  pooled(patch(variant, 7, ink('#')), ink('J'), ink('k')).draw(sheen, 3, 5);

function puddle(frame: number): Picture {
  const water = pooled(blank().draw(cel(PUDDLE), 0, 2), ink('b'), ink('i'));
  const drift = [0, 1, 2, 1][frame] ?? 0;
  const ripple = ([x, y]: Point, length: number, letter: string) => line(water, [x, y], [x + length, y], ink(letter));
  ripple([3 + drift, 5], 3, 'I');
  ripple([9 - drift, 8], 3, 'i');
  ripple([3 + drift, 10], 1, 'i');
  twinkle(water, [11, 6], [-1, 0, 1, 0][frame] ?? -1, 'W');
  return water;
}

function ice(cracks: Picture): Picture {
  const slab = blank().paint((x, y) => {
    if (x === SIZE - 1 || y === SIZE - 1) return ink('i');
    return x === 0 || y === 0 ? ink('W') : (x + y) % SIZE < 11 ? ink('I') : tone('crystal', 3);
  });
  return slab.draw(cracks, 2, 2);
}

const ash = (cinders: Picture, variant: number) =>
  patch(variant + 5, 7, withAlpha(ink('6'), 0.55))
    .draw(patch(variant + 2, 5.4, withAlpha(ink('%'), 0.85)))
    .draw(patch(variant, 3.8, withAlpha(ink('2'), 0.65)))
    .draw(cinders, 3, 4);

/** Rows of fire, oil, puddle, ice and ash. Fire and puddle are animated, and the rest are variants. */
export const ground = (): Picture =>
  Picture.sheet(
    [
      ...times(COLUMNS, fire),
      ...cels(SHEENS).map(oil),
      ...times(COLUMNS, puddle),
      ...cels(CRACKS).map(ice),
      ...cels(CINDERS).map(ash),
    ],
    COLUMNS,
  );
