import { Channel } from '../framework/channel.ts';
import type { Host } from '../game/host.ts';
import type { Run } from '../modes/run.ts';
import type { Services } from '../services/services.ts';
import type { Signals } from '../services/signals.ts';

/** Keeps the tools abreast of what is on stage. */
export class Lookout {
  /** Each new run, before its first command. */
  readonly runs = new Channel<Run>();
  /** Sends once a composite has loaded, before any mode starts on it. */
  readonly loads = new Channel<void>();
  /** Each cheat, in words, once it has changed its run. */
  readonly cheats = new Channel<{ run: Run; deed: string }>();
  isLoading = true;
  private readonly known = new WeakSet<Run>();

  constructor(private readonly host: Pick<Host, 'onStage'> & { services: Pick<Services, 'signals'> }) {
    this.signals.observers.push({ signalled: (name) => this.hear(name), moved: () => {} });
  }

  get onStage(): Host['onStage'] {
    return this.host.onStage;
  }

  get signals(): Signals {
    return this.host.services.signals;
  }

  private hear(signal: PropertyKey): void {
    if (signal === 'loading-started') this.isLoading = true;
    if (signal !== 'composite-loaded') return;
    const { run } = this.onStage;
    this.isLoading = false;
    if (run && !this.known.has(run)) {
      this.known.add(run);
      this.runs.send(run);
    }
    this.loads.send();
  }
}
