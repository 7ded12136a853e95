import { GameMode } from '../framework/game-mode.ts';
import type { Errands } from '../rules/autopilot/errands.ts';
import { ambienceHere } from '../rules/living/sky.ts';
import type { Sounds } from '../services/audio/audio.ts';
import type { RunSound } from '../services/audio/sound-ids.ts';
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
  sounds: Sounds<RunSound>;
  /** When there is one, it plays in the player's place. */
  autopilot?: Errands;
  /** When there is one, it is the run, and its recording plays in everybody's place. */
  watched?: WatchedRun;
}

/** How many times faster than life battles are shown. */
export function speedOf({ services }: Pick<Play, 'services'>): number {
  const { battleSpeed } = services.settings.values;
  return battleSpeed === 'instant' ? Infinity : battleSpeed;
}

/** A mode that is played alone, in which pausing stops time. */
export abstract class PlayMode extends GameMode {
  private timeFlows = true;
  private ambience: string | undefined | null = null;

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
      this.play.services.page.keepFocus();
      this.play.run.player.playMs += elapsedMs;
      this.play.scenes.map.rig.advance(elapsedMs);
      super.update(elapsedMs);
    }
    this.draw();
    this.followTheSky();
  }

  /** Brings the stage and the HUD up to date. */
  protected abstract draw(): void;

  private followTheSky(): void {
    const ambience = ambienceHere(this.play.run);
    if (ambience !== this.ambience) this.play.services.audio.playAmbience(ambience);
    this.ambience = ambience;
  }
}
