import { defined } from '../../content/content.ts';
import type { LootEntry } from '../../content/definitions/items.ts';
import type { Subject } from '../../filters/facts.ts';
import { query } from '../../filters/filter.ts';
import type { Range } from '../../random.ts';
import { ALWAYS, equals, type Claim, type Task, type Trial } from '../model.ts';
import type { Bench } from './bench.ts';
import { range } from './variables.ts';

/** Whose loot it is. */
interface Roll {
  source?: Subject;
  /** It goes into this shop's stock, and not into the bag. */
  shop?: string;
}

export function byLuck<T>(trial: Trial, options: readonly T[]): T {
  if (options.length > 1) trial.note({ luck: true });
  return trial.choose(options);
}

const times = (trial: Trial, howMany: Range, task: Task): Task[] => {
  const count = typeof howMany === 'number' ? howMany : byLuck(trial, range(...howMany));
  return range(1, count).map(() => task);
};

/** Every way in which loot tables can fall, as far as the items that matter go. */
export class Loot {
  private readonly kinds = new Map<LootEntry, string[]>();
  private readonly mattering = new Map<string, boolean>();

  constructor(private readonly bench: Bench) {}

  tasks(tables: readonly string[], roll: Roll = {}): Task[] {
    return tables.filter((id) => this.tableMatters(id)).map((id) => this.table(id, roll));
  }

  mayGive(table: string, kind: string): boolean {
    const { always, entries } = defined(this.bench.content.loot, table);
    return [...always, ...entries].some(
      (entry) => this.kindsOf(entry).includes(kind) || (entry.table !== undefined && this.mayGive(entry.table, kind)),
    );
  }

  private table(id: string, roll: Roll): Task {
    const { when, always, entries, rolls } = defined(this.bench.content.loot, id);
    const key = `roll ${id} ${roll.source?.id} ${roll.source?.tags.join()} ${roll.shop}`;
    const offers = always.flatMap((entry, index): Task[] => {
      const name = `${key} always ${index}`;
      const run = (trial: Trial) => (trial.ask(this.isOpen(entry, roll)) ? this.give(trial, name, entry, roll) : []);
      return this.entryMatters(entry) ? [{ key: name, run }] : [];
    });
    const drawn = entries.filter(({ weight }) => weight > 0);
    const draw: Task = {
      key: `${key} draw`,
      run: (trial) => {
        const entry = drawn.length > 1 ? byLuck(trial, [...drawn, undefined]) : trial.choose([...drawn, undefined]);
        // Nothing is drawn when no entry is open.
        trial.require(entry ? this.isOpen(entry, roll) : { not: { any: drawn.map((it) => this.isOpen(it, roll)) } });
        return entry && this.entryMatters(entry) ? this.give(trial, `${key} ${drawn.indexOf(entry)}`, entry, roll) : [];
      },
    };
    return {
      key,
      run: (trial) => {
        if (when && !trial.ask({ filter: when, subject: roll.source })) return [];
        return [...offers, ...(drawn.some((entry) => this.entryMatters(entry)) ? times(trial, rolls, draw) : [])];
      },
    };
  }

  private give(trial: Trial, key: string, entry: LootEntry, roll: Roll): Task[] {
    const options = this.bench.toldApart(this.kindsOf(entry));
    const run = (one: Trial) => {
      const kind = options.length > 1 ? byLuck(one, [...options, undefined]) : one.choose([...options, undefined]);
      one.require(kind === undefined ? { not: { any: options.map((it) => this.isLeft(it)) } } : this.isLeft(kind));
      if (kind !== undefined) this.bench.gain(one, kind, roll.shop);
      return this.tasks(entry.table === undefined ? [] : [entry.table], roll);
    };
    return times(trial, entry.count, { key: `${key} gives`, run });
  }

  private isOpen(entry: LootEntry, { source }: Roll): Claim {
    const isLeft = entry.item === undefined ? ALWAYS : { any: this.kindsOf(entry).map((kind) => this.isLeft(kind)) };
    return { all: [{ filter: entry.when ?? {}, subject: source }, isLeft] };
  }

  /** A unique that does not matter is taken to be still in the draw. */
  private isLeft(kind: string): Claim {
    const { content, variables, matters } = this.bench;
    return matters(kind) && defined(content.items, kind).unique ? equals(variables.found(kind), false) : ALWAYS;
  }

  private kindsOf(entry: LootEntry): string[] {
    const { item } = entry;
    if (typeof item !== 'object') return item === undefined ? [] : [item];
    const kinds = this.kinds.get(entry) ?? query(item, this.bench.start, this.bench.content.items);
    this.kinds.set(entry, kinds);
    return kinds;
  }

  private entryMatters(entry: LootEntry): boolean {
    return (
      this.kindsOf(entry).some(this.bench.matters) || (entry.table !== undefined && this.tableMatters(entry.table))
    );
  }

  private tableMatters(id: string): boolean {
    const { always, entries } = defined(this.bench.content.loot, id);
    const matters = this.mattering.get(id) ?? [...always, ...entries].some((entry) => this.entryMatters(entry));
    this.mattering.set(id, matters);
    return matters;
  }
}
