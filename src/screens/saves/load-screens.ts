import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { focusedStop, focusStop } from '../../framework/ui/focus.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { SAVE_EXTENSION } from '../../rules/saves/save-file.ts';
import { FileChooser } from '../../services/files/file-chooser.ts';
import { soundCopyOf, type Entry } from '../../services/saves/entry.ts';
import { exportSave } from '../../services/saves/export-save.ts';
import type { Source } from '../../services/saves/saves.ts';
import { troubleOf, type Trouble } from '../../services/saves/store-fault.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { backButton } from '../back-button.ts';
import type { Button } from '../parts/button.ts';
import { ClosingSaves } from './closing-saves.ts';
import { cardOf, nameOf, rowOf } from './describe-save.ts';
import { SaveLoader } from './save-loader.ts';
import { cardView, listView, type CardModel } from './save-views.ts';

interface Owner {
  services: Services;
  root: ScreenRoot;
}

/** The screens behind Continue and Load. They raise `close-saves` when they are done. */
export function openLoadScreens(owner: Owner, wanted: FlowSignals['open-saves']): Disposable {
  const { signals } = owner.services;
  const builder = machineFor(owner, signals);
  builder.in(Listing).on('pick-save', Details).on('back', ClosingSaves).on('escape', ClosingSaves);
  builder.in(Details).on('ask-to-delete', ConfirmDelete);
  builder.in(ConfirmDelete).on('delete-save', Listing);
  builder.in(Opening).on('save-adapted', Adapted).on('save-refused', Refused);
  builder.anywhere().on('load-save', Opening).on('back', Listing).on('escape', Listing);
  const machine = builder.start(wanted ? Waiting : Listing);
  if (wanted) signals.raise('load-save', wanted);
  return machine;
}

class Waiting extends State<Owner> {}

class Listing extends ScreenState<Owner, Entry | undefined> {
  private trouble: Trouble | undefined;

  protected createScreen(doomed: Entry | undefined): Screen {
    const { services } = this.owner;
    const { saves, signals, catalogue } = services;
    const { say } = catalogue;
    const chooser = this.scope.own(new FileChooser(SAVE_EXTENSION, (file) => signals.raise('load-save', file)));
    const screen = new Presenter(listView, () => {
      const trouble = this.trouble ?? saves.trouble;
      const entries = saves.entries.filter((entry) => entry !== doomed);
      const none = entries.length === 0 ? { text: say('saves.none') } : undefined;
      return {
        title: say('saves.load-title'),
        rows: entries.map((entry) => ({
          ...rowOf(this.owner.services.catalogue, entry),
          press: () => signals.raise('pick-save', entry),
        })),
        note: trouble ? { text: say(`saves.trouble.${trouble}`), isTrouble: true } : none,
        buttons: [{ label: say('saves.import'), press: () => chooser.choose() }, backButton(services)],
      };
    });
    void this.bringUpToDate(screen, doomed);
    return screen;
  }

  private async bringUpToDate(screen: Screen, doomed: Entry | undefined): Promise<void> {
    const { saves } = this.owner.services;
    if (doomed) await saves.remove(doomed).catch((error: unknown) => (this.trouble = troubleOf(error)));
    await saves.refresh();
    if (this.scope.signal.aborted) return;
    screen.refresh();
    if (focusedStop(screen.element) < 0) focusStop(screen.element);
  }
}

class Opening extends State<Owner, FlowSignals['load-save']> {
  override enter(wanted: FlowSignals['load-save']): void {
    const loader = this.scope.own(new SaveLoader(this.owner.services));
    if (wanted === 'newest') void loader.loadNewest();
    else void (wanted instanceof File ? loader.loadFile(wanted) : loader.load(wanted));
  }
}

/** A screen about one save. */
abstract class Card<Payload> extends ScreenState<Owner, Payload> {
  protected override readonly forgetsFocus = true;
  protected readonly services = this.owner.services;
  protected readonly say = this.services.catalogue.say;

  protected createScreen(payload: Payload): Screen {
    return new Presenter(cardView, () => this.model(payload));
  }

  protected loadButton(source: Source | undefined, label: string): Button[] {
    return source ? [{ label, press: () => this.services.signals.raise('load-save', source) }] : [];
  }

  protected abstract model(payload: Payload): CardModel;
}

class Details extends Card<Entry> {
  protected model(entry: Entry): CardModel {
    const { services, say } = this;
    const { newest, fallback } = entry;
    const source = services.saves.sourceOf(entry);
    // A later release may want its own file, while a damaged one is of use to nobody.
    const { bytes } = newest.fault?.kind === 'newer' ? newest : (fallback ?? newest);
    return {
      title: nameOf(say, entry),
      fault: newest.fault?.describe(say),
      lead: fallback && say('saves.fallback'),
      card: cardOf(this.owner.services.catalogue, source?.copy),
      buttons: [
        ...this.loadButton(source, say(fallback ? 'saves.load-instead' : 'saves.load')),
        { label: say('saves.export'), press: () => exportSave(services.library.content.game.id, bytes) },
        { label: say('saves.delete'), press: () => services.signals.raise('ask-to-delete', entry) },
        backButton(services),
      ],
    };
  }
}

class ConfirmDelete extends Card<Entry> {
  protected model(entry: Entry): CardModel {
    const { services, say } = this;
    return {
      title: say('saves.delete-question'),
      paragraphs: [say('saves.delete-warning', { name: nameOf(say, entry) })],
      card: cardOf(this.owner.services.catalogue, soundCopyOf(entry)),
      buttons: [
        { label: say('saves.keep'), press: () => services.signals.raise('back') },
        { label: say('saves.delete'), press: () => services.signals.raise('delete-save', entry) },
      ],
    };
  }
}

class Refused extends Card<FlowSignals['save-refused']> {
  protected model({ file, cause, instead }: FlowSignals['save-refused']): CardModel {
    const { services, say } = this;
    return {
      title: say('saves.refused'),
      paragraphs: file === undefined ? [] : [file],
      fault: cause,
      lead: instead && say('saves.fallback'),
      card: cardOf(this.owner.services.catalogue, instead?.copy),
      buttons: [...this.loadButton(instead, say('saves.load-instead')), backButton(services)],
    };
  }
}

class Adapted extends Card<FlowSignals['save-adapted']> {
  protected model({ resumed, changes }: FlowSignals['save-adapted']): CardModel {
    const { services, say } = this;
    const play = () => services.signals.raise('start-game', { resumed });
    return {
      title: say('saves.adapted'),
      paragraphs: [say('saves.adapted.about')],
      lines: changes,
      buttons: [{ label: say('continue'), press: play, isDefault: true }, backButton(services)],
    };
  }
}
