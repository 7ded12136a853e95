import { highest } from '../../rules/best.ts';
import { slotOf, soundCopyOf, type Entry, type SoundCopy } from './entry.ts';
import { SaveStore, type Writing } from './save-store.ts';
import { StoreFault, troubleOf, type Trouble } from './store-fault.ts';

/** Some browsers never answer, and the title must not wait on them for ever. */
const PATIENCE_MS = 8000;

/** A save that is to be loaded, and where the run that comes of it is to be kept. */
export interface Source {
  copy: SoundCopy;
  /** An import has none. */
  lineage?: Lineage;
}

export interface Lineage extends Pick<Writing, 'playthrough' | 'seen'> {
  /** The autosave to go on writing, when that is what was loaded and none is newer. */
  key?: string;
}

/** The player's saves. Until it is opened, which a direct start never does, there are none and none can be written. */
export class Saves {
  /** As they were last listed. The one to continue from is first. */
  entries: readonly Entry[] = [];
  /** Why they could not be listed. */
  trouble: Trouble | undefined = 'direct';
  private store: SaveStore | undefined;
  private hasAskedToPersist = false;

  constructor(
    private readonly storage: () => Partial<Pick<StorageManager, 'persist'>> | undefined,
    private readonly name?: string,
  ) {}

  get isOpen(): boolean {
    return this.store !== undefined;
  }

  /** The newest that can be loaded. What a damaged one replaced may be newer than the next in the list, or far older. */
  get lastGood(): Source | undefined {
    const sound = this.entries.findIndex(({ newest }) => newest.save);
    const sources = this.entries.slice(0, sound < 0 ? undefined : sound + 1).flatMap((it) => this.sourceOf(it) ?? []);
    return highest(sources, ({ copy }) => copy.save.summary.savedAt);
  }

  open(gameId: string): void {
    this.store = new SaveStore(gameId, this.name);
    this.trouble = undefined;
  }

  async refresh(): Promise<void> {
    if (!this.store) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new StoreFault('absent')), PATIENCE_MS);
    });
    try {
      this.entries = await Promise.race([this.store.list(), silence]);
      this.trouble = undefined;
    } catch (error) {
      this.trouble = troubleOf(error);
    } finally {
      clearTimeout(timer);
    }
  }

  sourceOf(entry: Entry): Source | undefined {
    const copy = soundCopyOf(entry);
    const { playthrough, key, revision } = entry;
    if (!copy || !playthrough) return copy && { copy };
    const autosaves = this.entries.filter((it) => it.playthrough === playthrough && !slotOf(it.key));
    const seen = Math.max(0, ...autosaves.map((it) => it.revision));
    const isHead = copy === entry.newest && !slotOf(key) && revision === seen;
    return { copy, lineage: { playthrough, seen, key: isHead ? key : undefined } };
  }

  /** Gives the new revision, or throws a `StoreFault`. */
  async write(writing: Writing): Promise<number> {
    if (!this.store) throw new StoreFault('direct');
    const revision = await this.store.write(writing);
    // Not before there is something to keep, since some browsers ask the player. A refusal changes nothing.
    if (!this.hasAskedToPersist) this.storage()?.persist?.().catch(console.warn);
    this.hasAskedToPersist = true;
    return revision;
  }

  /** A store that cannot be changed just now keeps them, and says so in `trouble`. */
  async removeWhere(isDoomed: (entry: Entry) => boolean): Promise<void> {
    await this.refresh();
    try {
      for (const entry of this.entries.filter(isDoomed)) await this.remove(entry);
      this.entries = this.entries.filter((entry) => !isDoomed(entry));
    } catch (error) {
      this.trouble = troubleOf(error);
    }
  }

  async remove(entry: Entry): Promise<void> {
    await this.store?.remove(entry);
  }
}
