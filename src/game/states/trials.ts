import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import { Attempt } from '../../modes/trial/attempt.ts';
import { TrialMode } from '../../modes/trial/trial-mode.ts';
import { readCourse } from '../../rules/trial/course.ts';
import type { FlowSignals, TrialStart } from '../../services/signals.ts';
import { PLAY, sceneFactories, type Scenes } from '../../stage/composites.ts';
import { sheetsOfCourse } from '../../stage/trial-stage.ts';
import type { Host } from '../host.ts';

interface Venue {
  openMode(): TrialMode;
}

class Loading extends State<Venue> {}

class Loaded extends State<Venue> {
  private readonly mode = this.scope.own(this.owner.openMode());

  override enter(): void {
    this.mode.start().update(0);
  }

  override update(elapsedMs: number): void {
    this.mode.update(elapsedMs);
  }
}

/** Loads a course and runs its mode, which begins afresh whenever the author saves an edit. */
export class Trials extends State<Host, TrialStart> {
  private machine: StateMachine | undefined;

  override enter({ course: id, reversed }: TrialStart): void {
    const host = this.owner;
    const { services, display, director, curtain } = host;
    const { catalogue, signals, library, records } = services;
    let scenes: Scenes | undefined;
    let attempt: Attempt | undefined;
    curtain.wayOut = { label: catalogue.say('trial.courses'), press: () => signals.raise('show-title', 'trials') };
    this.scope.defer(() => (curtain.wayOut = undefined));
    director.show<Scenes, keyof Scenes>({
      composite: PLAY,
      prepare: async ({ files, content, worlds }) => {
        const world = await worlds.load(id);
        return sceneFactories(display, { files, content, world, sheets: sheetsOfCourse(content, readCourse(world)) });
      },
      receive: (loaded) => (scenes = loaded),
    });
    const openMode = () => {
      if (!scenes) throw new Error('No course has been loaded.');
      attempt = new Attempt(records, readCourse(library.edition.worlds.get(id)), attempt?.trial.reversed ?? reversed);
      host.onStage = { scenes, attempt };
      return new TrialMode(services, scenes, attempt);
    };
    this.machine = this.scope.own(
      machineFor<Venue, FlowSignals>({ openMode }, signals).anywhere().on('composite-loaded', Loaded).start(Loading),
    );
  }

  override update(elapsedMs: number): void {
    this.machine?.update(elapsedMs);
  }
}
