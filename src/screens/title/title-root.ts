import type { Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import type { Problem } from '../../tiled/problem.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals, TitleScreen } from '../../services/signals.ts';
import { backButton } from '../back-button.ts';
import { menuRoot } from '../menu-root.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { problemsView } from '../problems-view.ts';
import { SettingsScreen } from '../settings-screen.ts';
import { mainView } from './main-view.ts';
import { NewGameScreen } from './new-game-screen.ts';
import type { RecordingPicker } from './recording-picker.ts';

/** Switches between the title's screens, and has the camera drift to each one's shot. */
export class TitleRoot implements Disposable {
  readonly root: ScreenRoot;
  private readonly machine: StateMachine;

  constructor(
    readonly services: Services,
    readonly recordings: RecordingPicker,
    readonly driftTo: (shot: string) => void,
    first: TitleScreen,
  ) {
    this.root = menuRoot(services, services.page.screens);
    this.machine = machineFor<TitleRoot, FlowSignals>(this, services.signals)
      .in(Main)
      .on('open-new-game', NewGame)
      .on('open-settings', Settings)
      .on('open-credits', Credits)
      .anywhere()
      .on('back', Main)
      .on('escape', Main)
      .on('maps-dropped', ChooseMap)
      .on('recording-refused', Unwatchable)
      .start({ title: Main, 'new-game': NewGame, settings: Settings, credits: Credits }[first]);
  }

  dispose(): void {
    this.machine.dispose();
  }
}

abstract class TitleState<Payload = unknown> extends ScreenState<TitleRoot, Payload> {
  protected abstract readonly shot: string;

  override enter(payload: Payload): void {
    this.owner.driftTo(this.shot);
    super.enter(payload);
  }
}

class Main extends TitleState {
  protected readonly shot = 'main';

  protected createScreen(): Screen {
    const { catalogue, library, signals } = this.owner.services;
    const { say } = catalogue;
    return new Presenter(mainView, () => {
      const { title, logo, tagline } = library.content.game;
      const buttons = (['new-game', 'settings', 'credits'] as const).map((name) => ({
        label: say(`title.${name}`),
        press: () => signals.raise(`open-${name}`),
      }));
      const watch = { label: say('recording.watch'), press: () => this.owner.recordings.choose() };
      const menu = { label: say('title.menu'), buttons: [...buttons, watch] };
      return {
        title,
        tagline,
        logo: logo && library.urlOf(`public/${logo}`),
        menu,
        footnote: __BUILD__.preset === 'release' ? '' : say('title.drop-hint'),
      };
    });
  }
}

class NewGame extends TitleState {
  protected readonly shot = 'new-game';

  protected createScreen(): Screen {
    return new NewGameScreen(this.owner.services);
  }
}

class Settings extends TitleState {
  protected readonly shot = 'settings';

  protected createScreen(): Screen {
    return new SettingsScreen(this.owner.services);
  }
}

class Credits extends TitleState {
  protected readonly shot = 'credits';

  protected createScreen(): Screen {
    const { services } = this.owner;
    return new Presenter<PanelModel>(panelView, () => ({
      title: services.catalogue.say('title.credits'),
      look: 'credits',
      facts: services.library.content.game.credits.map(({ heading, text }) => [heading, text]),
      buttons: [backButton(services)],
    }));
  }
}

class ChooseMap extends TitleState<string[]> {
  protected readonly shot = 'new-game';

  protected createScreen(maps: string[]): Screen {
    const { services } = this.owner;
    const choices = maps.map((map) => ({
      label: map.slice(VISIT_FOLDER.length + 1),
      press: () => services.signals.raise('start-game', { start: { map } }),
    }));
    return new Presenter<PanelModel>(panelView, () => ({
      title: services.catalogue.say('title.choose-map'),
      look: 'menu',
      buttons: [...choices, backButton(services)],
    }));
  }
}

class Unwatchable extends TitleState<readonly Problem[]> {
  protected readonly shot = 'main';

  protected createScreen(problems: readonly Problem[]): Screen {
    const { services, recordings } = this.owner;
    const { say } = services.catalogue;
    return new Presenter(problemsView, () => ({
      title: say('recording.unwatchable'),
      problems,
      buttons: [{ label: say('recording.choose-another'), press: () => recordings.choose() }, backButton(services)],
    }));
  }
}
