import { Scope, type Disposable } from '../../framework/scope.ts';
import { copy as copyOf } from '../../rules/copy.ts';
import { writeSave, writeSaveInSteps } from '../../rules/saves/save-file.ts';
import { takeSave, takeSaveInSteps, type About } from '../../rules/saves/save.ts';
import type { Steps } from '../../rules/steps.ts';
import { keyOfSlot, type Copy } from '../../services/saves/entry.ts';
import { exportSave } from '../../services/saves/export-save.ts';
import { stretchOf } from '../../services/saves/rolling.ts';
import type { Lineage, Saves } from '../../services/saves/saves.ts';
import { StoreFault, troubleOf, type Trouble } from '../../services/saves/store-fault.ts';
import type { Services } from '../../services/services.ts';
import type { Run } from '../run.ts';

const AUTOSAVE_MS = 2000;

/** Reading the canvas stalls a frame, so it is done only for every so many autosaves. */
const AUTOSAVES_TO_A_PICTURE = 5;

/** A timer, since a hidden tab has no frames. */
const aboutAFrame = () => new Promise<void>((resolve) => setTimeout(resolve, 17));

const freshId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

const freshLineage = (): Lineage => ({ playthrough: freshId(), seen: 0 });

/** Keeps one run saved as it is played. It writes nothing as it ends, so a crash never reaches the store. */
export class Saver implements Disposable {
  /** Another tab has gone on with this game, and the player has yet to be told. */
  isOvertaken = false;
  private readonly scope = new Scope();
  private fault: Trouble | undefined = 'direct';
  private hasLetGo = false;
  private lineage = freshLineage();
  private stretch = 0;
  private picture: string | undefined;
  private pictureAge = 0;
  private isStored = false;
  /** The autosave that is being packed over several frames. One that is made at once takes its place. */
  private packing: { isOutdated: boolean } | undefined;
  private writing: Promise<unknown> | undefined;

  constructor(
    private readonly services: Pick<Services, 'saves' | 'delveSaves'>,
    private readonly run: Run,
    private readonly photograph: () => Promise<string>,
    private readonly betweenSteps = aboutAFrame,
  ) {}

  /** Why the run is not being kept. */
  get trouble(): Trouble | undefined {
    return this.hasLetGo ? 'direct' : this.fault;
  }

  /** The run is no longer the player's own, and must leave their saves and records alone. */
  get isLetGo(): boolean {
    return this.hasLetGo;
  }

  /** Stores the run as it stands, for the last time. From here it is as one that was started directly. */
  letGo(): void {
    void this.autosave();
    this.packing = undefined;
    this.hasLetGo = true;
  }

  /** Call once the party is on its map. Without this, the run can only be exported. */
  start(lineage?: Lineage): void {
    const { scope, run } = this;
    this.fault = undefined;
    this.lineage = lineage ?? this.lineage;
    this.stretch = stretchOf(run.player);
    const timer = setInterval(() => this.keepUp(), AUTOSAVE_MS);
    scope.defer(() => clearInterval(timer));
    scope.defer(run.changes.subscribe(() => this.noteChange()));
    scope.defer(run.messages.subscribe(({ type }) => type === 'arrived' && (this.pictureAge = Infinity)));
    for (const type of ['visibilitychange', 'pagehide'] as const) {
      const flush = () => void this.autosave();
      window.addEventListener(type, flush, { signal: scope.signal });
    }
    void this.takePicture().then(() => this.autosave());
  }

  async takePicture(): Promise<void> {
    this.pictureAge = 0;
    this.picture = await this.photograph();
  }

  /** Resolves once all that has been played is stored, or `trouble` says why it is not. */
  async autosave(): Promise<void> {
    if (this.isDue) {
      const copy = this.copy();
      this.packing = undefined;
      this.isStored = true;
      await this.store(copy, stretchOf(this.run.player));
    }
    await this.writing;
  }

