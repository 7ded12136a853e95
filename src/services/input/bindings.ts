import { ACTION_SETS, ACTIONS, DIRECTIONS, type Action, type ActionSet } from './actions.ts';
import {
  CROSSES,
  ESCAPES,
  isBindable,
  PAD,
  stickControl,
  USUAL_CONTROLS,
  type Binding,
  type Control,
  type Scheme,
} from './controls.ts';

/** By action, and only those that the player has changed. It comes from storage, so it may hold anything. */
export type StoredBindings = Readonly<Record<string, unknown>>;

export type Slot = 0 | 1;

const SETS = ['play', 'battle', 'menu'] as const;

const setsOf = (action: Action): ActionSet[] => SETS.filter((set) => ACTION_SETS[set].includes(action));

/** What one scheme's controls mean. The fixed ones outrank whatever is bound, so that nobody can be locked out. */
export class Bindings {
  constructor(
    readonly scheme: Scheme,
    private readonly stored: StoredBindings = {},
  ) {}

  /** A slot that is damaged falls back alone. */
  of(action: Action): Binding {
    const stored = this.stored[action];
    const at = (slot: Slot) => {
      const control: unknown = Array.isArray(stored) ? stored[slot] : undefined;
      if (control === null || isBindable(this.scheme, control)) return control;
      return USUAL_CONTROLS[this.scheme][action]?.[slot] ?? null;
    };
    return [at(0), at(1)];
  }

  /** What to store once a slot has been filled or emptied. A control that is in the other slot moves. */
  with(action: Action, slot: Slot, control: Control | null): StoredBindings {
    const binding = this.of(action).map((old, index) => (index === slot ? control : old === control ? null : old));
    return { ...this.stored, [action]: binding };
  }

  actionFor(control: Control, set: ActionSet): Action | undefined {
    return this.fixedAction(control, set) ?? ACTION_SETS[set].find((action) => this.of(action).includes(control));
  }

  /** The controls that really do an action, the bound before the fixed. */
  controlsFor(action: Action): Control[] {
    const [set = 'play'] = setsOf(action);
    const fixed = [ESCAPES[this.scheme], ...(this.scheme === 'keys' ? ['Enter'] : [])];
    const controls = [...new Set([...this.of(action), ...fixed])].filter((control) => control !== null);
    return controls.filter((control) => this.actionFor(control, set) === action);
  }

  /** The other actions that one of an action's controls stands for at the same time. */
  rivalsOf(action: Action, control: Control): Action[] {
    const isRival = (other: Action) =>
      setsOf(action).some(
        (set) =>
          this.fixedAction(control, set) === other ||
          (ACTION_SETS[set].includes(other) && this.of(other).includes(control)),
      );
    return ACTIONS.filter((other) => other !== action && isRival(other));
  }

  private fixedAction(control: Control, set: ActionSet): Action | undefined {
    if (control === ESCAPES[this.scheme]) return 'pause';
    if (control === 'Enter' || control === 'NumpadEnter') return 'confirm';
    const way = DIRECTIONS.find(
      (it) => control === stickControl(it) || (set === 'menu' && control === CROSSES[this.scheme][it]),
    );
    if (way || set !== 'menu' || this.scheme !== 'pad') return way;
    // Many players swap these two, so it is one or the other that always confirms.
    const isSwapped = this.of('cancel').includes(PAD.a) && !this.of('confirm').includes(PAD.a);
    return control === (isSwapped ? PAD.b : PAD.a) ? 'confirm' : undefined;
  }
}
