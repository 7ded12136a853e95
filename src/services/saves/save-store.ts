import { openDB, type DBSchema, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import { byPrecedence, entryFrom, readCopy, slotOf, storedFrom, type Copy, type Entry, type Stored } from './entry.ts';
import { rolledAway } from './rolling.ts';
import { StoreFault } from './store-fault.ts';

const TABLE = 'saves';

/** A value may have been damaged, so nothing is assumed of it until it has been read. */
interface Schema extends DBSchema {
  [TABLE]: { key: string; value: unknown; indexes: Pick<Stored, 'revision' | 'playthrough'> };
}

type Database = IDBPDatabase<Schema>;
type Table = IDBPObjectStore<Schema, [typeof TABLE], typeof TABLE, 'readwrite'>;

export interface Writing extends Pick<Stored, 'playthrough'> {
  key: string;
  copy: Copy;
  /** The newest revision that the writer knows of: the slot's, or that of any autosave of the playthrough. */
  seen: number;
  isBehind?: boolean;
}

/**
 * One game's saves in IndexedDB. Each change is one transaction, with its checks inside it, so it happens in full
 * or not at all. Whatever goes wrong is a `StoreFault`.
 */
export class SaveStore {
  private connection: Promise<Database> | undefined;

  constructor(
    private readonly gameId: string,
    private readonly name = 'saves',
  ) {}

  /** The one to continue from is first. */
  list(): Promise<Entry[]> {
    return this.connected(async (database) => {
      const { store, done } = database.transaction(TABLE);
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll(), done]);
      return keys.map((key, at) => entryFrom(key, values[at], this.gameId)).sort(byPrecedence);
    });
  }

  /** Gives the new revision. */
  write({ key, copy, seen, playthrough, isBehind = false }: Writing): Promise<number> {
    return this.change(async (table) => {
      const value: unknown = await table.get(key);
      const old = value === undefined ? undefined : storedFrom(value);
      const autosaves = slotOf(key) ? [] : await autosavesOf(table, playthrough);
      if ([old, ...autosaves.map(([, stored]) => stored)].some((it) => it && it.revision > seen)) {
        throw new StoreFault('overtaken');
      }
      // Even what this page wrote is read back, or a fault in the game could push out the last copy that opens.
      const fault = old && readCopy(old.newest, this.gameId).fault;
      if (fault?.kind === 'newer') throw new StoreFault('newer');
      if (!old) {
        const entries = autosaves.map(([other, stored]) => entryFrom(other, stored, this.gameId));
        await Promise.all(rolledAway(entries, Date.now()).map((other) => table.delete(other)));
      }
      const revision = await nextRevision(table);
      const previous = fault ? old?.previous : old?.newest;
      await table.put({ revision, playthrough, isBehind, newest: copy, previous } satisfies Stored, key);
      return revision;
    });
  }

  remove({ key, revision }: Pick<Entry, 'key' | 'revision'>): Promise<void> {
    return this.change(async (table) => {
      if (storedFrom(await table.get(key)).revision > revision) throw new StoreFault('overtaken');
      await table.delete(key);
    });
  }

  private change<T>(work: (table: Table) => Promise<T>): Promise<T> {
    return this.connected(async (database) => {
      // Strict, so that it is on the disk by the time that the player is told so.
      const transaction = database.transaction(TABLE, 'readwrite', { durability: 'strict' });
      try {
        const [result] = await Promise.all([work(transaction.store), transaction.done]);
        return result;
      } catch (error) {
        // A request says only that it was aborted, and its transaction says why.
        throw transaction.error ?? error;
      }
    });
  }

  private async connected<T>(work: (database: Database) => Promise<T>): Promise<T> {
    try {
      return await work(await (this.connection ??= this.connect()));
    } catch (error) {
      const fault = StoreFault.from(error);
      if (fault.cause !== undefined) this.disconnect();
      throw fault;
    }
  }

  private connect(): Promise<Database> {
    return openDB<Schema>(`lanternfall:${this.gameId}:${this.name}`, 1, {
      upgrade: (database) => {
        const table = database.createObjectStore(TABLE);
        for (const field of ['revision', 'playthrough'] as const) table.createIndex(field, field);
      },
      blocking: () => this.disconnect(),
      terminated: () => this.disconnect(),
    });
  }

  /** The next use connects afresh, which cures a connection that the browser has dropped. */
  private disconnect(): void {
    void this.connection?.then(
      (database) => database.close(),
      () => {},
    );
    this.connection = undefined;
  }
}

async function autosavesOf(table: Table, playthrough: string): Promise<[key: string, stored: Stored][]> {
  const index = table.index('playthrough');
  const [keys, values] = await Promise.all([index.getAllKeys(playthrough), index.getAll(playthrough)]);
  return keys.flatMap((key, at) => (slotOf(key) ? [] : [[key, storedFrom(values[at])]]));
}

/** The clock keeps a deleted save's number from being used again, and the count rises even if the clock goes back. */
async function nextRevision(table: Table): Promise<number> {
  const highest = await table.index('revision').openKeyCursor(IDBKeyRange.upperBound(Number.MAX_SAFE_INTEGER), 'prev');
  return Math.max(Math.floor(highest?.key ?? 0) + 1, Date.now());
}
