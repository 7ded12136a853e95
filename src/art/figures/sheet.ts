import { Picture } from '../kit/picture.ts';

/** In the order that a part's grids are written. The side view faces right. */
export const VIEWS = ['front', 'side', 'back'] as const;
export type View = (typeof VIEWS)[number];

const COLUMNS = 14;

/** Lays out rows for down, left, right and up from each view's frames: idle 2, walk 4, strike 3, flinch 1, fall 4. */
export function figureSheet(framesOf: (view: View) => Picture[]): Picture {
  const side = framesOf('side');
  const frames = [...framesOf('front'), ...side.map((frame) => frame.mirrored()), ...side, ...framesOf('back')];
  if (frames.length !== COLUMNS * 4) throw new Error(`A figure needs ${COLUMNS} frames for each view.`);
  return Picture.sheet(frames, COLUMNS);
}
