import type { Facing } from '../../rules/facing.ts';

export type SkillAction = `skill-${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
export type ToolAction = 'threats' | 'inspect' | 'log' | 'face' | 'rewind' | 'flee' | 'auto' | 'speed';
export type Action =
  | Facing
  | ToolAction
  | 'confirm'
  | 'cancel'
  | 'end-turn'
  | 'next-target'
  | SkillAction
  | 'party'
  | 'bag'
  | 'journal'
  | 'map';

/** By `KeyboardEvent.code`, which is a key's place and not its letter, so WASD is a cross on every layout. */
type Bindings = Readonly<Partial<Record<string, Action>>>;

const COMMON: Bindings = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  KeyW: 'up',
  KeyS: 'down',
  KeyA: 'left',
  KeyD: 'right',
  Enter: 'confirm',
  NumpadEnter: 'confirm',
  Space: 'confirm',
  KeyE: 'confirm',
  KeyX: 'cancel',
  Backspace: 'cancel',
  KeyC: 'party',
  KeyB: 'bag',
  KeyI: 'bag',
  KeyJ: 'journal',
  KeyM: 'map',
};

const SKILLS = ([1, 2, 3, 4, 5, 6, 7, 8, 9] as const).flatMap((slot) =>
  [`Digit${slot}`, `Numpad${slot}`].map((code): [string, Action] => [code, `skill-${slot}`]),
);

export const ACTION_SETS = {
  menu: COMMON,
  play: COMMON,
  battle: {
    ...COMMON,
    ...Object.fromEntries(SKILLS),
    KeyF: 'end-turn',
    KeyQ: 'next-target',
    KeyT: 'threats',
    KeyI: 'inspect',
    KeyL: 'log',
    KeyR: 'face',
    KeyZ: 'rewind',
    KeyO: 'flee',
    KeyG: 'auto',
    KeyV: 'speed',
  } as Bindings,
};

/** The keys that still steer a menu while someone types in it. */
export const KEYS_WHILE_TYPING = ['ArrowUp', 'ArrowDown', 'Enter', 'NumpadEnter'];
