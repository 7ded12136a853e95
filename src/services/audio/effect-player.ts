import type { AudioFiles } from './audio-files.ts';

/** In seconds. An effect that loads later than this no longer belongs to what caused it. */
const TOO_LATE = 0.3;
/** In seconds. Copies of one effect closer than this would only add up to a louder one. */
const SAME_MOMENT = 0.03;

/** Plays effects, any number at once, and keeps each one that it has loaded. */
export class EffectPlayer {
  private readonly buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  private readonly lastStarts = new Map<string, number>();
  private disposed = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly effects: AudioFiles,
    private readonly output: AudioNode,
  ) {}

  async preload(): Promise<void> {
    const ids = await this.effects.ids();
    if (!this.disposed) await Promise.all(ids.map((id) => this.bufferOf(id)));
  }

  async play(id: string): Promise<void> {
    const asked = this.context.currentTime;
    const buffer = await this.bufferOf(id);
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

  private bufferOf(id: string): Promise<AudioBuffer | undefined> {
    const buffer = this.buffers.get(id) ?? this.effects.load(id);
    this.buffers.set(id, buffer);
    return buffer;
  }
}
