import type { AudioFiles } from './audio-files.ts';

/** The seconds in which a fade goes about two thirds of its way. The old piece leaves faster, so keys barely clash. */
const FADE_IN = 0.35;
const FADE_OUT = 0.25;
const SILENT_AFTER = FADE_OUT * 8;

interface Playing {
  id: string;
  source: AudioBufferSourceNode;
  fader: GainNode;
}

/** Loops one piece of music or ambience at a time. A decoded piece is tens of megabytes, so only the sounding ones are held. */
export class LoopPlayer {
  private playing: Playing | undefined;
  /** The latest request; a load goes ahead only while its own is still here. */
  private wanted: { id: string | undefined } = { id: undefined };

  constructor(
    private readonly context: BaseAudioContext,
    private readonly pieces: AudioFiles,
    private readonly output: AudioNode,
  ) {}

  async play(id: string | undefined): Promise<void> {
    if (id === this.wanted.id) return;
    const request = { id };
    this.wanted = request;
    if (id === this.playing?.id) return;
    if (id === undefined) return this.fadeOut();

    const buffer = await this.pieces.load(id);
    if (this.wanted !== request) return;
    this.fadeOut();
    if (buffer) this.fadeIn(id, buffer);
    // Asking again tries again, as the fault may have been the network's.
    else this.wanted = { id: undefined };
  }

  private fadeIn(id: string, buffer: AudioBuffer): void {
    const fader = this.context.createGain();
    fader.gain.value = 0;
    fader.gain.setTargetAtTime(1, this.context.currentTime, FADE_IN);
    fader.connect(this.output);
    const source = this.context.createBufferSource();
    source.buffer = buffer;
    source.loop = true;
    source.connect(fader);
    source.addEventListener('ended', () => {
      source.disconnect();
      fader.disconnect();
    });
    source.start();
    this.playing = { id, source, fader };
  }

  private fadeOut(): void {
    const now = this.context.currentTime;
    this.playing?.fader.gain.setTargetAtTime(0, now, FADE_OUT);
    this.playing?.source.stop(now + SILENT_AFTER);
    this.playing = undefined;
  }
}
