import type { GameMode } from '../framework/game-mode.ts';
import { State } from '../framework/state.ts';
import { CombatMode } from '../modes/combat/combat-mode.ts';
import { ExploreMode } from '../modes/explore/explore-mode.ts';
import type { Play } from '../modes/play-mode.ts';

/** A journey, as its states see it. */
export interface Traveller {
  readonly play: Play;
  loadMap(): void;
  /** Brings the rules up to date with the map that has loaded, and calls for a mode. */
  settle(): void;
}

export class Travelling extends State<Traveller> {
  override enter(): void {
    this.owner.loadMap();
  }
}

export class Arriving extends State<Traveller> {
  override enter(): void {
    this.owner.settle();
  }
}

abstract class InMode extends State<Traveller> {
  private mode: GameMode | undefined;

  override enter(): void {
    this.mode = this.scope.own(this.createMode(this.owner.play)).start();
  }

  override update(elapsedMs: number): void {
    this.mode?.update(elapsedMs);
  }

  protected abstract createMode(play: Play): GameMode;
}

export class Exploring extends InMode {
  protected createMode(play: Play): GameMode {
    return new ExploreMode(play);
  }
}

export class Fighting extends InMode {
  protected createMode(play: Play): GameMode {
    const { activity } = play.run.state;
    if (activity.kind !== 'fighting') throw new Error('There is no battle to fight.');
    return new CombatMode(play, activity);
  }
}
