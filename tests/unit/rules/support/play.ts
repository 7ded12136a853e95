import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { Errands } from '../../../../src/rules/autopilot/errands.ts';
import { autopilotsCommand } from '../../../../src/rules/autopilot/simulate.ts';
import { chooseCommand } from '../../../../src/rules/combat/tactics.ts';
import { worldOf, type Game } from '../../../../src/rules/context.ts';
import { makeItem } from '../../../../src/rules/items/make-item.ts';
import { passTimeTo } from '../../../../src/rules/living/pass-time.ts';
import { statsOf } from '../../../../src/rules/stats/explain-stat.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';

/** Far more than any walk or battle of these tests needs. */
const PATIENCE = { ticks: 6000, commands: 1000 };

/** A game in progress, driven by commands alone. Places are given in cells. */
export class Play {
  /** Every message so far. */
  readonly told = [];
  private readonly errands = new Errands();

  constructor(public game: Game) {}

  get state() {
    return this.game.state;
  }

  get doing() {
    return this.state.activity.kind;
  }

  get battle() {
    return this.state.activity.battle;
  }

  get terrain() {
    return worldOf(this.game).terrain;
  }

  get leader() {
    return this.state.party[0];
  }

  get cell() {
    return this.terrain.cellOf(this.leader.position);
  }

  /** The first entity here that has a behaviour. */
  the(behaviour: string) {
    return entitiesHere(this.state).find((entity) => entity[behaviour]);
  }

  /** The kinds of item in the bag. */
  get bag() {
    return this.state.bag.map(({ kind }) => kind);
  }

  get stats() {
    return statsOf(this.game, this.leader);
  }

  /** Puts a new item in the bag. */
  give(kind: string, rarity?: string) {
    const item = makeItem(this.game, kind, rarity);
    this.state.bag.push(item);
    return item;
  }

  /** Gives the leader a new item to wear. */
  wear(kind: string, rarity?: string) {
    const item = this.give(kind, rarity);
    this.must({ type: 'equip', hero: this.leader.id, item: item.id });
    return item;
  }

  /** Sets some flags, and lets the game notice. */
  flag(...flags: string[]) {
    this.state.flags.push(...flags);
    return this.wait(1);
  }

  /** Puts the clock forward, and lets the game notice. */
  later(hours: number) {
    passTimeTo({ ...this.game, tell: (message) => this.told.push(message) }, this.state.minutes + hours * 60);
    return this.wait(1);
  }

  saveAndLoad() {
    this.game = { ...this.game, state: copy(this.state) };
    return this;
  }

  /** The messages so far of one type. */
  heard(type: string) {
    return this.told.filter((message) => message.type === type);
  }

  must(command) {
    const { refusal } = this.do(command);
    if (refusal) throw new Error(`${JSON.stringify(command)} was refused: ${refusal}.`);
    return this;
  }

  /** Why a command is refused, if it is. It throws if the refusal changed anything. */
  refusalOf(command) {
    const before = JSON.stringify(this.state);
    const { refusal } = this.do(command);
    if (refusal && JSON.stringify(this.state) !== before) throw new Error(`"${refusal}" changed the state.`);
    return refusal;
  }

  do(command) {
    const outcome = applyCommand(this.game, command);
    this.told.push(...outcome.messages);
    return outcome;
  }

  arrived() {
    const { refusal } = this.do({ type: 'arrive' });
    if (refusal) throw new Error(`The party is not travelling, but ${this.doing}.`);
    return this;
  }

  /** Stops early if the party stops exploring. */
  wait(ticks: number, afterEach = () => {}) {
    for (let tick = 0; tick < ticks && this.doing === 'exploring'; tick++) {
      this.do({ type: 'tick' });
      afterEach();
    }
    return this;
  }

  steer(x: number, y: number, ticks: number, afterEach?) {
    this.do({ type: 'steer', direction: { x, y } });
    return this.wait(ticks, afterEach);
  }

  click(x: number, y = 0) {
    return this.do({ type: 'walk-to', place: this.terrain.centreOf({ x, y }) });
  }

  walkTo(x: number, y = 0) {
    this.click(x, y);
    return this.finishRoute();
  }

  approach(behaviour: string) {
    this.do({ type: 'approach', entity: this.the(behaviour).id });
    return this.finishRoute();
  }

  finishRoute() {
    for (let tick = 0; this.leader.route; tick++) {
      if (tick > PATIENCE.ticks) throw new Error('The route never ends.');
      this.wait(1);
    }
    return this;
  }

  autopilotsCommand() {
    return autopilotsCommand(this.game, this.errands);
  }

  /** Plays the battle out against foes who fall at the first blow. */
  win() {
    for (const unit of this.battle.units) if (unit.side === 'foes') unit.health = 1;
    this.fight();
    return this;
  }

  /** Plays the battle out, by the AI unless the party is given another way, and says how it ended. */
  fight(chooseForParty = chooseCommand) {
    const { battle } = this;
    for (let count = 0; !battle.outcome; count++) {
      const { side } = battle.units.find(({ id }) => id === battle.turn.unit);
      const { refusal } = this.do(side === 'party' || battle.placing ? chooseForParty(battle) : chooseCommand(battle));
      if (refusal || count > PATIENCE.commands) throw new Error(`The battle stalls: ${refusal ?? 'it never ends'}.`);
    }
    return battle.outcome;
  }
}

export const doNothing = ({ placing }) => ({ type: placing ? 'join-battle' : 'end-turn' });
