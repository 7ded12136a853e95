import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { Errands } from '../../../../src/rules/autopilot/errands.ts';
import { chooseCommand } from '../../../../src/rules/combat/tactics.ts';
import { worldOf, type Game } from '../../../../src/rules/context.ts';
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
    const { battle } = this;
    if (this.doing === 'travelling') return { type: 'arrive' };
    if (!battle) return this.errands.next(this.game) ?? { type: 'tick' };
    return battle.outcome
      ? { type: battle.outcome === 'victory' ? 'claim-victory' : 'retreat' }
      : chooseCommand(battle);
  }

  /** Plays the battle out, by the AI unless the party is given another way, and says how it ended. */
  fight(chooseForParty = chooseCommand) {
    const { battle } = this;
    for (let count = 0; !battle.outcome; count++) {
      const { side } = battle.units.find(({ id }) => id === battle.turn.unit);
      const { refusal } = this.do(side === 'party' ? chooseForParty(battle) : chooseCommand(battle));
      if (refusal || count > PATIENCE.commands) throw new Error(`The battle stalls: ${refusal ?? 'it never ends'}.`);
    }
    return battle.outcome;
  }
}

export const doNothing = () => ({ type: 'end-turn' });
