import { Picture } from '../../kit/picture.ts';
import { ink } from '../grid.ts';
import { inked, padded, shifted, type Point } from '../shapes.ts';
import { figureSheet, type View } from '../sheet.ts';

/**
 * What a part does in each of ten frames: idle 2, walk 4, strike 3, flinch 1.
 * A word is `right,down,cel`; numbers left out are 0.
 */
export type Track = string;

export interface Part {
  cels: Picture[];
  /** The first cel's top left corner, from the feet. */
  at: Point;
  track?: Track;
  /** Gives the part an outline of its own, to stand clear of those behind it. */
  edged?: boolean;
}

export interface Puppet {
  size: number;
  /** Back to front. */
  parts: Record<View, Part[]>;
  /** How far the whole creature leaps towards its target as it strikes. */
  lunge: number;
  remains: Picture;
  /** A creature of flesh lies down where one of gloam would burn away. */
  slumps?: boolean;
}

const FLINCH = 9;
const FORWARD: Record<View, Point> = { front: [0, 1], side: [1, 0], back: [0, -1] };

function posed({ size, parts, lunge }: Puppet, view: View, column: number): Picture {
  const leap = [0, 0, 0, 0, 0, 0, -1, lunge, lunge >> 1, -1][column] ?? 0;
  const [originX, originY] = [size / 2 + FORWARD[view][0] * leap, size - 4 + FORWARD[view][1] * leap];
  const canvas = new Picture(size, size);
  for (const { cels, at, track = '', edged } of parts[view]) {
    const [right = 0, down = 0, index = 0] = (track.split(' ')[column] ?? '0').split(',').map(Number);
    const art = cels[index];
    if (!art) throw new Error(`The track "${track}" asks for cel ${index}, but the part has ${cels.length}.`);
    canvas.draw(edged ? inked(padded(art)) : padded(art), originX + at[0] + right - 1, originY + at[1] + down - 1);
  }
  return inked(canvas);
}

function squashed(whole: Picture, scale: number): Picture {
  const ground = whole.height - 4;
  return new Picture(whole.width, whole.height).paint((x, y) =>
    whole.get(x, y >= ground ? y : Math.round(ground - (ground - y) / scale)),
  );
}

/** A gloam creature sinks and burns away from the top, in violet tongues. */
function unravelled(whole: Picture, progress: number): Picture {
  const ground = whole.height - 4;
  const sunk = squashed(whole, 1 - progress * 0.45);
  return new Picture(whole.width, whole.height).paint((x, y) => {
    const tongue = [0, 2, 3, 1, -1, 1, 4, 2, 0][x % 9] ?? 0;
    const above = ground * (0.3 + progress * 0.6) - tongue - y;
    if (above < 0) return sunk.get(x, y);
    if (above < 2) return sunk.get(x, y) && ink(above < 1 ? 'V' : 'P');
    const isMote = above < 11 && x % 2 === 0 && (y + x * x * 3 + (x >> 2)) % 9 < 2 && whole.get(x, y + 3);
    return isMote ? ink(y % 2 ? 'P' : 'V') : undefined;
  });
}

export function puppetSheet(puppet: Puppet): Picture {
  const { size, remains, slumps } = puppet;
  const left = () =>
    inked(new Picture(size, size).draw(remains, (size - remains.width) >> 1, size - 3 - remains.height));
  return figureSheet((view) => {
    const alive = Array.from({ length: FLINCH + 1 }, (_, column) => posed(puppet, view, column));
    const struck = posed(puppet, view, FLINCH);
    if (slumps)
      return [...alive, ...[0.8, 0.55].map((scale) => inked(squashed(struck, scale))), shifted(left(), 0, -1), left()];
    return [...alive, unravelled(struck, 0.25), unravelled(struck, 0.6), left().draw(unravelled(struck, 0.95)), left()];
  });
}

export const flipped = (cels: Picture[]): Picture[] => cels.map((art) => art.mirrored());
