import type { Pausable } from '../../framework/game-mode.ts';
import type { Disposable } from '../../framework/scope.ts';
import { machineFor } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import { SettingsScreen } from '../../screens/settings-screen.ts';
import type { Services } from '../../services/services.ts';
import { ControlsScreen } from '../pause/controls-screen.ts';
import { holdPlay } from '../pause/hold-play.ts';
import type { Attempt } from './attempt.ts';
import { otherWayButton } from './trial-screens.ts';
import { nameOf } from './trial-words.ts';

interface Paused extends Pausable {
  readonly services: Services;
  readonly attempt: Attempt;
}

type Owner = Pick<Paused, 'services' | 'attempt'> & { root: ScreenRoot };

/** The machine that owns the Escape key during a trial. It yields that to the results. */
export function startTrialPause(mode: Paused): Disposable {
  const builder = machineFor(mode, mode.services.signals);
  for (const state of [Open, Yielding]) builder.in(state).on('restart-trial', Closed).on('tour-course', Closed);
  return builder
    .in(Closed)
    .on('escape', Open)
    .on('pause', Open)
    .on('show-results', Yielding)
    .in(Open)
    .on('resume', Closed)
    .start(Closed);
}

class Closed extends State<Paused> {}

class Yielding extends State<Paused> {}

class Open extends State<Paused> {
  override enter(): void {
    const { services, attempt } = this.owner;
    this.scope.defer(holdPlay(services, this.owner));
    const builder = machineFor({ services, attempt, root: menuRoot(services, services.page.menu) }, services.signals);
    for (const screen of [Controls, Settings]) builder.in(screen).on('escape', Menu).on('back', Menu);
    builder.in(Menu).on('open-controls', Controls).on('open-settings', Settings);
    this.scope.own(builder.on('escape', Resuming).on('back', Resuming).start(Menu));
  }
}

class Menu extends ScreenState<Owner> {
  protected createScreen(): Screen {
    const { services, attempt } = this.owner;
    const { catalogue, signals } = services;
    const { say } = catalogue;
    return new Presenter<PanelModel>(panelView, () => ({
      title: say('pause.title'),
      look: 'menu',
      paragraphs: [nameOf(catalogue, attempt)],
      buttons: [
        { label: say('pause.resume'), press: () => signals.raise('resume') },
        { label: say('trial.restart'), press: () => signals.raise('restart-trial') },
        otherWayButton(services, attempt),
        { label: say('pause.controls'), press: () => signals.raise('open-controls') },
        { label: say('title.settings'), press: () => signals.raise('open-settings') },
        { label: say('trial.quit'), press: () => signals.raise('show-title', 'trials') },
      ],
    }));
  }
}

class Controls extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new ControlsScreen(this.owner.services, 'trial');
  }
}

class Settings extends ScreenState<Owner> {
  protected createScreen(): Screen {
    return new SettingsScreen(this.owner.services);
  }
}

class Resuming extends State<Owner> {
  override enter(): void {
    this.owner.services.signals.raise('resume');
  }
}
