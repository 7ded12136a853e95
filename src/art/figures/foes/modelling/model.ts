import { Picture } from '../../../kit/picture.ts';
import { INKS } from '../../grid.ts';
import { cropped } from '../../shapes.ts';
import type { View } from '../../sheet.ts';
import type { Part, Puppet } from '../puppet.ts';
import { Pen } from './pen.ts';
import { POSES, type Pose } from './pose.ts';

/** A creature that is drawn afresh in each pose, by a pen that starts at its feet. */
export interface Model extends Pick<Puppet, 'size' | 'lunge' | 'slumps'>, Record<View, (pen: Pen, pose: Pose) => void> {
  remains: (pen: Pen) => void;
  /** The pen starts at the middle of the bottom edge. */
  portrait: (pen: Pen) => void;
}

const PORTRAIT_SIZE = 32;

export function puppetOf(model: Model): Puppet {
  const { size, lunge, slumps = false } = model;
  const drawn = (draw: (pen: Pen) => void) => {
    const picture = new Picture(size, size);
    draw(Pen.on(picture, [size / 2, size - 4]));
    return picture;
  };
  const whole = (view: View): Part[] => [
    {
      cels: POSES.map((pose) => drawn((pen) => model[view](pen, pose))),
      at: [-size / 2, 4 - size],
      track: POSES.map(({ column }) => `0,0,${column}`).join(' '),
    },
  ];
  const parts = { front: whole('front'), side: whole('side'), back: whole('back') };
  return { size, lunge, slumps, parts, remains: cropped(drawn(model.remains)) };
}

/** The portrait as a text grid, like those that are written out. */
export function portraitOf(model: Model): string {
  const picture = new Picture(PORTRAIT_SIZE, PORTRAIT_SIZE);
  model.portrait(Pen.on(picture, [PORTRAIT_SIZE / 2, PORTRAIT_SIZE]));
  const letters = new Map(Object.entries(INKS).map(([letter, colour]) => [colour, letter]));
  const span = Array.from({ length: PORTRAIT_SIZE }, (_, i) => i);
  return span.map((y) => span.map((x) => letters.get(picture.get(x, y)) ?? '.').join('')).join('\n');
}

export const eachOf = <T>(models: Record<string, Model>, make: (model: Model) => T): Record<string, T> =>
  Object.fromEntries(Object.entries(models).map(([id, model]) => [id, make(model)]));
