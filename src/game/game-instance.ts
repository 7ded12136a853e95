import { OnDemand } from '../framework/on-demand.ts';
import { machineFor, type StateMachine } from '../framework/state-machine.ts';
import { LoadingCurtain } from '../screens/loading-curtain.ts';
import { ProblemsOverlay } from '../screens/problems-overlay.ts';
import { fetchCode } from '../services/files/fetch-code.ts';
import type { Services } from '../services/services.ts';
import type { FlowSignals } from '../services/signals.ts';
import { whenIdle } from '../services/when-idle.ts';
import type { Display } from '../stage/display.ts';
import { Director } from './director.ts';
import type { Host } from './host.ts';
import type { Launch } from './launch.ts';
import { Crashed } from './states/crashed.ts';
import { deferred } from './states/deferred.ts';
import { Ending } from './states/ending.ts';
import { Init } from './states/init.ts';
import { Intro } from './states/intro.ts';
import { Loader } from './states/loader.ts';
import { Preview } from './states/preview.ts';
import { Title } from './states/title.ts';

/** After a stall, such as a hidden tab, time picks up where it stopped. */
const LONGEST_FRAME_MS = 250;

/** One for the page's life. Its machine is the outermost, and every other lives within one of its states. */
export class GameInstance implements Host {
  readonly curtain: LoadingCurtain;
  readonly problems: ProblemsOverlay;
  readonly director: Director;
  readonly playCode = new OnDemand(async () => {
    const [code] = await Promise.all([
      fetchCode(import('./states/play-states.ts')),
      this.services.library.readTheRest(),
    ]);
    return code;
  });
  launch: Launch = {};
  onStage: Host['onStage'] = {};

  constructor(
    readonly services: Services,
    readonly display: Display,
  ) {
    this.curtain = new LoadingCurtain(services);
    this.problems = new ProblemsOverlay(services);
    this.director = new Director(services, this.curtain, this.problems, display);
  }

  start(): void {
    const { signals } = this.services;
    // An error with nothing thrown is a browser's remark about a script that is not ours.
    window.addEventListener(
      'error',
      ({ error }) => error !== null && error !== undefined && signals.raise('crash', error),
    );
    window.addEventListener('unhandledrejection', ({ reason }) => signals.raise('crash', reason));
    const machine = this.createMachine();
    this.display.onFrame((elapsedMs) => machine.update(Math.min(elapsedMs, LONGEST_FRAME_MS)));
  }

  fetchAhead(): void {
    // A failure is told when play is asked for, and fails again.
    whenIdle(() => void this.playCode.load().catch(() => {}));
  }

  private createMachine(): StateMachine {
    const Gameplay = deferred(this.playCode, (code) => code.Gameplay, 'Gameplay');
    const Trials = deferred(this.playCode, (code) => code.Trials, 'Trials');
    const Watching = deferred(this.playCode, (code) => code.Watching, 'Watching');
    const Lobby = deferred(this.playCode, (code) => code.Lobby, 'Lobby');
    const Room = deferred(this.playCode, (code) => code.Room, 'Room');
    const builder = machineFor<Host, FlowSignals>(this, this.services.signals);
    if (__BUILD__.scenes.preview) builder.in(Loader).on('show-preview', Preview);
    return builder
      .in(Init)
      .on('launched', Loader)
      .in(Loader)
      .on('reload', Loader)
      .on('show-intro', Intro)
      .on('show-title', Title)
      .on('start-game', Gameplay)
      .on('show-ending', Ending)
      .on('show-lobby', Lobby)
      .on('start-trial', Trials)
      .in(Intro)
      .on('escape', Title)
      .on('show-title', Title)
      .in(Title)
      .on('start-game', Gameplay)
      .on('start-trial', Trials)
      .on('watch', Watching)
      .on('show-lobby', Lobby)
      .in(Lobby)
      .on('enter-room', Room)
      .on('escape', Title)
      .on('back', Title)
      .in(Room)
      .on('show-lobby', Lobby)
      .in(Trials)
      .on('show-title', Title)
      .in(Watching)
      .on('watch', Watching)
      .on('show-title', Title)
      .in(Gameplay)
      .on('show-title', Title)
      .on('start-game', Gameplay)
      .on('show-ending', Ending)
      .in(Ending)
      .on('show-title', Title)
      .anywhere()
      .on('crash', Crashed)
      .start(Init);
  }
}
