import type { GameMode } from '../framework/game-mode.ts';
import { State } from '../framework/state.ts';
import { CombatMode } from '../modes/combat/combat-mode.ts';
import { ReckoningScreen } from '../modes/delve/reckoning-screen.ts';
import { ExploreMode } from '../modes/explore/explore-mode.ts';
import type { Play } from '../modes/play-mode.ts';
import type { FloorId } from '../rules/dungeons/floor-id.ts';
import { menuRoot } from '../screens/menu-root.ts';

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

/** The end of a run of the Delve, over the floor where it ended. */
export class Reckoning extends State<Traveller, FloorId> {
  override enter(floor: FloorId): void {
    const { play } = this.owner;
    const { page } = play.services;
    page.show('results');
    this.scope.defer(menuRoot(play.services, page.screens).show(Reckoning, new ReckoningScreen(play, floor)));
  }

  override update(elapsedMs: number): void {
    this.owner.play.scenes.map.rig.advance(elapsedMs);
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