  /** `seen` is the revision that the player agreed to replace. It throws a `StoreFault`. */
  async saveTo(slot: number, seen: number): Promise<void> {
    if (this.trouble === 'direct') throw new StoreFault('direct');
    const copy = this.copy();
    await this.autosave();
    await this.saves.write({ key: keyOfSlot(slot), copy, seen, playthrough: this.lineage.playthrough });
  }

  /** In the Delve, removes the saves of this run, which is over, or of every other, which this one replaces. */
  async forget(which: 'this' | 'others'): Promise<void> {
    if (this.hasLetGo) return;
    if (which === 'this') this.packing = undefined;
    await this.writing;
    const isOwn = (playthrough: string) => playthrough === this.lineage.playthrough;
    await this.services.delveSaves.removeWhere(
      ({ playthrough, newest }) => isOwn(playthrough) === (which === 'this') && newest.fault?.kind !== 'newer',
    );
  }

  exportFile(): void {
    exportSave(this.run.content.game.id, this.copy().bytes);
  }

  dispose(): void {
    this.scope.dispose();
  }

  private get saves(): Saves {
    return this.run.floor ? this.services.delveSaves : this.services.saves;
  }

  private get isDue(): boolean {
    const { run } = this;
    const { kind } = run.state.activity;
    // The map ahead may fail to load, and a finished game has nothing to go on with.
    const isFit = kind !== 'travelling' && kind !== 'finished' && !run.recorder.hasThrown;
    return isFit && !this.isStored && this.trouble !== 'direct' && !this.scope.signal.aborted;
  }

  private noteChange(): void {
    this.isStored = false;
    if (this.packing) this.packing.isOutdated = true;
  }

  private keepUp(): void {
    if (this.isStored || this.writing || this.packing || this.hasLetGo) return;
    if (++this.pictureAge >= AUTOSAVES_TO_A_PICTURE) void this.takePicture();
    if (this.isDue) void this.autosaveInSteps();
  }

  /** Play goes on while a copy of this moment is packed. Until then the run counts as not stored. */
  private async autosaveInSteps(): Promise<void> {
    const { content, worlds, state, player } = this.run;
    const [moment, about, stretch] = [{ content, worlds, state: copyOf(state) }, this.about(), stretchOf(player)];
    const steps = (function* (): Steps<Copy['bytes']> {
      const save = yield* takeSaveInSteps(moment, about);
      yield;
      return yield* writeSaveInSteps(save);
    })();
    const packing = (this.packing = { isOutdated: false });
    for (;;) {
      await this.betweenSteps();
      if (this.packing !== packing || this.scope.signal.aborted) return;
      const { done, value: bytes } = steps.next();
      if (!done) continue;
      this.packing = undefined;
      this.isStored = !packing.isOutdated;
      return this.store({ bytes, picture: this.picture }, stretch);
    }
  }

  private about(): About {
    const { player } = this.run;
    return { playMs: Math.round(player.playMs), savedAt: Date.now(), extras: player.extras() };
  }

  private copy(): Copy {
    return { bytes: writeSave(takeSave(this.run, this.about())), picture: this.picture };
  }

  private async store(copy: Copy, stretch: number): Promise<void> {
    const write = () => this.writeAutosave(copy, stretch);
    const writing = (this.writing = this.writing?.then(write) ?? write());
    await writing;
    if (this.writing === writing) this.writing = undefined;
  }

  private async writeAutosave(copy: Copy, stretch: number): Promise<void> {
    const { lineage, isOvertaken: isBehind } = this;
    const key = (stretch === this.stretch && lineage.key) || `auto-${freshId()}`;
    try {
      const seen = await this.saves.write({ ...lineage, key, copy, isBehind });
      this.lineage = { ...lineage, key, seen };
      this.stretch = stretch;
      this.fault = undefined;
    } catch (error) {
      const trouble = troubleOf(error);
      if (trouble === 'overtaken' || trouble === 'newer') {
        // From here this is a game of its own, so that neither tab loses anything.
        this.lineage = freshLineage();
        this.isOvertaken = true;
        return this.writeAutosave(copy, stretch);
      }
      this.fault = trouble;
      this.isStored = false;
    }
  }
}
