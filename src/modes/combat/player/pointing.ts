import { State } from '../../../framework/state.ts';
import { activeUnit, isHero, standing, unitAt } from '../../../rules/combat/battle.ts';
import { forecast } from '../../../rules/combat/forecast.ts';
import { FACINGS, STEP } from '../../../rules/facing.ts';
import { add, rectHolds, same, type Point } from '../../../rules/vector.ts';
import type { Action } from '../../../services/input/actions.ts';
import { deliberate, isWorthPointingAt, marked, targetsFor, type Deliberation } from './deliberation.ts';
import { cellUnder } from './pick-cell.ts';
import type { PlayerController } from './player-controller.ts';
import { choosesSkill, skillFor } from './skill-keys.ts';

/** Has a cursor on the field. Each kind says what pointing at a cell means, and what confirming it does. */
abstract class Pointing<Payload> extends State<PlayerController, Payload> {
  /** The cells that the key for the next target goes round. */
  protected targets: Point[] = [];
  /** Whether confirming spends anything. */
  protected readonly isWeighty: boolean = true;

  protected begin(findTargets: () => Point[]): void {
    const { play, battle, stage } = this.owner;
    const isOfUse = (cell: Point) =>
      !!this.owner.deliberation && isWorthPointingAt(battle, this.owner.deliberation, cell);
    const cellAt = (place: Point) => cellUnder(stage, place, isOfUse);
    const look = (cell: Point) => same(cell, this.owner.cursor) || this.point(cell);
    const press = (cell: Point) => {
      // A finger cannot hover, so its first tap only shows what the second would do.
      const isFirst = !this.owner.tapped || !same(cell, this.owner.tapped);
      if (!look(cell)) return;
      if (this.isWeighty && isFirst && play.services.input.device === 'touch') this.owner.tapped = cell;
      else this.confirm(cell);
    };
    this.owner.pointer = { look, press, confirm: (cell) => this.confirm(cell) };
    this.owner.reconsider = () => {
      this.targets = findTargets();
      this.owner.deliberation = this.weigh(this.owner.cursor);
    };
    this.targets = findTargets();
    this.point(this.owner.cursor);
    const stop = play.services.input.handle({
      set: 'battle',
      act: (action) => this.act(action),
      hover: (place) => look(cellAt(place)),
      click: (place) => press(cellAt(place)),
      drag: (step) => stage.camera.drag(step),
    });
    this.scope.defer(stop);
  }

  /** It says whether the cell is on the field. */
  protected point(cell: Point): boolean {
    const { owner } = this;
    if (!rectHolds(owner.battle.field.area, cell)) return false;
    owner.cursor = cell;
    owner.tapped = undefined;
    owner.deliberation = this.weigh(cell);
    return true;
  }

  protected abstract weigh(cell: Point): Deliberation;

  protected abstract cancel(): void;

  protected confirm(_cell: Point): void {
    const { commands = [], refusal } = this.owner.deliberation?.intent ?? {};
    this.owner.order(refusal ? [] : commands);
  }

  private act(action: Action): void {
    const { owner, targets } = this;
    const { battle } = owner;
    const way = FACINGS.find((facing) => facing === action);
    if (way || action === 'next-target') {
      const next = targets[(targets.findIndex((cell) => same(cell, owner.cursor)) + 1) % targets.length];
      const cell = way ? add(owner.cursor, STEP[way]) : next;
      if (cell && this.point(cell)) owner.stage.camera.reveal(cell);
      else owner.play.services.audio.play('refuse');
    } else if (action === 'confirm') this.confirm(owner.cursor);
    else if (action === 'cancel') this.cancel();
    else if (action === 'end-turn') owner.order([{ type: battle.placing ? 'join-battle' : 'end-turn' }]);
    else if (choosesSkill(action)) owner.choose(skillFor(battle, owner.deliberation?.skill, action));
    else owner.orders.passOn(action);
  }
}

export class Choosing extends Pointing<unknown> {
  override enter(): void {
    this.begin(() => targetsFor(this.owner.battle, undefined));
  }

  protected weigh(cell: Point): Deliberation {
    return deliberate(this.owner.battle, cell, undefined, this.targets);
  }

  protected cancel(): void {
    this.owner.order([{ type: 'undo-move' }]);
  }
}

export class Aiming extends Pointing<string> {
  private skill: string | undefined;

  override enter(skill: string): void {
    this.skill = skill;
    this.begin(() => targetsFor(this.owner.battle, skill));
    const [nearest] = this.targets;
    const isOnTarget = this.targets.some((cell) => same(cell, this.owner.cursor));
    const isOnSelf = same(activeUnit(this.owner.battle).cell, this.owner.cursor);
    if (nearest && (isOnSelf || !isOnTarget)) this.point(nearest);
    if (this.owner.play.services.input.device === 'touch')
      this.owner.stage.camera.reveal(...this.targets, this.owner.cursor);
  }

  protected weigh(cell: Point): Deliberation {
    return deliberate(this.owner.battle, cell, this.skill, this.targets);
  }

  protected cancel(): void {
    this.owner.play.services.audio.play('cancel');
    this.owner.play.services.signals.raise('stop-aiming');
  }
}

/** Before the battle, with no hero in hand. */
export class Placing extends Pointing<unknown> {
  protected override readonly isWeighty = false;

  override enter(): void {
    this.begin(() =>
      standing(this.owner.battle)
        .filter(isHero)
        .map(({ cell }) => cell),
    );
  }

  protected weigh(cursor: Point): Deliberation {
    return { cursor, tiles: marked('placing', this.owner.battle.placing ?? []) };
  }

  protected override confirm(cell: Point): void {
    const { signals, audio } = this.owner.play.services;
    const unit = unitAt(this.owner.battle, cell);
    audio.play(unit && isHero(unit) ? 'select' : 'refuse');
    if (unit && isHero(unit)) signals.raise('pick-up', unit.id);
  }

  protected cancel(): void {}
}

export class Holding extends Pointing<string> {
  protected override readonly isWeighty = false;
  private hero = '';

  override enter(hero: string): void {
    this.hero = hero;
    this.begin(() => this.owner.battle.placing ?? []);
  }

  protected weigh(cursor: Point): Deliberation {
    const { after } = forecast(this.owner.battle, [{ type: 'place', unit: this.hero, to: cursor }]);
    return { cursor, subject: this.hero, tiles: marked('placing', this.targets), forecast: after };
  }

  protected override confirm(to: Point): void {
    if (unitAt(this.owner.battle, to)?.id === this.hero) this.cancel();
    else this.owner.order([{ type: 'place', unit: this.hero, to }]);
  }

  protected cancel(): void {
    this.owner.play.services.audio.play('cancel');
    this.owner.play.services.signals.raise('put-back');
  }
}
