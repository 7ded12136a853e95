import { Scope, type Disposable } from '../../framework/scope.ts';
import { describeChange, restore } from '../../rules/saves/restore.ts';
import { SaveFault } from '../../rules/saves/save-fault.ts';
import { MOST_SAVE_BYTES, readSave } from '../../rules/saves/save-file.ts';
import { bytesOf } from '../../services/files/file-chooser.ts';
import type { Source } from '../../services/saves/saves.ts';
import type { Services } from '../../services/services.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { ContentError } from '../../tiled/problem.ts';

/** Makes a save ready to play, and calls for the game to start or for the player to be told. It writes nothing. */
export class SaveLoader implements Disposable {
  private readonly scope = new Scope();

  constructor(private readonly services: Services) {}

  /** Looks again first, since another tab may have gone further. */
  async loadNewest(): Promise<void> {
    const { saves, signals, catalogue } = this.services;
    await saves.refresh();
    if (this.scope.signal.aborted) return;
    const [entry] = saves.entries;
    const { lastGood } = saves;
    const fault = entry?.newest.fault;
    if (fault) this.refuse({ cause: fault.describe(catalogue.say), instead: lastGood });
    else if (lastGood) await this.load(lastGood);
    else signals.raise('back');
  }

  async loadFile(file: File): Promise<void> {
    const { library, catalogue } = this.services;
    const bytes = await bytesOf(file, MOST_SAVE_BYTES);
    if (!bytes) return this.refuse({ file: file.name, cause: catalogue.say('recording.fault.unreadable') });
    try {
      await this.begin({ copy: { bytes, save: readSave(bytes, library.content.game.id) } });
    } catch (error) {
      this.refuse({ file: file.name, cause: this.causeOf(error) });
    }
  }

  async load(source: Source): Promise<void> {
    await this.begin(source).catch((error: unknown) => this.refuse({ cause: this.causeOf(error) }));
  }

  dispose(): void {
    this.scope.dispose();
  }

  private async begin({ copy: { save }, lineage }: Source): Promise<void> {
    const { library, signals, catalogue } = this.services;
    await library.readTheRest();
    const { content, worlds } = library.edition;
    const { state, changes } = await restore(save, content, worlds);
    if (this.scope.signal.aborted) return;
    const resumed = { state, worlds, playMs: save.summary.playMs, extras: save.extras, lineage };
    if (changes.length === 0) return signals.raise('start-game', { resumed });
    signals.raise('save-adapted', {
      // The save stays as it was, in case the edit is taken back.
      resumed: { ...resumed, lineage: lineage && { ...lineage, key: undefined } },
      changes: changes.map((change) => describeChange(catalogue.say, change)),
    });
  }

  private causeOf(error: unknown): string {
    if (error instanceof SaveFault) return error.describe(this.services.catalogue.say);
    if (error instanceof ContentError) return error.message;
    throw error;
  }

  private refuse(refusal: FlowSignals['save-refused']): void {
    if (!this.scope.signal.aborted) this.services.signals.raise('save-refused', refusal);
  }
}
