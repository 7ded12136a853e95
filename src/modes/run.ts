import { Channel } from '../framework/channel.ts';
import type { Command, Refusal } from '../rules/commands.ts';
import type { Content } from '../rules/content/content.ts';
import type { Game } from '../rules/context.ts';
import { floorOf, type FloorId } from '../rules/dungeons/floor-id.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { Recorder } from '../rules/recording/recorder.ts';
import type { GameState } from '../rules/state.ts';
import type { Worlds } from '../rules/world/atlas.ts';
import type { Services } from '../services/services.ts';
import { VISIT_FOLDER } from '../tiled/manifest.ts';
import { PlayerState } from './player-state.ts';

/** One game, from its start to its end or the title. Commands go in, and World messages come out. */
export class Run implements Game {
  readonly messages = new Channel<WorldMessage>();
  /** Sends each command that is accepted, since many change the state with no message. */
  readonly changes = new Channel<Command>();
  readonly player = new PlayerState(this.messages, () => this.state);
  readonly recorder = new Recorder(this);

  constructor(
    private readonly services: Pick<Services, 'library' | 'signals'>,
    readonly state: GameState,
  ) {}

  get content(): Content {
    const { library } = this.services;
    return this.floor ? library.edition.worlds.contentFor(this.state) : library.content;
  }

  get worlds(): Worlds {
    return this.services.library.edition.worlds;
  }

  /** There is one only in the Delve. */
  get floor(): FloorId | undefined {
    return floorOf(this.state);
  }

  /** On a stranger's map, where the game's own story has no place. */
  get isVisit(): boolean {
    return this.state.map.startsWith(`${VISIT_FOLDER}/`);
  }

  execute(command: Command): Refusal | undefined {
    const { messages, refusal } = this.recorder.apply(command);
    if (!refusal) this.changes.send(command);
    this.tell(messages);
    return refusal;
  }

  /** Brings the rules up to date with the map that has loaded. */
  settle(): void {
    this.execute({ type: this.state.activity.kind === 'travelling' ? 'arrive' : 'refresh' });
  }

  protected tell(messages: readonly WorldMessage[]): void {
    // Everyone hears all that happened before any machine moves on.
    this.services.signals.hold(() => messages.forEach((message) => this.messages.send(message)));
  }
}
