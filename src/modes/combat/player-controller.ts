import type { Controller } from '../../framework/controller.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import { State } from '../../framework/state.ts';
import type { BattleCommand } from '../../rules/combat/battle-commands.ts';
import { activeUnit, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { readySkills } from '../../rules/combat/plans.ts';
import { FACINGS, STEP } from '../../rules/facing.ts';
import { add, rectHolds, same, type Point } from '../../rules/vector.ts';
import type { Action } from '../../services/input/actions.ts';
import type { FlowSignals } from '../../services/signals.ts';
import type { BattleStage } from '../../stage/battle/battle-stage.ts';
import type { Play } from '../play-mode.ts';
import { deliberate, targetsFor, type Deliberation } from './deliberation.ts';
import { intentAt } from './intent.ts';
import { pickCell } from './pick-cell.ts';

/** Commands a hero with a cursor, by keys or by mouse. */
export class PlayerController implements Controller<Unit> {
  /** There is one only while a hero waits for orders. */
  deliberation: Deliberation | undefined;
  /** For what stands for a cell outside the field, such as a portrait on the timeline. */
  pointer: Record<'look' | 'press', (cell: Point) => void> | undefined;
  cursor: Point = { x: 0, y: 0 };
  private machine: StateMachine | undefined;

  constructor(
    readonly play: Play,
    readonly battle: Battle,
    readonly stage: BattleStage,
  ) {}

  possess({ cell }: Unit): void {
    const { signals, audio } = this.play.services;
    if (!this.battle.turn.moved && !this.battle.turn.acted) audio.play('turn');
    this.cursor = cell;
    this.machine = machineFor<PlayerController, FlowSignals>(this, signals)
      .in(Choosing)
      .on('aim', Aiming)
      .in(Aiming)
      .on('aim', Aiming)
      .on('stop-aiming', Choosing)
      .start(Choosing);
  }

  update(): void {}

  release(): void {
    this.machine?.dispose();
    this.deliberation = this.pointer = undefined;
  }

  /** Choosing the skill that is being aimed puts it away. */
  choose(skill: string | undefined): void {
    const { signals, audio } = this.play.services;
    const isReady = skill !== undefined && readySkills(this.battle).includes(skill);
    audio.play(isReady ? 'select' : 'refuse');
    if (isReady && skill === this.deliberation?.skill) signals.raise('stop-aiming');
    else if (isReady) signals.raise('aim', skill);
  }

  order(commands: readonly BattleCommand[]): void {
    const { run, services } = this.play;
    if (commands.length === 0 || commands.some((command) => run.execute(command))) services.audio.play('refuse');
  }
}

abstract class Pointing<Payload> extends State<PlayerController, Payload> {
  private skill: string | undefined;
  protected targets: Point[] = [];

  protected begin(skill: string | undefined): void {
    const { play, battle, stage } = this.owner;
    const isOfUse = (cell: Point) => intentAt(battle, cell, skill)?.refusal === undefined;
    const cellAt = (place: Point) =>
      pickCell(battle, stage.world.terrain, play.scenes.map.rig.toMap(place), (id) => stage.heightOf(id), isOfUse);
    this.owner.pointer = { look: (cell) => this.point(cell), press: (cell) => this.point(cell) && this.act('confirm') };
    this.skill = skill;
    this.targets = targetsFor(battle, skill);
    this.point(this.owner.cursor);
    const stop = play.services.input.handle({
      set: 'play',
      act: (action) => this.act(action),
      hover: (place) => same(cellAt(place), this.owner.cursor) || this.point(cellAt(place)),
      click: (place) => this.point(cellAt(place)) && this.act('confirm'),
    });
    this.scope.defer(stop);
  }

  /** It says whether the cell is on the field. */
  protected point(cell: Point): boolean {
    const { owner } = this;
    if (!rectHolds(owner.battle.field.area, cell)) return false;
    owner.cursor = cell;
    owner.deliberation = deliberate(owner.battle, cell, this.skill, this.targets);
    return true;
  }

  protected abstract cancel(): void;

  private act(action: Action): void {
    const { owner, targets } = this;
    const way = FACINGS.find((facing) => facing === action);
    if (way || action === 'next-target') {
      const next = targets[(targets.findIndex((cell) => same(cell, owner.cursor)) + 1) % targets.length];
      const cell = way ? add(owner.cursor, STEP[way]) : next;
      if (cell && this.point(cell)) owner.stage.camera.reveal(cell);
      else owner.play.services.audio.play('refuse');
    } else if (action === 'confirm') {
      const { commands = [], refusal } = owner.deliberation?.intent ?? {};
      owner.order(refusal ? [] : commands);
    } else if (action === 'cancel') this.cancel();
    else if (action === 'end-turn') owner.order([{ type: 'end-turn' }]);
    else if (action.startsWith('skill-'))
      owner.choose(activeUnit(owner.battle).skills[Number(action.slice('skill-'.length)) - 1]);
  }
}

class Choosing extends Pointing<unknown> {
  override enter(): void {
    this.begin(undefined);
  }

  protected cancel(): void {
    this.owner.order([{ type: 'undo-move' }]);
  }
}

class Aiming extends Pointing<string> {
  override enter(skill: string): void {
    this.begin(skill);
    const [nearest] = this.targets;
    const isOnTarget = this.targets.some((cell) => same(cell, this.owner.cursor));
    const isOnSelf = same(activeUnit(this.owner.battle).cell, this.owner.cursor);
    if (nearest && (isOnSelf || !isOnTarget)) this.point(nearest);
  }

  protected cancel(): void {
    this.owner.play.services.audio.play('cancel');
    this.owner.play.services.signals.raise('stop-aiming');
  }
}
