import type { AudioFiles } from './audio-files.ts';

/** In seconds. An effect that loads later than this no longer belongs to what caused it. */
const TOO_LATE = 0.3;
/** In seconds. Copies of one effect closer than this would only add up to a louder one. */
const SAME_MOMENT = 0.03;

/** Plays effects, any number at once, and keeps those that it is told to hold. */
export class EffectPlayer {
  private readonly buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  private readonly lastStarts = new Map<string, number>();
  private disposed = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly effects: AudioFiles,
    private readonly output: AudioNode,
  ) {}

  /** Loads these, and lets go of all others. One that is sounding plays to its end. */
  hold(ids: ReadonlySet<string>): void {
    for (const id of this.buffers.keys()) if (!ids.has(id)) this.buffers.delete(id);
    for (const id of ids) if (!this.buffers.has(id)) this.buffers.set(id, this.effects.load(id));
  }

  async play(id: string): Promise<void> {
    const asked = this.context.currentTime;
    const buffer = await this.buffers.get(id);
    const now = this.context.currentTime;
    if (!buffer || this.disposed || now - asked > TOO_LATE) return;
    if (now - (this.lastStarts.get(id) ?? -Infinity) < SAME_MOMENT) return;
    this.lastStarts.set(id, now);

    const source = this.context.createBufferSource();
    source.buffer = buffer;
    source.connect(this.output);
    source.addEventListener('ended', () => source.disconnect());
    source.start();
  }

  dispose(): void {
    this.disposed = true;
  }
}
