import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import type { GameState } from '../state.ts';
import { fingerprintOf } from './fingerprint.ts';
import { hashOf } from './hash.ts';
import type { Entry, Length, Recording } from './recording.ts';

/** A recording in the making. Nothing is hashed until it is asked for, so a tick costs only a count. */
export class Take {
  private readonly edition: Omit<Game, 'state'>;
  private readonly start: GameState;
  private readonly entries: Entry[] = [];
  private readonly maps = new Set<string>();
  private readonly length: Length = { ticks: 0, commands: 0 };
  /** The game's own state, until the take is closed. */
  private latest: GameState;

  constructor({ content, worlds, state }: Game) {
    this.edition = { content: worlds.campaign ?? content, worlds };
    this.start = copy(state);
    this.latest = state;
    // The map that a traveller has left, or has yet to set foot on, may not be loaded.
    if (state.activity.kind !== 'travelling') this.maps.add(state.map);
  }

  isOf({ content, worlds, state }: Game): boolean {
    return (
      (worlds.campaign ?? content) === this.edition.content && worlds === this.edition.worlds && state === this.latest
    );
  }

  hasReached(limits: Length): boolean {
    return this.length.ticks >= limits.ticks || this.length.commands >= limits.commands;
  }

  /** Call once the rules have accepted it. */
  add(command: Command): void {
    const { entries, length } = this;
    const last = entries.at(-1);
    length[command.type === 'tick' ? 'ticks' : 'commands']++;
    if (command.type !== 'tick') entries.push(copy(command));
    else if (typeof last === 'number') entries[entries.length - 1] = last + 1;
    else entries.push(1);
    if (command.type === 'arrive') this.maps.add(this.latest.map);
  }

  /** Ends it with a command that the rules threw on, and may have left half done. */
  closeWith(thrower: Command): void {
    const { activity } = this.latest;
    const hasYetToArrive = thrower.type === 'arrive' && activity.kind === 'travelling';
    if (hasYetToArrive) {
      this.entries.push(thrower);
      this.maps.add(activity.to.map);
    } else this.add(thrower);
    this.close();
  }

  /** The game goes on without it. */
  close(): void {
    this.latest = copy(this.latest);
  }

  toRecording(): Recording {
    const maps = [...this.maps];
    return {
      game: this.edition.content.game.id,
      maps,
      content: fingerprintOf(this.edition, maps),
      start: copy(this.start),
      commands: [...this.entries],
      end: hashOf(this.latest),
    };
  }
}
