import { State } from '../../framework/state.ts';
import { standing, unitNamed, type Battle } from '../../rules/combat/battle.ts';
import { standsOf } from '../../rules/combat/plans.ts';
import type { Point } from '../../rules/vector.ts';
import type { BattleShow } from '../combat/battle-show.ts';
import type { BattleTools } from '../combat/battle-tools.ts';
import type { PlayerController } from '../combat/player/player-controller.ts';
import type { Onlooker } from './onlooker.ts';
import type { Outing } from './outing.ts';

/** A shared battle, as its states see it. */
export interface Contest {
  readonly outing: Outing;
  /** With this player's hero as the active unit, whenever it could act. */
  readonly view: Battle;
  readonly show: BattleShow;
  readonly player: PlayerController;
  readonly onlooker: Onlooker;
  readonly tools: BattleTools;
  /** The authority is waiting for this player's orders, and none is on its way. */
  readonly isAwaited: boolean;
  readonly isDistracted: boolean;
  isAimingPing: boolean;
  ping(cell: Point): void;
}

export class Watching extends State<Contest> {
  override update(): void {
    const { isAwaited, isDistracted, show, outing } = this.owner;
    // The hero's keys would be taken from under a menu.
    if (isAwaited && !isDistracted && show.scripts.idle) outing.services.signals.raise('decide');
  }
}

/** It lasts through whatever the other heroes do meanwhile. */
export class Deciding extends State<Contest> {
  override enter(): void {
    const { view, show, player, onlooker, outing } = this.owner;
    const hero = unitNamed(view, outing.seat.you);
    show.stage.camera.reveal(...[...standing(view), ...standsOf(view), hero].map(({ cell }) => cell));
    onlooker.cursor = undefined;
    player.possess(hero);
  }

  override exit(): void {
    this.owner.player.release();
  }
}

export class AimingPing extends State<Contest> {
  override enter(): void {
    const { owner } = this;
    const { onlooker, tools, outing } = owner;
    const cancel = () => outing.services.signals.raise('hand-over');
    const choose = (cell: Point) => {
      owner.ping(cell);
      cancel();
    };
    onlooker.cursor = onlooker.cell;
    owner.isAimingPing = true;
    this.scope.defer(() => (owner.isAimingPing = false));
    this.scope.defer(onlooker.look({ choose, cancel, passOn: (action) => tools.act(action) }));
  }
}
