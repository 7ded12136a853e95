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

type PartName = 'body' | 'worn' | 'head' | 'main' | 'off';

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
  const clearOfHead: Point = view === 'side' ? [6, 0] : [9 - body.shoulder, 0];
  const within = ([x, y]: Point): Point => [x, Math.min(y, body.height - 5)];
  const hand = plus(plus(mainShoulder, within(pose.main)), carrying ? clearOfHead : STILL);
  const offHand = plus(offShoulder, within(pose.off));

  const held = blank();
  const angle = pose.angle ?? (gear?.carried ?? 0) + (view === 'side' && gear?.carried ? 6 : 0);
  gear?.draw(held, { hand, angle, phase: pose.phase ?? 'rest', view, flicker });
  const bare = arm(mainShoulder, hand, key);
  const main = held.draw(pose.phase ? bare.outlined(ink('x', key)) : bare);

  const off = arm(offShoulder, offHand, key);
  if (shield) {
    const board = cel(shield, VIEWS.indexOf(view));
    const sway = view === 'side' && pose.phase ? pose.off[0] : Math.round(pose.off[0] / 2);
    const at = plus(offShoulder, [sway - (view === 'side' ? 2 : 4), Math.max(-2, pose.off[1] - 4)]);
    off.draw(inked(blank().draw(view === 'front' ? board.mirrored() : board, ...at)));
  }
  const trail = pose.sweep && gear?.streak ? streak(blank(), neck, 15, pose.sweep, gear.streak) : blank();
  return { main, off, trail };
}

/** Back to front. The front view's arms are flipped, so that the gear stays in the right hand. */
function stacked(view: View, striking: boolean, shielded: boolean, parts: Record<PartName, Picture>): Picture[] {
  const orders: Record<View, PartName[]> = {
    front: shielded || striking ? ['body', 'worn', 'head', 'off', 'main'] : ['body', 'off', 'worn', 'head', 'main'],
    side: !striking
      ? ['main', 'body', 'worn', 'head', 'off']
      : shielded
        ? ['body', 'worn', 'head', 'main', 'off']
        : ['off', 'body', 'worn', 'head', 'main'],
    back: ['off', 'main', 'body', 'worn', 'head'],
  };
  const isArm = (name: PartName) => name === 'main' || name === 'off';
  return orders[view].map((name) => (view === 'front' && isArm(name) ? parts[name].mirrored() : parts[name]));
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

  const order = stacked(view, pose.phase !== undefined, person.shield !== undefined, {
    body: legs.draw(trunk),
    worn,
    head,
    main,
    off: view === 'side' && !person.shield ? off.outlined(ink('x', key)) : off,
  });
  const figure = order.reduce((canvas, part) => canvas.draw(part), blank());
  return (view === 'front' ? trail.mirrored() : trail).draw(inked(figure), ...(pose.step ?? STILL));
}

/** Toppling backwards, then lying face up with the gear dropped in front. */
function collapse(person: Person): Picture[] {
  const limp = frame({ ...person, gear: undefined, shield: undefined }, 'side', LIMP);
  const dropped = blank();
  const angle = person.gear?.use === 'shoot' ? 0 : 90;
  person.gear?.draw(dropped, { hand: [14, 16], angle, phase: 'recover', view: 'side', flicker: 0 });
  const gear = cropped(dropped);
  const withGear = (body: Picture) => body.draw(gear, SIZE - gear.width, SIZE - gear.height);
  const lying = cropped(turned(limp, 3));
  const toppling = inked(shifted(tilted(limp, [SPINE, 17], -50), 0, 2));
  return [toppling, blank().draw(lying, Math.max(0, (SIZE - 2 - lying.width) >> 1), GROUND + 2 - lying.height)].map(
    withGear,
  );
}

export function personSheet(person: Person): Picture {
  return figureSheet((view) => {
    const poses = [...STROLL[view], ...STRIKE[person.gear?.use ?? 'swing'][view], FLINCH[view], SAG, KNEEL];
    return [...poses.map((pose, column) => frame(person, view, pose, column % 2)), ...collapse(person)];
  });
}
