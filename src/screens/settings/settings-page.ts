import type { TemplateResult } from 'lit-html';
import { Scope, type Disposable } from '../../framework/scope.ts';
import type { Services } from '../../services/services.ts';
import type { Button } from '../parts/button.ts';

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
}
