import { Channel } from '../../framework/channel.ts';
import { OnDemand } from '../../framework/on-demand.ts';
import { Scope, type Disposable } from '../../framework/scope.ts';
import type { Content } from '../../rules/content/content.ts';
import { loadContent } from '../../rules/content/load-content.ts';
import { readLanguageOf, readStoryOf } from '../../rules/content/put-off.ts';
import { Atlas } from '../../rules/world/atlas.ts';
import type { FileSource } from '../../tiled/files.ts';
import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import { urlOf } from '../../tiled/site-path.ts';
import type { Site } from './site.ts';
import { remembering, Snapshot, type Reader } from './snapshot.ts';

/** One version of the game, as its author saved it. */
export interface Edition {
  files: Snapshot;
  content: Content;
  worlds: Atlas;
}

/** Saving one of these cannot change what the data files mean, so they need not be read again. */
const SCENERY = /^(?!public\/data\/).*\.(tmx|tmj|tsx|tsj|tx|tj|png|jpe?g|gif|webp|bmp|svg)$/i;

/** The game's files, and the last edition of them that was good. It reads as the newest files do. */
export class Library implements FileSource, Disposable {
  /** Sends when the author has saved something. */
  readonly changes = new Channel<void>();
  /** The map or world that the site opens in place of the title. */
  opening: string | undefined;
  private readonly scope = new Scope();
  private readonly saves = new Map<string, number>();
  private newest = new Snapshot(new Map());
  private served = new Map<string, Reader>();
  private dropped: ReadonlyMap<string, Reader> = new Map();
  private adopted: Edition | undefined;
  private words: Pick<Content, 'game' | 'languages'> | undefined;
  private watching = false;
  private opened: Promise<void> | undefined;
  /** Only a built site has these, and it was checked as it was built. */
  private forTitle: readonly string[] | undefined;
  /** What such a site's first edition was loaded without. */
  private putOff: { story: OnDemand<void>; languages: Map<string, OnDemand<void>> } | undefined;

  constructor(private readonly site: Site) {}

  get edition(): Edition {
    if (!this.adopted) throw new Error('The game has not been loaded.');
    return this.adopted;
  }

  get content(): Content {
    return this.edition.content;
  }

  /** There is none until the game has loaded. */
  get wording(): Pick<Content, 'game' | 'languages'> | undefined {
    return this.words;
  }

  /** Begins the next `open`, so that files are on their way while the page is busy with something else. */
  openAhead(): void {
    this.opened = this.open();
    // Whoever opens it hears of a failure.
    this.opened.catch(() => {});
  }

  async open(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    if (opened) return opened;
    const { files, open, live, forTitle } = await this.site.manifest();
    this.opening = open;
    this.forTitle = forTitle;
    this.relist(files, []);
    void Promise.allSettled((forTitle ?? []).map((path) => this.read(path)));
    if (!live || this.watching) return;
    this.watching = true;
    const stop = this.site.watch(({ manifest, changed = manifest.files }) => {
      this.relist(manifest.files, changed);
      this.changes.send();
    });
    this.scope.defer(stop);
  }

  /** Lays a stranger's files beside the game's, in place of any from before. */
  mount(files: ReadonlyMap<string, Reader>): void {
    this.dropped = new Map([...files].map(([path, read]) => [`${VISIT_FOLDER}/${path}`, remembering(read)]));
    this.relist([...this.served.keys()], []);
  }

  /** An edition of the newest files. It throws if they are bad, and nothing uses it until it is adopted. */
  async draft(report?: (share: number) => void): Promise<Edition> {
    const { newest: files, adopted } = this;
    if (adopted?.files === files) return adopted;
    const isResaved = (path: string) =>
      SCENERY.test(path) && files.readers.has(path) && adopted?.files.readers.has(path);
    if (report) await readData(files, report, this.forTitle);
    const visiting = this.opening?.startsWith(`${VISIT_FOLDER}/`);
    const isChecked = !adopted && this.forTitle !== undefined && !this.site.isAltered;
    const content =
      adopted && files.changesSince(adopted.files).every(isResaved)
        ? adopted.content
        : await loadContent(files, { visiting, isChecked });
    return { files, content, worlds: new Atlas(files, content) };
  }

  adopt(edition: Edition): void {
    const { content, files } = edition;
    const isSame = content === this.adopted?.content;
    this.adopted = edition;
    if (isSame) return;
    this.words = content;
    const readerOf = (tag: string) =>
      new OnDemand(async () => {
        await readLanguageOf(content, files, tag);
        // A new object, by which the catalogue knows to look again.
        if (content === this.content) this.words = { ...content };
      });
    const languages = new Map(Object.keys(content.languages).map((tag) => [tag, readerOf(tag)]));
    this.putOff = content.story.isUnread
      ? { story: new OnDemand(() => readStoryOf(content, files)), languages }
      : undefined;
  }

  /** Makes sure of some languages, where the game has them. */
  async readLanguages(tags: readonly string[]): Promise<void> {
    await Promise.all(tags.flatMap((tag) => this.putOff?.languages.get(tag)?.load() ?? []));
  }

  /** Reads whatever the title did without. No game, save or recording may be opened before this is done. */
  async readTheRest(): Promise<void> {
    await this.readLanguages([...(this.putOff?.languages.keys() ?? [])]);
    await this.putOff?.story.load();
  }

  /** For a picture in the page. It changes when the file is saved, so that the browser fetches it again. */
  urlOf(path: string): string {
    return urlOf(path) + (this.saves.has(path) ? `?${this.saves.get(path)}` : '');
  }

  read(path: string): Promise<Uint8Array> {
    return this.newest.read(path);
  }

  locate(path: string): Promise<string | undefined> {
    return this.newest.locate(path);
  }

  list(folder: string): Promise<string[]> {
    return this.newest.list(folder);
  }

  listShallow(folder: string): Promise<string[]> {
    return this.newest.listShallow(folder);
  }

  dispose(): void {
    this.scope.dispose();
  }

  private relist(paths: readonly string[], changed: readonly string[]): void {
    for (const path of changed) {
      this.served.delete(path);
      this.saves.set(path, (this.saves.get(path) ?? 0) + 1);
    }
    const readerOf = (path: string) => this.served.get(path) ?? remembering(() => this.site.read(path));
    this.served = new Map(paths.map((path) => [path, readerOf(path)]));
    this.newest = new Snapshot(new Map([...this.served, ...this.dropped]));
  }
}

/** Fetches the data files side by side. A failure is left for the loader to put in words. */
async function readData(files: Snapshot, report: (share: number) => void, only?: readonly string[]): Promise<void> {
  const isData = (path: string) => /\.(json|ink)$/i.test(path) && only?.includes(path) !== false;
  const paths = (await files.list('public/data')).filter(isData);
  let done = 0;
  await Promise.allSettled(paths.map((path) => files.read(path).finally(() => report(++done / paths.length))));
}
