import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { backButton } from '../../screens/back-button.ts';
import { ClosingSaves } from '../../screens/saves/closing-saves.ts';
import { cardOf, nameOf, rowOf } from '../../screens/saves/describe-save.ts';
import { cardView, listView, type ListModel } from '../../screens/saves/save-views.ts';
import { keyOfSlot, SLOTS, soundCopyOf } from '../../services/saves/entry.ts';
import { troubleOf } from '../../services/saves/store-fault.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import type { Saver } from './saver.ts';

interface Owner {
  services: Services;
  root: ScreenRoot;
  saver: Saver;
}

/** The screens behind Save. They raise `close-saves` when they are done. */
export function openSlotScreens(owner: Owner): Disposable {
  void owner.saver.takePicture();
  const builder = machineFor(owner, owner.services.signals);
  builder.in(Slots).on('ask-to-overwrite', ConfirmOverwrite).on('back', ClosingSaves).on('escape', ClosingSaves);
  return builder.in(ConfirmOverwrite).on('overwrite', Slots).on('back', Slots).on('escape', Slots).start(Slots);
}

class Slots extends ScreenState<Owner, FlowSignals['overwrite'] | undefined> {
  private outcome: ListModel['note'];
  private isBusy = false;

  protected createScreen(agreed: FlowSignals['overwrite'] | undefined): Screen {
    const { services, saver } = this.owner;
    const { say } = services.catalogue;
    void (agreed ? this.save(agreed.slot, agreed.entry.revision) : saver.autosave().then(() => this.list()));
    return new Presenter(listView, () => ({
      title: say('saves.save-title'),
      rows: saver.trouble === 'direct' ? [] : SLOTS.map((slot) => this.rowFor(slot)),
      note: this.outcome ?? {
        text: saver.trouble ? say(`saves.trouble.${saver.trouble}`) : say('saves.autosaving'),
        isTrouble: saver.trouble !== undefined,
      },
      buttons: [{ label: say('saves.export'), press: () => saver.exportFile() }, backButton(services)],
    }));
  }

  private rowFor(slot: number): ListModel['rows'][number] {
    const { saves, signals, catalogue } = this.owner.services;
    const { say } = catalogue;
    const entry = saves.entries.find(({ key }) => key === keyOfSlot(slot));
    if (!entry) {
      return { name: say('saves.slot', { slot }), about: say('saves.empty'), press: () => void this.save(slot, 0) };
    }
    const press = () => {
      if (entry.newest.fault?.kind !== 'newer') return signals.raise('ask-to-overwrite', { slot, entry });
      this.outcome = { text: say('saves.trouble.newer'), isTrouble: true };
      this.owner.root.refresh();
    };
    return { ...rowOf(this.owner.services.catalogue, entry), press };
  }

  private async save(slot: number, seen: number): Promise<void> {
    if (this.isBusy) return;
    const { say } = this.owner.services.catalogue;
    this.isBusy = true;
    this.outcome = { text: say('saves.saving') };
    this.owner.root.refresh();
    const trouble = await this.owner.saver.saveTo(slot, seen).catch(troubleOf);
    await this.list(
      trouble ? { text: say(`saves.trouble.${trouble}`), isTrouble: true } : { text: say('saves.saved', { slot }) },
    );
    this.isBusy = false;
  }

  private async list(outcome?: ListModel['note']): Promise<void> {
    await this.owner.services.saves.refresh();
    this.outcome = outcome ?? this.outcome;
    if (!this.scope.signal.aborted) this.owner.root.refresh();
  }
}

class ConfirmOverwrite extends ScreenState<Owner, FlowSignals['overwrite']> {
  protected override readonly forgetsFocus = true;

  protected createScreen(asked: FlowSignals['overwrite']): Screen {
    const { catalogue, signals } = this.owner.services;
    const { say } = catalogue;
    return new Presenter(cardView, () => ({
      title: say('saves.overwrite-question', { name: nameOf(say, asked.entry) }),
      card: cardOf(this.owner.services.catalogue, soundCopyOf(asked.entry)),
      buttons: [
        { label: say('saves.keep'), press: () => signals.raise('back') },
        { label: say('saves.overwrite'), press: () => signals.raise('overwrite', asked) },
      ],
    }));
  }
}
