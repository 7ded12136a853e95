import { cel, ink, named } from '../figures/grid.ts';
import { inked, padded, radial, tinted } from '../figures/shapes.ts';
import { withAlpha } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';
import { SMALL_LANTERN } from './lantern.ts';

const WIDTH = 190;
const HEIGHT = 56;
const CAP_LINE = 26;

const LETTERS = `
  ########...... .......##....... #####.....###### ############## #############. ###########..... #############
  .######....... .......##....... .#####.....####. ############## .############. .############... .############
  ..####........ ......####...... ..####......##.. ##...####...## ..####.....##. ..####...#####.. ..####.....##
  ..####........ ......####...... ..#####.....##.. #....####....# ..####......#. ..####....####.. ..####......#
  ..####........ ......####...... ..#####.....##.. #....####....# ..####........ ..####....####.. ..####.......
  ..####........ .....######..... ..######....##.. .....####..... ..####........ ..####....####.. ..####.......
  ..####........ .....######..... ..##.####...##.. .....####..... ..####....#... ..####....####.. ..####....#..
  ..####........ .....#.####..... ..##.####...##.. .....####..... ..####...##... ..####...####... ..####...##..
  ..####........ ....##..####.... ..##..####..##.. .....####..... ..#########... ..##########.... ..#########..
  ..####........ ....##..####.... ..##..####..##.. .....####..... ..#########... ..########...... ..#########..
  ..####........ ....#...####.... ..##...####.##.. .....####..... ..####...##... ..####.####..... ..####...##..
  ..####........ ...##....####... ..##...####.##.. .....####..... ..####....#... ..####..####.... ..####....#..
  ..####........ ...##########... ..##....######.. .....####..... ..####........ ..####..####.... ..####.......
  ..####........ ...##########... ..##....######.. .....####..... ..####........ ..####...####... ..####.......
  ..####.......# ..##......####.. ..##.....#####.. .....####..... ..####.......# ..####...####... ..####.......
  ..####.......# ..##......####.. ..##.....#####.. .....####..... ..####.......# ..####....####.. ..####.......
  ..####.....### ..##......####.. ..##......####.. .....####..... ..####.....### ..####....####.. ..####.......
  .############. .####....######. .####......###.. ....######.... .############. .######....####. .######......
  #############. ######..######## ######......##.. ...########... #############. ########....#### ########.....`;

const INITIAL = `
  ###########.......
  .#########........
${'  ...#####..........\n'.repeat(21)}  ...#####.........#
  ...#####.........#
  ...#####........##
  ...#####......####
  ..###############.
  .################.
  #################.`;

/** Wrought brass, running right from the lantern; mirrored for the left. */
const SCROLL = `
  ......yyyy..................................................
  ....yy....yo................................................
  ...y...yo...o...............yyo.............................
  ...y..y..o..o..............y...o............................
  ...o..o....o......yyyyy....y.o.o.......................Y....
  y...o..oooo...yyyy.....ooo..o..o......................YWy...
  oy...oo...yyyy............ooooo.yyyyyyyyyyooooooooo.oyYYyo..
  .ooo...oooo............................................o....`;

function word(): Picture {
  const glyphs = new Map(named('L A N T E R F', LETTERS));
  const mask = new Picture(WIDTH, HEIGHT).draw(cel(INITIAL), 6, CAP_LINE - 11);
  let x = 25;
  for (const [i, letter] of 'ANTERNFALL'.split('').entries()) {
    const glyph = glyphs.get(letter);
    if (!glyph) throw new Error(`The logo has no letter "${letter}".`);
    mask.draw(glyph, x, CAP_LINE);
    // The A tucks under its neighbours.
    x += glyph.width + ([0, 1, 1, 1, 1, 1, -1, 1, 1][i] ?? 0);
  }
  return mask;
}

function gilded(mask: Picture): Picture {
  const face = new Picture(WIDTH, HEIGHT).paint((x, y) => {
    if (!mask.get(x, y)) return undefined;
    const depth = y - CAP_LINE + ((x + y) % 2) * 0.9;
    const band = depth < 6.5 ? 1 : depth < 13.5 ? 2 : 3;
    const bevel = !mask.get(x, y - 1) || !mask.get(x - 1, y) ? -1 : !mask.get(x + 1, y) || !mask.get(x, y + 1) ? 1 : 0;
    return ink('WYyoR'.charAt(band + bevel));
  });
  const side = tinted(mask, ink('q'));
  return new Picture(WIDTH, HEIGHT).draw(side, 1, 2).draw(side, 0, 2).draw(side, 0, 1).draw(face).outlined();
}

export function logo(): Picture {
  const middle = WIDTH / 2;
  const scroll = cel(SCROLL);
  const brass = new Picture(WIDTH, HEIGHT).draw(scroll, middle + 9, 13);
  brass.draw(scroll.mirrored(), middle - 9 - scroll.width, 13);
  brass.fill(20, 51, 68, 1, ink('o')).fill(102, 51, 68, 1, ink('o'));
  brass.draw(cel('....YY....\nyo.YWYy.oo\n....yo....'), middle - 5, 50);
  const halo = radial(new Picture(WIDTH, HEIGHT), [middle, 15], (distance) =>
    distance < 15 ? withAlpha(ink('y'), distance < 11 ? 0.32 : 0.14) : undefined,
  );
  return halo
    .draw(brass.outlined())
    .draw(inked(padded(cel(SMALL_LANTERN))), middle - 7, 3)
    .draw(gilded(word()));
}
