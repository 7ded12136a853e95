import type { Picture } from '../../kit/picture.ts';
import { INKS, ink, slots, type Key } from '../grid.ts';
import type { RampName } from '../../kit/palette.ts';
import type { Point } from '../shapes.ts';
import type { View } from '../sheet.ts';

/** Front, side and back grids, centred on the figure. `top` counts rows from the crown or from the neck. */
export interface Layer {
  top: number;
  grids: string;
}

export interface Body {
  /** Front, side and back, from the neck down. */
  grids: string;
  /** From the neck to the ground. */
  height: number;
  /** From the spine to the outside of an arm. */
  shoulder: number;
}

export type Phase = 'rest' | 'wind-up' | 'blow' | 'recover';

export interface Grip {
  hand: Point;
  angle: number;
  phase: Phase;
  view: View;
  /** 0 or 1, for things that flicker. */
  flicker: number;
}

export interface Gear {
  use: 'swing' | 'shoot';
  /** The letter of the streak that a blow leaves. */
  streak?: string;
  /** The angle at which it is carried. */
  carried: number;
  /** Draws it with its outline. */
  draw(canvas: Picture, grip: Grip): void;
}

/** A ramp and the step that the darkest slot takes. */
type Shade = readonly [RampName, number];

export interface Colours {
  /** Slots `z s S`. */
  skin: RampName;
  /** Slots `h H L`. */
  hair: Shade;
  /** Slots `x c C K`. */
  cloth: Shade;
  /** Slots `t T U`. */
  trim: Shade;
}

export interface Person {
  colours: Colours;
  body: Body;
  /** Drawn over the body, in order. */
  wears: Layer[];
  /** Drawn over the bare head, in order. */
  head: Layer[];
  gear?: Gear;
  /** Front, side and back grids, carried on the other arm. */
  shield?: string;
}

/** Beside the slots: `p` is trousers, `e` an eye, `E` the part of it that closes and `_` the lid when shut. */
export function keyOf({ skin, hair, cloth, trim }: Colours, eyesShut = false): Key {
  const skinSlots = slots('zsS', skin);
  return {
    ...INKS,
    ...skinSlots,
    ...slots('hHL', ...hair),
    ...slots('xcCK', ...cloth),
    ...slots('tTU', ...trim),
    p: ink('1'),
    e: ink('#'),
    E: eyesShut ? ink('S', skinSlots) : ink('#'),
    _: eyesShut ? ink('#') : ink('S', skinSlots),
  };
}
