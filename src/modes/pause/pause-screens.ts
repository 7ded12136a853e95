import type { Pausable } from '../../framework/game-mode.ts';
import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { backButton } from '../../screens/back-button.ts';
import type { Button } from '../../screens/parts/button.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { openSatchel } from '../../screens/satchel/satchel.ts';
import { SettingsScreen } from '../../screens/settings/settings-screen.ts';
import { hasTitle } from '../../screens/title/has-title.ts';
import type { SatchelTab, Sheet } from '../../services/signals.ts';
import { exportFloorButton } from '../delve/export-floor-button.ts';
import { exportButton } from '../export-button.ts';
import type { Play } from '../play-mode.ts';
import { openSlotScreens } from '../saving/slot-screens.ts';
import { ControlsScreen, type ControlsList } from './controls-screen.ts';

/** What sets one mode's pause menu apart from another's. */
export interface PauseMenu {
  mode: Pausable;
  play: Play;
  /** Between Save and the others that every mode has. */
  entries: Button[];
  /** Screens of the mode's own, which pause it while they show. */
  sheets: Partial<Record<Sheet, () => Screen>>;
  controls: ControlsList;
}

type Owner = PauseMenu & { root: ScreenRoot };

export function openPauseScreens(owner: Owner): Disposable {
  const builder = machineFor(owner, owner.play.services.signals)
    .in(Menu)
    .on('open-satchel', Satchel)
    .on('open-slots', Saving)
    .on('open-recordings', Recordings)
    .on('open-controls', Controls)
    .on('open-settings', Settings)
    .on('ask-to-quit', ConfirmQuit)
    .on('escape', Closing)
    .on('back', Closing)
    .in(Satchel)
    .on('close-ledger', Menu)
    .in(Saving)
    .on('close-saves', Menu);
  for (const screen of [Controls, Settings, Recordings, ConfirmQuit])
    builder.in(screen).on('escape', Menu).on('back', Menu);
  return builder.start(Menu);
}

const panel = (model: PanelModel): Screen => new Presenter<PanelModel>(panelView, () => model);

class Menu extends ScreenState<Owner> {
  protected createScreen(): Screen {
    const { play } = this.owner;
    const { catalogue, signals, library } = play.services;
    const { floor } = play.run;
    const { say } = catalogue;
    return panel({
      title: say('pause.title'),
      look: 'menu',
      buttons: [
        { label: say('pause.resume'), press: () => signals.raise('resume') },
        // A run of the Delve saves itself, and has no slots to go back to.
        floor ? exportFloorButton(play, floor) : { label: say('pause.save'), press: () => signals.raise('open-slots') },
        ...this.owner.entries,
        { label: say('pause.party'), press: () => signals.raise('open-satchel', 'party') },
        { label: say('pause.controls'), press: () => signals.raise('open-controls') },
        { label: say('title.settings'), press: () => signals.raise('open-settings') },
        { label: say('pause.recordings'), press: () => signals.raise('open-recordings') },
        ...(hasTitle(library.content) ? [{ label: say('pause.quit'), press: () => signals.raise('ask-to-quit') }] : []),
      ],
    });
  }
}

class Satchel extends State<Owner, SatchelTab> {
  override enter(tab: SatchelTab): void {
    this.scope.own(openSatchel(this.owner.play.services, this.owner.play.run, tab));
  }
}

class Saving extends State<Owner> {
  override enter(): void {
    this.scope.own(openSlotScreens({ ...this.owner.play, root: this.owner.root }));
  }
}

class Recordings extends ScreenState<Owner> {
  protected createScreen(): Screen {
    const { play } = this.owner;
    const { say } = play.services.catalogue;
    const battle = play.run.state.activity.kind === 'fighting' ? [exportButton(play, 'battle')] : [];
    return panel({
      title: say('pause.recordings'),
      paragraphs: [say('pause.recordings.about')],
      buttons: [...battle, exportButton(play, 'run'), backButton(play.services)],
    });
  }
}

class Controls extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new ControlsScreen(this.owner.play.services, this.owner.controls);
  }
}

class Settings extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new SettingsScreen(this.owner.play.services);
  }
}

class ConfirmQuit extends ScreenState<Owner> {
  protected createScreen(): Screen {
    const { services, saver, run } = this.owner.play;
    const { catalogue, signals } = services;
    const { say } = catalogue;
    const kept = run.floor ? 'delve.quit-saved' : 'pause.quit-saved';
    const whenSaved = () => (saver.isOvertaken ? 'saves.overtaken.about' : kept);
    // The write that pausing began may yet fail.
    void saver.autosave().then(() => this.scope.signal.aborted || this.owner.root.refresh());
    return new Presenter<PanelModel>(panelView, () => ({
      title: say('pause.quit-question'),
      paragraphs: [say(saver.trouble ? 'pause.quit-warning' : whenSaved())],
      buttons: [
        { label: say('pause.stay'), press: () => signals.raise('back') },
        { label: say('pause.leave'), press: () => signals.raise('show-title') },
        ...(saver.trouble ? [{ label: say('saves.export'), press: () => saver.exportFile() }] : []),
      ],
    }));
  }
}

class Closing extends State<Owner> {
  override enter(): void {
    this.owner.play.services.signals.raise('resume');
  }
}
