import type { Controller } from '../../../framework/controller.ts';
import { machineFor, type StateMachine } from '../../../framework/state-machine.ts';
import { readySkills } from '../../../rules/combat/actions.ts';
import type { BattleCommand } from '../../../rules/combat/battle-commands.ts';
import type { Battle, Unit } from '../../../rules/combat/battle.ts';
import type { Point } from '../../../rules/vector.ts';
import type { Action } from '../../../services/input/actions.ts';
import type { FlowSignals } from '../../../services/signals.ts';
import type { BattleStage } from '../../../stage/battle/battle-stage.ts';
import type { Play } from '../../play-mode.ts';
import type { Deliberation } from './deliberation.ts';
import { Aiming, Choosing, Holding, Placing } from './pointing.ts';

/** What a player's controller needs of the mode that it serves. */
export interface Orders {
  /** Says whether they were taken, as far as can be known at once. */
  give(commands: readonly BattleCommand[]): boolean;
  /** Takes the actions that mean the same whoever's turn it is. */
  passOn(action: Action): void;
}

/** Commands a hero with a cursor, by any device. */
export class PlayerController implements Controller<Unit> {
  /** There is one only while a hero waits for orders. */
  deliberation: Deliberation | undefined;
  /** For what stands for a cell outside the field, such as a portrait on the timeline. */
  pointer: Record<'look' | 'press' | 'confirm', (cell: Point) => void> | undefined;
  /** Weighs the same cell afresh, for when someone else has changed the battle meanwhile. */
  reconsider: (() => void) | undefined;
  cursor: Point = { x: 0, y: 0 };
  /** The cell that a finger has pointed at, and would confirm by tapping again. */
  tapped: Point | undefined;
  private machine: StateMachine | undefined;
  private lastTurn = '';

  constructor(
    readonly play: Pick<Play, 'services' | 'scenes' | 'sounds'>,
    readonly battle: Battle,
    readonly stage: BattleStage,
    readonly orders: Orders,
  ) {}

  possess({ id, cell }: Unit): void {
    const { signals } = this.play.services;
    const { placing, time } = this.battle;
    const turn = placing ? 'placing' : `${id} ${time}`;
    if (turn !== this.lastTurn) this.play.sounds.play('turn');
    if (turn !== this.lastTurn || !placing) this.cursor = cell;
    this.lastTurn = turn;
    this.machine = machineFor<PlayerController, FlowSignals>(this, signals)
      .in(Placing)
      .on('pick-up', Holding)
      .in(Holding)
      .on('put-back', Placing)
      .in(Choosing)
      .on('aim', Aiming)
      .in(Aiming)
      .on('aim', Aiming)
      .on('stop-aiming', Choosing)
      .start(placing ? Placing : Choosing);
  }

  update(): void {}

  release(): void {
    this.machine?.dispose();
    this.deliberation = this.pointer = this.reconsider = undefined;
  }

  /** Choosing the skill that is being aimed puts it away. */
  choose(skill: string | undefined): void {
    const { signals, audio } = this.play.services;
    const isReady = skill !== undefined && !this.battle.placing && readySkills(this.battle).includes(skill);
    audio.play(isReady ? 'select' : 'refuse');
    if (isReady && skill === this.deliberation?.skill) signals.raise('stop-aiming');
    else if (isReady) signals.raise('aim', skill);
  }

  /** The flow waits until all are given, so that the machines move on once. */
  order(commands: readonly BattleCommand[]): void {
    const { services } = this.play;
    services.signals.hold(() => {
      if (commands.length === 0 || !this.orders.give(commands)) services.audio.play('refuse');
    });
  }
}
