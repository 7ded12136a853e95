import type { Disposable } from '../../framework/scope.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { ScreenState, type ScreenRoot } from '../../framework/ui/screen-root.ts';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { hasDelve } from '../../rules/dungeons/plan.ts';
import { coursesOf } from '../../rules/trial/course.ts';
import { buildLine } from '../../services/build-info.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals, TitleScreen } from '../../services/signals.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import type { Problem } from '../../tiled/problem.ts';
import { backButton } from '../back-button.ts';
import { creditsScreen } from '../credits-screen.ts';
import { menuRoot } from '../menu-root.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { problemsView } from '../problems-view.ts';
import { openLoadScreens } from '../saves/load-screens.ts';
import { SettingsScreen } from '../settings/settings-screen.ts';
import { CoursesScreen } from './courses-screen.ts';
import { abandonScreen, DelveScreen } from './delve-screen.ts';
import { seedOfDay } from './delve-seeds.ts';
import { mainView } from './main-view.ts';
import { NewGameScreen } from './new-game-screen.ts';
import type { RecordingPicker } from './recording-picker.ts';

/** Switches between the title's screens, and has the camera drift to each one's shot. */
export class TitleRoot implements Disposable {
  readonly root: ScreenRoot;
  /** What is in the Delve's field. */
  readonly typed: { seed: string };
  private readonly machine: StateMachine;

  constructor(
    readonly services: Services,
    readonly recordings: RecordingPicker,
    readonly driftTo: (shot: string) => void,
    first: TitleScreen,
    sharedSeed?: string,
  ) {
    this.typed = { seed: sharedSeed || seedOfDay() };
    this.root = menuRoot(services, services.page.screens);
    const builder = machineFor<TitleRoot, FlowSignals>(this, services.signals);
    for (const screen of [Main, NewGame, Courses, Delve, Settings, Credits, ChooseMap, Unwatchable]) {
      builder.in(screen).on('back', Main).on('escape', Main);
    }
    const opening = {
      title: Main,
      continue: Main,
      'new-game': NewGame,
      load: Saves,
      trials: Courses,
      delve: Delve,
      settings: Settings,
      credits: Credits,
    };
    this.machine = builder
      .in(Main)
      .on('open-new-game', NewGame)
      .on('open-trials', Courses)
      .on('open-delve', Delve)
      .on('open-settings', Settings)
      .on('open-credits', Credits)
      .in(Delve)
      .on('ask-to-abandon', ConfirmAbandon)
      .in(ConfirmAbandon)
      .on('back', Delve)
      .on('escape', Delve)
      .in(Saves)
      .on('close-saves', Main)
      .anywhere()
      .on('open-saves', Saves)
      .on('maps-dropped', ChooseMap)
      .on('recording-refused', Unwatchable)
      .start(opening[first]);
    if (first === 'continue') services.signals.raise('open-saves', 'newest');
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
    const { catalogue, library, signals, saves, offline } = this.owner.services;
    const { say, translate } = catalogue;
    const build = buildLine();
    return new Presenter(mainView, () => {
      const { title, logo, tagline } = library.content.game;
      const opener = (name: 'new-game' | 'delve' | 'trials' | 'settings' | 'credits') => ({
        label: say(`title.${name}`),
        press: () => signals.raise(`open-${name}`),
      });
      const resume = { label: say('continue'), press: () => signals.raise('open-saves', 'newest') };
      const online = { label: say('title.online'), press: () => signals.raise('show-lobby') };
      const load = { label: say('saves.load'), press: () => signals.raise('open-saves') };
      const buttons = [
        ...(saves.entries.length > 0 ? [resume] : []),
        opener('new-game'),
        load,
        ...(__BUILD__.scenes.delve && hasDelve(library.content) ? [opener('delve')] : []),
        ...(__BUILD__.scenes.trials && coursesOf(library.content).length > 0 ? [opener('trials')] : []),
        ...(__BUILD__.scenes.delve && hasDelve(library.content) ? [online] : []),
        opener('settings'),
        opener('credits'),
      ];
      const watch = { label: say('recording.watch'), press: () => this.owner.recordings.choose() };
      const menu = { label: say('title.menu'), buttons: [...buttons, watch] };
      return {
        title: translate(title),
        tagline: translate(tagline),
        logo: logo && library.urlOf(`public/${logo}`),
        menu,
        update: offline.hasUpdate
          ? {
              label: say('offline.update'),
              press: () => offline.update(),
              note: offline.isHeldUp ? say('offline.held-up') : undefined,
            }
          : undefined,
        footnote: __BUILD__.stage === 'production' ? '' : say('title.drop-hint'),
        build,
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

class Courses extends TitleState {
  protected readonly shot = 'new-game';

  protected createScreen(): Screen {
    return new CoursesScreen(this.owner.services);
  }
}

class Delve extends TitleState {
  protected readonly shot = 'new-game';

  protected createScreen(): Screen {
    return new DelveScreen(this.owner.services, this.owner.typed);
  }
}

class ConfirmAbandon extends TitleState<string> {
  protected override readonly forgetsFocus = true;
  protected readonly shot = 'new-game';

  protected createScreen(seed: string): Screen {
    return abandonScreen(this.owner.services, seed);
  }
}

/** These screens have a machine of their own, which takes Escape while they show. */
class Saves extends State<TitleRoot, FlowSignals['open-saves']> {
  override enter(wanted: FlowSignals['open-saves']): void {
    this.owner.driftTo('main');
    this.scope.own(openLoadScreens(this.owner, wanted));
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
    return creditsScreen(services, () => backButton(services));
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
