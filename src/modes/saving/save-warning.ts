import { html, nothing } from 'lit-html';
import { ViewController, type View } from '../../framework/ui/view-controller.ts';
import { hudButton, type Button } from '../../screens/parts/button.ts';
import type { Trouble } from '../../services/saves/store-fault.ts';
import type { Services } from '../../services/services.ts';
import type { Saver } from './saver.ts';

type WarningModel = { text: string; buttons: Button[] } | undefined;

const warningView: View<WarningModel> = (model) =>
  html`${
    model
      ? html`<div class="save-warning">
          <p role="alert">${model.text}</p>
          ${model.buttons.map(hudButton)}
        </div>`
      : nothing
  }`;

/** Says that the game is not being saved. It takes no keys, so play goes on beneath it. */
export class SaveWarning extends ViewController<WarningModel> {
  protected readonly view = warningView;
  private told: Trouble | undefined;
  private isDismissed = false;

  constructor(
    private readonly services: Services,
    private readonly saver: Saver,
  ) {
    super();
  }

  update(): void {
    const { trouble, isOvertaken } = this.saver;
    // Until it is heard, since the pause menu listens only while it is closed.
    if (isOvertaken) this.services.signals.raise('overtaken');
    if (trouble === this.told) return;
    this.told = trouble;
    this.dismiss(false);
  }

  protected model(): WarningModel {
    const { told, saver } = this;
    const { say } = this.services.catalogue;
    if (told === undefined || told === 'direct' || this.isDismissed) return undefined;
    return {
      text: say(`saves.trouble.${told}`),
      buttons: [
        { label: say('saves.export'), press: () => saver.exportFile() },
        { label: say('problems.dismiss'), press: () => this.dismiss(true) },
      ],
    };
  }

  private dismiss(isDismissed: boolean): void {
    this.isDismissed = isDismissed;
    this.refresh();
  }
}
