import type { Catalogue, Say } from '../catalogue.ts';
import { DIRECTIONS, isSkillSlot, SKILL_SLOTS, type Action } from './actions.ts';
import { buttonName, keyName } from './control-names.ts';
import { CROSSES, type Control, type Scheme } from './controls.ts';
import type { Device, Input } from './input.ts';

/** Whoever has a mouse has keys beside it, and prompts that came and went between the two would only flicker. */
const SCHEMES: Readonly<Record<Device, Scheme>> = { keyboard: 'keys', mouse: 'keys', gamepad: 'pad', touch: 'keys' };

/** Words for the controls, as they are bound now and for the device that was used last. */
export class Prompts {
  private readonly say: Say;
  private readonly input: Pick<Input, 'device' | 'pad' | 'bindings' | 'letterOn'>;

  constructor({ catalogue, input }: { catalogue: Pick<Catalogue, 'say'>; input: Prompts['input'] }) {
    this.say = catalogue.say;
    this.input = input;
  }

  get scheme(): Scheme {
    return SCHEMES[this.input.device];
  }

  nameOfControl(scheme: Scheme, control: Control): string {
    const { say, input } = this;
    return scheme === 'keys' ? keyName(say, control, input.letterOn(control)) : buttonName(say, control, input.pad);
  }

  nameOfAction(action: Action): string {
    const { say } = this;
    return isSkillSlot(action)
      ? say('action.skill', { slot: SKILL_SLOTS.indexOf(action) + 1 })
      : say(`action.${action}`);
  }

  /** Every control that does an action. */
  all(action: Action): string[] {
    const { scheme } = this;
    const controls = this.input.bindings(scheme).controlsFor(action);
    return controls.map((control) => this.nameOfControl(scheme, control));
  }

  /** The one to show on a button. */
  first(action: Action): string | undefined {
    return this.input.device === 'touch' ? undefined : this.all(action)[0];
  }

  /** Each way of steering, such as "the arrows" and "WASD". */
  steering(): string[] {
    const { say, scheme } = this;
    const controls = DIRECTIONS.map((way) => this.input.bindings(scheme).controlsFor(way));
    const crosses = [0, 1].map((slot) => controls.flatMap((list) => list[slot] ?? []));
    const names = crosses.map((cross) => {
      if (DIRECTIONS.every((way, index) => cross[index] === CROSSES[scheme][way])) return say(`prompt.cross.${scheme}`);
      const parts = cross.map((control) => this.nameOfControl(scheme, control));
      return parts.join(parts.every((part) => part.length === 1) ? '' : '/');
    });
    return [...(scheme === 'pad' ? [say('prompt.stick')] : []), ...names.filter(Boolean)];
  }

  /** "A, B or C". */
  either(names: readonly string[]): string {
    const last = names.at(-1) ?? this.say('prompt.unbound');
    return names.length > 1 ? this.say('prompt.either', { others: names.slice(0, -1).join(', '), last }) : last;
  }

  howToWalk(): string {
    const controls = this.steering();
    const device = controls.length > 0 || this.input.device === 'touch' ? this.input.device : 'mouse';
    return this.say(`explore.first-steps.${device}`, { controls: this.either(controls) });
  }

  howToCancel(): string {
    if (this.input.device === 'touch') return this.say('battle.hint.cancel.touch');
    const control = this.input.device === 'mouse' ? this.say('prompt.right-click') : this.first('cancel');
    return control ? this.say('battle.hint.cancel', { control }) : '';
  }
}
