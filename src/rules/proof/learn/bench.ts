import { defined, mapIdOf, type Content } from '../../content/content.ts';
import type { Draft } from '../../content/load-content.ts';
import type { Context } from '../../context.ts';
import type { Facts } from '../../filters/facts.ts';
import { newGame } from '../../new-game.ts';
import type { World } from '../../world/world.ts';
import type { Trial, Variable } from '../model.ts';
import { findStakes } from './stakes.ts';
import { PLENTY, Variables } from './variables.ts';

/** A game as its author wrote it, with every map loaded. */
export interface Source {
  content: Content;
  draft: Pick<Draft, 'ink' | 'data'>;
  worlds: ReadonlyMap<string, World>;
}

const NO_LOOT = { tags: [], rolls: 0, always: [], entries: [] };

/** A real game that is set up with just what one rule looks at, to see what that rule does. */
export class Bench {
  readonly content: Content;
  readonly variables: Variables;
  /** A new game, untouched. */
  readonly start: Facts;
  /** It has no quests or chapters, which are tried on their own, and its loot tables only note that they were rolled. */
  readonly context: Context;
  private rolled: string[] = [];

  constructor(
    readonly source: Source,
    slack: number,
  ) {
    const { content, draft, worlds } = source;
    const start = { ...content.game.start, map: mapIdOf(content, content.game.start.map) ?? content.game.start.map };
    this.content = content;
    this.start = { content, state: newGame(content, { seed: 0, start }) };
    this.variables = new Variables(this.start, findStakes(this.start, draft.ink, worlds.values(), slack));
    const byId = Object.fromEntries(worlds);
    const loot = {};
    for (const id of Object.keys(content.loot)) {
      const get = () => this.rolled.push(id) && NO_LOOT;
      Object.defineProperty(loot, id, { enumerable: true, get });
    }
    const state = newGame(content, { seed: 0, start, company: content.game.party });
    for (const hero of state.party) hero.contents = [];
    this.context = {
      content: { ...content, quests: {}, game: { ...content.game, chapters: [] }, loot },
      worlds: { get: (id) => defined(byId, id) },
      state,
      tell: () => {},
    };
  }

  /** Empties the game, and then gives it the values that a trial has for some variables. */
  lay(trial: Pick<Trial, 'read'>, needs: Iterable<Variable>): Context {
    const { state } = this.context;
    Object.assign(state, { flags: [], bag: [], had: [], uniques: [], lamps: [], directions: [], chapters: [] });
    Object.assign(state, { quests: {}, beaten: {}, places: {}, minutes: 0, gold: PLENTY, map: this.start.state.map });
    Object.assign(state, { ending: undefined, shopAfterTalk: undefined, battleAfterTalk: undefined });
    state.activity = { kind: 'exploring' };
    for (const variable of new Set(needs)) variable.put?.(state, trial.read(variable));
    return this.context;
  }

  /** Plays a rule, and writes what it did to flags, the bag and the tally of foes. Gives the tables that it rolled. */
  play(trial: Trial, needs: Iterable<Variable>, rule: (context: Context) => unknown): string[] {
    const { state } = this.lay(trial, needs);
    const { variables } = this;
    const [flags, bag] = [[...state.flags], [...state.bag]];
    this.rolled = [];
    rule(this.context);
    for (const flag of flags) if (!state.flags.includes(flag)) trial.write(variables.flag(flag), false);
    for (const flag of state.flags) if (!flags.includes(flag)) trial.write(variables.flag(flag), true);
    for (const item of bag) if (!state.bag.includes(item)) this.lose(trial, item.kind);
    for (const item of state.bag) if (!bag.includes(item)) this.gain(trial, item.kind);
    for (const [foe, count] of Object.entries(state.beaten)) {
      const [most, beaten] = [variables.stakes.beaten.get(foe), variables.beaten(foe)];
      if (most) trial.write(beaten, Math.min(most, trial.read(beaten) + count));
    }
    return this.rolled;
  }

  matters = (kind: string): boolean => this.variables.stakes.items.has(kind);

  /** Of some kinds, those that matter, and one of the others to stand for them all. */
  toldApart = (kinds: readonly string[]): string[] => [
    ...kinds.filter(this.matters),
    ...kinds.filter((kind) => !this.matters(kind)).slice(0, 1),
  ];

  nameOf = (kind: string): string => defined(this.content.items, kind).name;

  /** Into the bag, or a shop's stock. */
  gain(trial: Trial, kind: string, shop?: string): void {
    if (!this.matters(kind)) return;
    const { variables } = this;
    const count = shop === undefined ? variables.count(kind) : variables.stock(shop, kind);
    const [before, most] = [trial.read(count), variables.most(kind)];
    trial.write(count, Math.min(most, before + 1));
    if (before === most && shop === undefined) trial.note({ doubt: count.name });
    if (defined(this.content.items, kind).unique) trial.write(variables.found(kind), true);
    if (shop === undefined && variables.stakes.had.has(kind)) trial.write(variables.had(kind), true);
  }

  /** It says whether there was one to lose. */
  lose(trial: Trial, kind: string): boolean {
    const count = this.variables.count(kind);
    const before = trial.read(count);
    if (before > 0) trial.write(count, before - 1);
    return before > 0;
  }

  /** That one of the conditions in `conditions.json` holds. With none named, it does. */
  condition = (name: string | undefined) => ({
    filter: name === undefined ? {} : defined(this.content.conditions, name),
  });
}
