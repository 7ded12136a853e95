import { setImmediate } from 'node:timers/promises';
import { WebAudio } from '../../../../src/services/audio/web-audio.ts';
import type { FileSource } from '../../../../src/tiled/files.ts';

class FakeNode extends EventTarget {
  target: FakeNode | undefined;
  /** Where the gain is, or is heading. */
  readonly gain = {
    value: 1,
    setTargetAtTime(value: number) {
      this.value = value;
    },
  };

  connect(target: FakeNode): void {
    this.target = target;
  }

  disconnect(): void {
    this.target = undefined;
  }

  get volume(): number {
    return this.gain.value * (this.target?.volume ?? 1);
  }
}

class FakeSource extends FakeNode {
  /** The path of the file that it was decoded from. */
  buffer = '';
  loop = false;
  started = false;
  stopsAt = Infinity;

  start(): void {
    this.started = true;
  }

  stop(when: number): void {
    this.stopsAt = when;
  }
}

export class FakeContext {
  state = 'running';
  currentTime = 0;
  readonly destination = new FakeNode();
  readonly sources: FakeSource[] = [];

  createGain = () => new FakeNode();
  suspend = async () => void (this.state = 'suspended');
  resume = async () => void (this.state = 'running');
  close = async () => void (this.state = 'closed');

  createBufferSource(): FakeSource {
    const source = new FakeSource();
    this.sources.push(source);
    return source;
  }

  async decodeAudioData(bytes: ArrayBuffer): Promise<string> {
    const path = new TextDecoder().decode(bytes);
    if (path.includes('broken')) throw new Error('Unable to decode audio data');
    return path;
  }

  pass(seconds: number): void {
    this.currentTime += seconds;
    for (const source of this.sources) {
      if (source.stopsAt <= this.currentTime) source.dispatchEvent(new Event('ended'));
    }
  }
}

/** Lets every promise that can settle do so. */
export const settled = (): Promise<void> => setImmediate();

/** A page with these files under public/audio. */
export function pageWith(...names: string[]) {
  const paths = names.map((name) => `public/audio/${name}`);
  const nameOf = (path: string) => path.replace('public/audio/', '');
  const reads: string[] = [];
  const delays = new Map<string, Promise<void>>();
  const files: FileSource = {
    list: async (folder) => paths.filter((path) => path.startsWith(`${folder}/`)),
    locate: async (path) => path,
    async read(path) {
      reads.push(nameOf(path));
      await delays.get(nameOf(path));
      return new TextEncoder().encode(path);
    },
  };
  const context = new FakeContext();
  const made = { contexts: 0 };
  const window = Object.assign(new EventTarget(), {
    document: Object.assign(new EventTarget(), { hidden: false }),
    navigator: { userActivation: { hasBeenActive: false } },
    AudioContext: function () {
      made.contexts++;
      return context;
    } as unknown,
  });

  return {
    audio: new WebAudio(files, window as unknown as Window),
    window,
    context,
    files,
    made,
    reads,
    async press() {
      window.navigator.userActivation.hasBeenActive = true;
      window.dispatchEvent(new Event('keydown'));
      await settled();
    },
    setHidden(hidden: boolean) {
      window.document.hidden = hidden;
      window.document.dispatchEvent(new Event('visibilitychange'));
    },
    /** Holds a file back until the returned function is called. */
    delay(name: string) {
      let arrive = () => {};
      delays.set(name, new Promise((resolve) => (arrive = resolve)));
      return arrive;
    },
    /** Each connected sound, with the volume that it is heading for. */
    async heard() {
      await settled();
      const sounding = context.sources.filter(({ started, target }) => started && target);
      return sounding.map(({ buffer, volume, loop }) => `${nameOf(buffer)} ${loop ? 'loops ' : ''}at ${volume}`);
    },
  };
}
