import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { has } from '../entities/entity.ts';
import { entitiesHere } from '../state.ts';
import type { Bearings } from './bearings.ts';

/** Each one more doubles the settings to try. */
const MOST_SWITCHES = 7;

/** Tries every setting of a map's switches, one throw apart, until a gate opens that it has never seen open. */
export class Switches {
  private readonly opened = new Set<string>();
  private readonly exhausted = new Set<string>();
  private trial: { map: string; ids: string[]; throws: number } | undefined;

  /** Something else has changed, so a setting that did nothing may now. */
  forget(): void {
    this.exhausted.clear();
  }

  /** The next throw of a trial that is under way. */
  carryOn(game: Game): Command | undefined {
    const entities = entitiesHere(game.state);
    const known = this.opened.size;
    for (const { id, gate, on } of entities) if (gate && on) this.opened.add(id);
    if (this.opened.size > known || this.trial?.map !== game.state.map) this.trial = undefined;
    const { trial } = this;
    if (!trial) return undefined;
    if (++trial.throws >= 1 << trial.ids.length) {
      this.exhausted.add(trial.map);
      return (this.trial = undefined);
    }
    // A Gray code: the lowest bit that is set says which one to throw.
    return { type: 'approach', entity: trial.ids[31 - Math.clz32(trial.throws & -trial.throws)] ?? '' };
  }

  begin(game: Game, bearings: Bearings): Command | undefined {
    const { map } = game.state;
    const entities = entitiesHere(game.state);
    const isShut = entities.some(({ id, gate, on }) => gate?.opensWhen !== undefined && !on && !this.opened.has(id));
    const levers = entities.filter(has('lever')).filter((it) => bearings.nearest([it]));
    if (!isShut || this.exhausted.has(map)) return undefined;
    this.trial = { map, ids: levers.slice(0, MOST_SWITCHES).map(({ id }) => id), throws: 0 };
    return this.carryOn(game);
  }
}
