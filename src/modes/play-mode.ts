import { GameMode } from '../framework/game-mode.ts';
import type { Errands } from '../rules/autopilot/errands.ts';
import type { Services } from '../services/services.ts';
import type { Scenes } from '../stage/composites.ts';
import type { Run } from './run.ts';
import type { Saver } from './saving/saver.ts';
import type { WatchedRun } from './watch/watched-run.ts';

/** What a mode is given. */
export interface Play {
  services: Services;
  run: Run;
  scenes: Scenes;
  saver: Saver;
  /** When there is one, it plays in the player's place. */
  autopilot?: Errands;
  /** When there is one, it is the run, and its recording plays in everybody's place. */
  watched?: WatchedRun;
}

/** A mode that is played alone, in which pausing stops time. */
export abstract class PlayMode extends GameMode {
  private timeFlows = true;

  constructor(readonly play: Play) {
    super();
  }

  pause(): void {
    this.timeFlows = false;
    void this.play.saver.autosave();
  }

  resume(): void {
    this.timeFlows = true;
  }

  override update(elapsedMs: number): void {
    if (this.timeFlows) {
      this.play.run.player.playMs += elapsedMs;
      this.play.scenes.map.rig.advance(elapsedMs);
      super.update(elapsedMs);
    }
    this.draw();
  }

  /** Brings the stage and the HUD up to date. */
  protected abstract draw(): void;
}
