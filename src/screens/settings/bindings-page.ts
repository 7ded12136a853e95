import type { Cleanup } from '../../framework/scope.ts';
import { ACTIONS, type Action } from '../../services/input/actions.ts';
import type { Bindings, Slot } from '../../services/input/bindings.ts';
import { ESCAPES, isBindable, type Control, type Scheme } from '../../services/input/controls.ts';
import { Prompts } from '../../services/input/prompts.ts';
import type { Services } from '../../services/services.ts';
import { bindingsView, type BindingRow, type BindingSlot } from './bindings-view.ts';
import { SettingsPage, type PageModel } from './settings-page.ts';

/** A slot that will take the next press. */
interface Waiting {
  action: Action;
  slot: Slot;
  stop: Cleanup;
}

/** Two slots for each action, of keys or of a gamepad's buttons. */
export class BindingsPage extends SettingsPage {
  private readonly prompts: Prompts;
  private waiting: Waiting | undefined;
  private remark: string | undefined;

  constructor(
    services: Services,
    redraw: () => void,
    private readonly scheme: Scheme,
  ) {
    super(services, redraw);
    this.prompts = new Prompts(services);
    this.scope.defer(() => this.waiting?.stop());
  }

  present(): PageModel {
    const { waiting, scheme } = this;
    const { say } = this.services.catalogue;
    const rows = ACTIONS.map((action) => this.rowOf(action));
    const body = bindingsView(say(`settings.page.${scheme}`), rows);
    if (waiting) {
      const buttons = [
        { label: say('bindings.clear'), press: () => this.bind(waiting, null) },
        { label: say('bindings.cancel'), press: () => this.stopWaiting() },
      ];
      return { body, note: this.remark ?? this.question(waiting), buttons, isBusy: true };
    }
    const count = rows.filter(({ conflict }) => conflict).length;
    const usual =
      count > 0
        ? say('bindings.conflicts', { count })
        : say(`bindings.fixed.${scheme}`, { escape: this.nameOf(ESCAPES[scheme]) });
    return { body, note: this.remark ?? usual, buttons: [{ label: say('bindings.reset'), press: () => this.reset() }] };
  }

  private get bindings(): Bindings {
    return this.services.input.bindings(this.scheme);
  }

  private nameOf(control: Control): string {
    return this.prompts.nameOfControl(this.scheme, control);
  }

  private rowOf(action: Action): BindingRow {
    const { bindings, prompts, waiting } = this;
    const { say } = this.services.catalogue;
    const name = prompts.nameOfAction(action);
    const conflicts: string[] = [];
    const slots = ([0, 1] as const).map((slot): BindingSlot => {
      const control = bindings.of(action)[slot];
      const text = control ? this.nameOf(control) : say('bindings.empty');
      const rivals = control ? bindings.rivalsOf(action, control).map((it) => prompts.nameOfAction(it)) : [];
      if (rivals.length > 0) conflicts.push(say('bindings.conflict', { control: text, actions: rivals.join(', ') }));
      const isWaiting = waiting?.action === action && waiting.slot === slot;
      return {
        label: say(`bindings.slot.${slot}`, { action: name, control: text }),
        text: isWaiting ? say('bindings.waiting') : text,
        look: isWaiting ? 'waiting' : rivals.length > 0 ? 'conflict' : control ? 'bound' : 'empty',
        press: () => this.wait(action, slot),
      };
    });
    return { name, conflict: conflicts.join('; '), slots };
  }

  private question({ action, slot }: Waiting): string {
    const { prompts } = this;
    const { say } = this.services.catalogue;
    const control = this.bindings.of(action)[slot];
    const escape = prompts.nameOfControl(prompts.scheme, ESCAPES[prompts.scheme]);
    const question = say(`bindings.ask.${this.scheme}`, { action: prompts.nameOfAction(action), escape });
    return control ? `${question} ${say('bindings.ask.clear', { control: this.nameOf(control) })}` : question;
  }

  private wait(action: Action, slot: Slot): void {
    this.waiting?.stop();
    const stop = this.services.input.capture((scheme, control) => this.hear(waiting, scheme, control));
    const waiting = { action, slot, stop };
    this.waiting = waiting;
    this.remark = undefined;
    this.redraw();
  }

  private hear(waiting: Waiting, scheme: Scheme, control: Control): void {
    const { audio, catalogue } = this.services;
    // Someone with only the other device in hand must not be left waiting.
    if (scheme !== this.scheme || control === ESCAPES[scheme]) return this.stopWaiting();
    if (isBindable(scheme, control)) {
      audio.play('confirm');
      return this.bind(waiting, this.bindings.of(waiting.action)[waiting.slot] === control ? null : control);
    }
    audio.play('refuse');
    this.remark = catalogue.say('bindings.reserved');
    this.redraw();
  }

  private bind({ action, slot }: Waiting, control: Control | null): void {
    this.services.settings.change({ [this.scheme]: this.bindings.with(action, slot, control) });
    this.stopWaiting();
  }

  private stopWaiting(): void {
    this.waiting?.stop();
    this.waiting = this.remark = undefined;
    this.redraw();
  }

  private reset(): void {
    this.services.settings.change({ [this.scheme]: undefined });
    this.remark = this.services.catalogue.say('bindings.was-reset');
    this.redraw();
  }
}
