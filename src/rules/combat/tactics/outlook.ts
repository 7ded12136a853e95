import { highest } from '../../best.ts';
import { defined } from '../../content/content.ts';
import type { Temperament } from '../../content/schemas.ts';
import { own } from '../../own.ts';
import { same, type Point } from '../../vector.ts';
import { checkAim } from '../aim.ts';
import { act, walk } from '../battle-commands.ts';
import { activeUnit, type Battle, type Unit } from '../battle.ts';
import { indexOf } from '../field.ts';
import { standsOf, type Plan } from '../plans.ts';
import type { Reach } from '../reach.ts';
import { appraiserOf, type Appraiser, type Gain } from './appraisal.ts';
import { errandOf } from './errand.ts';
import { footingOf, type Footing } from './footing.ts';
import { dreadOf, HARMFUL, type Dread } from './hazards.ts';
import { does } from './repertoire.ts';
import { temperamentOf } from './temperament.ts';
import { trialOf } from './trial.ts';

/** In points of health: using a skill at all, using up an item that hurts or heals, or any other, and a walk that it would not live through. */
const COST = { skill: 0.3, supply: 7, trifle: 2, death: 200 };
/** The share of a skill's gain that each turn of rest takes off, so that the heavy ones are kept for a good moment. */
const REST = 0.03;
const MOVE_IN_HAND = 0.01;

/** The active unit's view of its turn. Every plan is weighed by playing it with the real rules. */
export class Outlook {
  readonly stands: readonly Reach[];
  private readonly battle: Battle;
  private readonly unit: Unit;
  private readonly temperament: Temperament;
  private readonly dread: Dread;
  private readonly worths = new Map<Reach, number>();
  private readonly arrivals = new Map<number, { battle: Battle; gainOf?: Gain }>();
  private appraiser?: Appraiser;
  private footings?: Footing[];
  private best?: Reach;

  constructor(original: Battle) {
    const { battle } = trialOf(original);
    this.battle = battle;
    this.unit = activeUnit(battle);
    this.temperament = temperamentOf(battle, this.unit);
    this.dread = dreadOf(battle);
    this.stands = standsOf(battle);
  }

  /** Where it would go if it used no skill. */
  get bestStand(): Reach {
    return (this.best ??= highest(this.stands, (it) => this.worthOf(it)) ?? { cell: this.unit.cell, cost: 0 });
  }

  /** Of walking somewhere and ending the turn there. */
  worthOf(stand: Reach): number {
    if (this.stands.length === 1) return 0;
    let worth = this.worths.get(stand);
    if (worth === undefined) this.worths.set(stand, (worth = this.worthOfCell(stand.cell) - this.tollOf(stand)));
    return worth;
  }

  /** It is -Infinity when the skill adds nothing to the walk, or the walk would leave it unable to use the skill. */
  scoreOf({ stand, skill: id, target }: Plan): number {
    const skill = defined(this.battle.skills, id);
    const arrival = this.arrivalAt(stand);
    const walker = activeUnit(arrival.battle);
    if (walker.health === 0 || checkAim(arrival.battle, walker, skill, target)) return -Infinity;
    const trial = trialOf(arrival.battle);
    const user = activeUnit(trial.battle);
    act(trial, user, id, target);

    this.appraiser ??= appraiserOf(this.battle, this.temperament);
    arrival.gainOf ??= this.appraiser(arrival.battle);
    const isItem = own(this.battle.supplies, id) !== undefined;
    const price = !isItem ? COST.skill : does(skill, 'damage', 'heal') ? COST.supply : COST.trifle;
    const gain = arrival.gainOf(trial.battle) / (1 + skill.cooldown * REST) - price;
    if (gain <= 0) return -Infinity;
    if (!same(user.cell, stand.cell))
      return gain + this.worthOf(stand) + this.worthOfCell(user.cell) - this.worthOfCell(stand.cell);
    // One who acts from where they stand still has their move, and will make it knowing more.
    return gain + (stand.from || skill.announced ? this.worthOf(stand) : this.worthOf(this.bestStand) + MOVE_IN_HAND);
  }

  private worthOfCell(cell: Point): number {
    this.footings ??= [footingOf(this.battle, this.temperament, this.dread), errandOf(this.battle, this.temperament)];
    return this.footings.reduce((sum, footing) => sum + footing(cell), 0);
  }

  private tollOf(stand: Reach): number {
    const { effort, hazards } = this.temperament;
    let dread = 0;
    for (let step = stand.from; step?.from; step = step.from) dread += this.dread(this.unit, step.cell);
    const isRisky = dread + this.dread(this.unit, stand.cell) >= HARMFUL;
    const isFatal = isRisky && activeUnit(this.arrivalAt(stand).battle).health === 0;
    return stand.cost * effort + (dread / 2) * hazards + (isFatal ? COST.death : 0);
  }

  private arrivalAt(stand: Reach) {
    const index = indexOf(this.battle.field, stand.cell);
    let arrival = this.arrivals.get(index);
    if (!arrival) {
      const trial = trialOf(this.battle);
      walk(trial, activeUnit(trial.battle), stand);
      this.arrivals.set(index, (arrival = { battle: trial.battle }));
    }
    return arrival;
  }
}
