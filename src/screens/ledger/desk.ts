import { applyCommand } from '../../rules/apply-command.ts';
import type { Command, Refusal } from '../../rules/commands.ts';
import type { Game } from '../../rules/context.ts';
import { copy } from '../../rules/copy.ts';
import type { Hero } from '../../rules/entities/entity.ts';
import { statsOf } from '../../rules/stats/explain-stat.ts';
import { STAT_NAMES } from '../../rules/stats/stat-names.ts';
import type { Services } from '../../services/services.ts';
import type { Choices } from '../parts/choices.ts';
import { Words } from '../words/words.ts';
import type { Detail, LedgerRow, Line } from './ledger-view.ts';

export interface Entry extends LedgerRow {
  detail: () => Detail;
}

export interface Listing {
  title: string;
  pickers?: Choices[];
  entries: Entry[];
  empty?: string;
}

/** One tab of a ledger. It is listed afresh whenever anything changes. */
export type Page = (desk: Desk) => Listing;

export interface Commanded extends Game {
  execute(command: Command): Refusal | undefined;
}

/** What a ledger's pages work with: the game, words for it, and what the player has picked. */
export class Desk {
  readonly words: Words;
  /** What came of the last order. */
  message: Line | undefined;
  /** A second list, about a row of the first. */
  followUp: Page | undefined;
  /** Set by whichever screen shows. */
  redraw: () => void = () => {};
  private readonly picked = new Map<string, string>();

  constructor(
    readonly services: Services,
    readonly game: Commanded,
  ) {
    this.words = new Words(services, game);
  }

  /** A row of options that remembers its choice by its label. The first is chosen to begin with. */
  picker<Id extends string>(
    label: string,
    options: readonly (readonly [id: Id, label: string])[],
  ): [Id | undefined, Choices] {
    const [chosen] = options.find(([id]) => id === this.picked.get(label)) ?? options[0] ?? [];
    const choose = (id: Id) => {
      this.pick(label, id);
      this.message = undefined;
      this.redraw();
    };
    return [
      chosen,
      {
        label,
        options: options.map(([id, text]) => ({ id, label: text, chosen: id === chosen, choose: () => choose(id) })),
      },
    ];
  }

  pick(label: string, id: string): void {
    this.picked.set(label, id);
  }

  heroPicker(): [Hero, Choices] {
    const { party } = this.game.state;
    const [id, choices] = this.picker(
      this.words.say('results.hero'),
      party.map((it) => [it.id, this.words.translate(it.hero.name)]),
    );
    return [party.find((it) => it.id === id) ?? party[0], choices];
  }

  ask(followUp: Page): void {
    this.followUp = followUp;
    this.message = undefined;
    this.services.audio.play('confirm');
    this.services.signals.raise('follow-up');
  }

  order(command: Command, done?: string): void {
    const refusal = this.game.execute(command);
    this.message = refusal
      ? { text: this.words.say(`refusal.${refusal}`), tone: 'bad' }
      : done
        ? { text: done, tone: 'good' }
        : undefined;
    this.services.audio.play(refusal ? 'refuse' : 'confirm');
    if (!refusal && this.followUp) this.services.signals.raise('back');
    else this.redraw();
  }

  /** What a command would do to a hero's stats, found by running it on a copy. */
  compare(command: Command, hero: Hero): Detail['changes'] {
    const { content, worlds, state } = this.game;
    const trial = { content, worlds, state: copy({ ...state, activity: { kind: 'exploring' as const } }) };
    applyCommand(trial, command);
    const [from, to] = [
      statsOf(this.game, hero),
      statsOf(trial, trial.state.party.find(({ id }) => id === hero.id) ?? hero),
    ];
    const { say } = this.words;
    return STAT_NAMES.filter((stat) => from[stat] !== to[stat]).map((stat) => ({
      text: say('item.change', { stat: say(`stat.${stat}`), from: from[stat], to: to[stat] }),
      tone: to[stat] > from[stat] ? 'good' : 'bad',
    }));
  }
}
