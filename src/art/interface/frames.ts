import { cel, ink } from '../figures/grid.ts';
import { Picture } from '../kit/picture.ts';

const SIZE = 24;

interface Frame {
  /** Letters from the outside in, along the top and left edges, then along the bottom and right. */
  lit: string;
  shaded: string;
  centre: string;
  /** The top left corner, mirrored to the others. `-` cuts a pixel away. */
  corner: string;
}

function nineSlice({ lit, shaded, centre, corner }: Frame): Picture {
  const cut = cel(corner.replace(/[^-\s]/g, '.').replaceAll('-', '#'));
  const ornament = cel(corner.replaceAll('-', '.'));
  return new Picture(SIZE, SIZE).paint((x, y) => {
    const [across, down] = [Math.min(x, SIZE - 1 - x), Math.min(y, SIZE - 1 - y)];
    if (cut.get(across, down)) return undefined;
    const isLit = down <= across ? y === down : x === across;
    return ornament.get(across, down) || ink((isLit ? lit : shaded)[Math.min(across, down)] ?? centre);
  });
}

const ROUNDED = `
  --#
  -#.
  #..`;

const FRAMES: Record<string, Frame> = {
  panel: {
    lit: '#y87#D',
    shaded: '#o67#',
    centre: 'd',
    corner: `
      -######.
      #YYyyyo#
      #Yooo76.
      #yoWy#..
      #yoyo#..
      #y7###..
      #o6...N.
      .#......`,
  },
  'panel-plain': { lit: '#2', shaded: '#N', centre: 'd', corner: '--#\n-#3\n#3.' },
  button: { lit: '#8N', shaded: '#7d', centre: 'D', corner: '--#.\n-#99\n#97.\n.9..' },
  'button-focus': { lit: '#Yo7', shaded: '#yoq', centre: '6', corner: '--#..\n-#WW.\n#WYy.\n.Wyo.\n.....' },
  'button-disabled': { lit: '#1', shaded: '#%', centre: 'd', corner: ROUNDED },
  field: { lit: '1##', shaded: '2N', centre: 'j', corner: '-.\n..' },
};

export const frames = (): [string, Picture][] =>
  Object.entries(FRAMES).map(([name, frame]) => [name, nineSlice(frame)]);
