import type { TemplateResult } from 'lit-html';
import { Scope, type Disposable } from '../../framework/scope.ts';
import type { Services } from '../../services/services.ts';
import type { SettingValues } from '../../services/settings.ts';
import type { Button } from '../parts/button.ts';
import type { Option } from './options-view.ts';

export interface PageModel {
  body: TemplateResult;
  /** What to do next, or what came of the last thing done. */
  note?: string;
  buttons?: Button[];
  /** It is waiting for a press, and its own buttons are the way out of that. */
  isBusy?: boolean;
}

export abstract class SettingsPage implements Disposable {
  protected readonly scope = new Scope();

  constructor(
    protected readonly services: Services,
    protected readonly redraw: () => void,
  ) {}

  abstract present(): PageModel;

  dispose(): void {
    this.scope.dispose();
  }

  protected change(changes: Partial<SettingValues>): void {
    this.services.settings.change(changes);
    this.redraw();
  }

  protected toggle(label: string, isOn: boolean, press: () => void): Option {
    return { label, isOn, text: this.services.catalogue.say(isOn ? 'settings.on' : 'settings.off'), press };
  }
}
