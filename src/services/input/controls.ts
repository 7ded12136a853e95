import type { Facing } from '../../rules/facing.ts';
import { SKILL_SLOTS, type Action } from './actions.ts';

/** A family of controls, with bindings of its own. */
export type Scheme = 'keys' | 'pad';

/**
 * A key or a gamepad's button. A key goes by `KeyboardEvent.code`, which is its place and not its letter,
 * so that WASD is a cross on every layout.
 */
export type Control = string;

export type Binding = readonly [first: Control | null, second: Control | null];

export const padButton = (index: number): Control => `Button${index}`;

/** The standard mapping, by the marks on an Xbox pad. */
export const PAD = {
  a: 'Button0',
  b: 'Button1',
  x: 'Button2',
  y: 'Button3',
  lb: 'Button4',
  rb: 'Button5',
  lt: 'Button6',
  rt: 'Button7',
  view: 'Button8',
  start: 'Button9',
  ls: 'Button10',
  rs: 'Button11',
  up: 'Button12',
  down: 'Button13',
  left: 'Button14',
  right: 'Button15',
} as const;

/** The left stick, pushed far enough to count as a press. */
export const stickControl = (way: Facing): Control => `Stick-${way}`;

export const ESCAPES: Readonly<Record<Scheme, Control>> = { keys: 'Escape', pad: PAD.start };

export const CROSSES: Readonly<Record<Scheme, Record<Facing, Control>>> = {
  keys: { up: 'ArrowUp', left: 'ArrowLeft', down: 'ArrowDown', right: 'ArrowRight' },
  pad: PAD,
};

/** The keys that are named by what they do. All others are named by what they type. */
export const NAMED_KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Space',
  'Backspace',
  'Insert',
  'Delete',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'ShiftLeft',
  'ShiftRight',
] as const;

/** What the keys other than letters and digits type on a US keyboard. */
export const SIGN_KEYS: Readonly<Record<Control, string>> = {
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  IntlBackslash: '<',
  IntlRo: '\\',
  IntlYen: '¥',
  NumpadAdd: '+',
  NumpadSubtract: '-',
  NumpadMultiply: '*',
  NumpadDivide: '/',
  NumpadDecimal: '.',
};

/** Tab, the function keys and the keys of shortcuts stay the browser's, and the fixed controls stay fixed. */
export function isBindable(scheme: Scheme, control: unknown): control is Control {
  if (typeof control !== 'string') return false;
  if (scheme === 'pad') return /^Button[1-3]?\d$/.test(control) && control !== ESCAPES.pad;
  return (
    /^(Key[A-Z]|Digit\d|Numpad\d)$/.test(control) ||
    Object.hasOwn(SIGN_KEYS, control) ||
    NAMED_KEYS.some((it) => it === control)
  );
}

type Layout = Readonly<Partial<Record<Action, readonly Control[]>>>;

export const USUAL_CONTROLS: Readonly<Record<Scheme, Layout>> = {
  keys: {
    up: ['ArrowUp', 'KeyW'],
    left: ['ArrowLeft', 'KeyA'],
    down: ['ArrowDown', 'KeyS'],
    right: ['ArrowRight', 'KeyD'],
    confirm: ['KeyE', 'Space'],
    cancel: ['KeyX', 'Backspace'],
    pause: ['KeyP'],
    party: ['KeyC'],
    bag: ['KeyB', 'KeyI'],
    journal: ['KeyJ'],
    map: ['KeyM'],
    nearby: ['KeyN'],
    'previous-tab': ['PageUp'],
    'next-tab': ['PageDown'],
    'read-on': ['KeyQ'],
    'end-turn': ['KeyF'],
    'next-target': ['KeyQ'],
    'previous-skill': ['BracketLeft'],
    'next-skill': ['BracketRight'],
    tools: ['KeyK'],
    threats: ['KeyT'],
    inspect: ['KeyI'],
    log: ['KeyL'],
    face: ['KeyR'],
    rewind: ['KeyZ'],
    flee: ['KeyO'],
    auto: ['KeyG'],
    speed: ['KeyV'],
    ping: ['KeyN'],
    chat: ['KeyC'],
    ...Object.fromEntries(SKILL_SLOTS.map((action, index) => [action, [`Digit${index + 1}`, `Numpad${index + 1}`]])),
  },
  pad: {
    up: [PAD.up],
    left: [PAD.left],
    down: [PAD.down],
    right: [PAD.right],
    confirm: [PAD.a],
    cancel: [PAD.b],
    party: [PAD.x],
    bag: [PAD.y],
    journal: [PAD.lt],
    map: [PAD.view],
    nearby: [PAD.rt],
    'previous-tab': [PAD.lb],
    'next-tab': [PAD.rb],
    'read-on': [PAD.rt],
    'end-turn': [PAD.y],
    'next-target': [PAD.x],
    'previous-skill': [PAD.lb],
    'next-skill': [PAD.rb],
    tools: [PAD.view],
    threats: [PAD.lt],
    inspect: [PAD.rt],
  },
};
