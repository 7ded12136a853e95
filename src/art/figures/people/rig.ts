import { Picture } from '../../kit/picture.ts';
import { cel, ink, type Key } from '../grid.ts';
import { cropped, inked, line, plus, shifted, tilted, turned, type Point } from '../shapes.ts';
import { figureSheet, VIEWS, type View } from '../sheet.ts';
import { streak } from '../streak.ts';
import { LEGS } from './bodies.ts';
import { BARE_HEAD } from './heads.ts';
import { keyOf, type Layer, type Person } from './person.ts';
import { FLINCH, KNEEL, LIMP, SAG, STRIKE, STROLL, type Pose } from './poses.ts';

const SIZE = 32;
const SPINE = 16;
const GROUND = 28;
const HEAD_HEIGHT = 10;
const STILL: Point = [0, 0];

const blank = () => new Picture(SIZE, SIZE);

function stack(layers: Layer[], view: View, key: Key, [x, y]: Point): Picture {
  const canvas = blank();
  for (const { grids, top } of layers) {
    const part = cel(grids, VIEWS.indexOf(view), key);
    canvas.draw(part, x - (part.width >> 1), y + top);
  }
  return canvas;
}

function arm(shoulder: Point, hand: Point, key: Key): Picture {
  const canvas = line(blank(), shoulder, hand, ink('c', key), 2);
  line(canvas, shoulder, hand, ink('K', key));
  return canvas.fill(...hand, 2, 2, ink('s', key)).fill(...hand, 2, 1, ink('S', key));
}

/** Both arms with what they hold, each as a picture of its own. */
function arms({ body, gear, shield }: Person, view: View, pose: Pose, neck: Point, key: Key, flicker: number) {
  const span = view === 'side' ? 1 : body.shoulder;
  const mainShoulder = plus(neck, [view === 'side' ? 0 : span - 2, 1]);
  const offShoulder = plus(neck, [-span, 1]);
  const carrying = gear !== undefined && pose.angle === undefined;
  const clearOfHead: Point = view === 'side' ? [7, -1] : [9 - body.shoulder, 0];
  const hand = plus(plus(mainShoulder, pose.main), carrying ? clearOfHead : STILL);
  const offHand = plus(offShoulder, pose.off);

  const held = blank();
  const angle = pose.angle ?? (view === 'side' ? 12 : 8);
  gear?.draw(held, { hand, angle, phase: pose.phase ?? 'rest', view, flicker });
  const main = inked(held).draw(arm(mainShoulder, hand, key));

  const off = arm(offShoulder, offHand, key);
  if (shield) {
    const board = cel(shield, VIEWS.indexOf(view));
    const at = plus(offShoulder, [Math.round(pose.off[0] / 2) - (view === 'side' ? 2 : 4), pose.off[1] - 4]);
    off.draw(inked(blank().draw(view === 'front' ? board.mirrored() : board, ...at)));
  }
  const trail = pose.sweep && gear?.streak ? streak(blank(), plus(neck, [1, 0]), 14, pose.sweep, gear.streak) : blank();
  return { main, off, trail };
}

function frame(person: Person, view: View, pose: Pose, flicker = 0): Picture {
  const key = keyOf(person.colours, pose.eyesShut);
  const neck = plus([SPINE, GROUND - person.body.height], pose.trunk ?? STILL);
  const crown = plus(plus(neck, [0, -HEAD_HEIGHT]), pose.head ?? STILL);
  const legs = stack([{ grids: LEGS[pose.legs], top: -6 }], view, key, [SPINE, GROUND]);
  const trunk = stack([{ grids: person.body.grids, top: 0 }], view, key, neck);
  const worn = stack(person.wears, view, key, neck);
  const head = stack([BARE_HEAD, ...person.head], view, key, crown);
  const { main, off, trail } = arms(person, view, pose, neck, key, flicker);

  const striking = pose.phase !== undefined;
  const order = {
    front: striking
      ? [legs, trunk, worn, head, off.mirrored(), inked(main.mirrored())]
      : [
          legs,
          trunk,
          main.mirrored(),
          ...(person.shield ? [worn, head, off.mirrored()] : [off.mirrored(), worn, head]),
        ],
    side: striking
      ? [off, legs, trunk, worn, head, inked(main)]
      : [main, legs, trunk, worn, head, off.outlined(person.shield ? 0 : ink('x', key))],
    back: [off, main, legs, trunk, worn, head],
  }[view];
  const figure = inked(order.reduce((canvas, part) => canvas.draw(part), blank()));
  return (view === 'front' ? trail.mirrored() : trail).draw(figure, ...(pose.step ?? STILL));
}

/** Toppling, then lying with the gear dropped alongside. */
function collapse(person: Person, view: View): Picture[] {
  const limp = frame({ ...person, gear: undefined, shield: undefined }, view === 'back' ? 'back' : 'front', LIMP);
  const dropped = blank();
  person.gear?.draw(dropped, { hand: [14, 25], angle: 90, phase: 'recover', view, flicker: 0 });
  const gear = person.gear?.use === 'shoot' ? turned(cropped(inked(dropped)), 1) : cropped(inked(dropped));
  const floor = () => blank().draw(gear, SIZE - 2 - gear.width, SIZE - gear.height);
  const lying = cropped(turned(limp, 3));
  const resting = blank().draw(lying, (SIZE - lying.width) >> 1, GROUND - 4 - (lying.height >> 1));
  return [floor().draw(inked(shifted(tilted(limp, [SPINE, 17], -50), 0, 3))), floor().draw(resting)];
}

export function personSheet(person: Person): Picture {
  return figureSheet((view) => {
    const poses = [...STROLL[view], ...STRIKE[person.gear?.use ?? 'swing'][view], FLINCH[view], SAG, KNEEL];
    return [...poses.map((pose, column) => frame(person, view, pose, column % 2)), ...collapse(person, view)];
  });
}
