import { z } from 'zod';

const VERSION = 1;

const versioned = z.looseObject({ version: z.int() });
const stored = z.looseObject({ version: z.literal(VERSION), entries: z.record(z.string(), z.unknown()) });
type Stored = z.output<typeof stored>;

/** Why records last only as long as the page. A direct start never opens the store, so it is `closed`. */
export type RecordTrouble = 'closed' | 'blocked' | 'damaged' | 'newer' | 'full';

/** One mode's records. Each kind is stored apart, so damage to one costs no other. */
export interface RecordKind<Entry> {
  name: string;
  schema: z.ZodType<Entry>;
  /** What stands when one is offered against the one that is held. */
  best(held: Entry, offered: Entry): Entry;
}

/** The player's bests, kept for each game apart. What cannot be read is never written over. */
export class Records {
  private gameId: string | undefined;
  /** By kind and key: those that could not be stored. They still count, and are tried again with the next. */
  private readonly unkept = new Map<string, Map<string, unknown>>();

  /** Merely asking for storage throws in some browsers. */
  constructor(private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'>) {}

  open(gameId: string): void {
    this.gameId = gameId;
  }

  /** By their keys, the oldest first. They are read afresh, since another tab may have set one. */
  read<Entry>(kind: RecordKind<Entry>): { entries: Map<string, Entry>; trouble?: RecordTrouble } {
    const store = this.load(kind);
    const entries = new Map<string, Entry>();
    let trouble = typeof store === 'string' ? store : undefined;
    const written = typeof store === 'string' ? [] : Object.entries(store.entries);
    for (const [key, value] of [...written, ...this.unkeptOf(kind)]) {
      const entry = kind.schema.safeParse(value);
      if (entry.success) entries.set(key, better(kind, entries.get(key), entry.data));
      else trouble = 'damaged';
    }
    return { entries, trouble };
  }

  /** Keeps the better of this and what is held. It says what, if anything, kept that from being stored. */
  offer<Entry>(kind: RecordKind<Entry>, key: string, entry: Entry): RecordTrouble | undefined {
    const unkept = this.unkeptOf(kind);
    unkept.set(key, better(kind, kind.schema.safeParse(unkept.get(key)).data, entry));
    const store = this.load(kind);
    if (typeof store === 'string') return store;
    const isSound = (it: string) =>
      !Object.hasOwn(store.entries, it) || kind.schema.safeParse(store.entries[it]).success;
    const due = [...this.read(kind).entries].filter(([it]) => unkept.has(it) && isSound(it));
    try {
      const entries = { ...store.entries, ...Object.fromEntries(due) };
      if (due.length > 0) this.storage().setItem(this.keyOf(kind), JSON.stringify({ ...store, entries }));
    } catch (error) {
      return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
    for (const [it] of due) unkept.delete(it);
    return unkept.has(key) ? 'damaged' : undefined;
  }

  private load(kind: { name: string }): Stored | RecordTrouble {
    if (this.gameId === undefined) return 'closed';
    try {
      const text = this.storage().getItem(this.keyOf(kind));
      if (text === null) return { version: VERSION, entries: {} };
      const json: unknown = JSON.parse(text);
      if ((versioned.safeParse(json).data?.version ?? 0) > VERSION) return 'newer';
      return stored.safeParse(json).data ?? 'damaged';
    } catch (error) {
      return error instanceof SyntaxError ? 'damaged' : 'blocked';
    }
  }

  private keyOf({ name }: { name: string }): string {
    return `lanternfall:${this.gameId}:records:${name}`;
  }

  private unkeptOf({ name }: { name: string }): Map<string, unknown> {
    const unkept = this.unkept.get(name) ?? new Map<string, unknown>();
    this.unkept.set(name, unkept);
    return unkept;
  }
}

const better = <Entry>(kind: RecordKind<Entry>, held: Entry | undefined, offered: Entry): Entry =>
  held === undefined ? offered : kind.best(held, offered);
