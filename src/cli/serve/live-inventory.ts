import { EventEmitter } from 'node:events';
import { type FSWatcher, watch } from 'node:fs';
import type { FilesChanged, Manifest } from '../../tiled/manifest.ts';
import { codeOf } from '../error-code.ts';
import type { Inventory, Survey } from '../site/inventory.ts';

/** A save is several writes and renames: wait for a lull, but not for ever in a busy folder. */
const LULL_MS = 25;
const LONGEST_WAIT_MS = 100;

/**
 * Keeps an inventory up to date. Systems disagree about the events that a save causes,
 * so an event only means "look again", and what changed comes from comparing inventories.
 */
export class LiveInventory extends EventEmitter<{ change: [FilesChanged]; unwatched: [folder: string, Error] }> {
  private watchers: FSWatcher[] = [];
  private timer?: NodeJS.Timeout;
  private waitingSince?: number;
  private looking = Promise.resolve();

  constructor(
    private readonly survey: Survey,
    public current: Inventory,
  ) {
    super();
  }

  get manifest(): Manifest {
    return { ...this.current.manifest, live: true };
  }

  start(): void {
    this.watchFolders();
    this.lookSoon();
  }

  /** All anew, because a folder that was removed and made again has the same name but a dead watcher. */
  private watchFolders(): void {
    for (const watcher of this.watchers) watcher.close();
    const lookSoon = () => this.lookSoon();
    this.watchers = [...this.current.folders].flatMap((folder) => {
      try {
        return [watch(folder, lookSoon).on('error', lookSoon)];
      } catch (error) {
        if (error instanceof Error && codeOf(error) !== 'ENOENT') this.emit('unwatched', folder, error);
        return [];
      }
    });
  }

  private lookSoon(): void {
    this.waitingSince ??= performance.now();
    if (performance.now() - this.waitingSince > LONGEST_WAIT_MS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.looking = this.looking.then(() => this.look());
    }, LULL_MS);
  }

  private async look(): Promise<void> {
    this.waitingSince = undefined;
    const before = this.current;
    // Before the survey, so that whatever happens while no watcher is open is still seen.
    this.watchFolders();
    this.current = await this.survey();
    const changed = this.current.changesSince(before);
    if (changed.length > 0) this.emit('change', { changed, manifest: this.manifest });
    const foundFolders = [...this.current.folders].some((folder) => !before.folders.has(folder));
    if (changed.length > 0 || foundFolders) this.lookSoon();
  }
}
