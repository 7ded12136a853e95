import type { Budget } from '../bounds.ts';

/** A set of states, as the number of a node. Two sets are equal exactly when their numbers are. */
export type States = number;
export const NONE: States = 0;
export const ALL: States = 1;

/** Values for some variables: for each level, in order, the place of its value. Equal ones are the same object. */
export interface Setting {
  id: number;
  values: ReadonlyMap<number, number>;
  deepest: number;
  /** Its first level and value, and the setting of the others. */
  first?: { level: number; value: number; rest: Setting };
}

const [AND, OR, WITHOUT, GIVEN, FORGET, AFTER] = [1, 2, 3, 4, 5, 6];
const LEAF = 0x7fffffff;
const CACHE = 1 << 20;
const mix = (hash: number, value: number) => Math.imul(hash ^ value, 0x9e3779b1) ^ (hash >>> 15);

/**
 * Multi-valued decision diagrams. A node asks for the value of the variable at its level, and has a child for each.
 * Nodes are shared, so things that do not depend on each other cost the sum of their states and not the product.
 */
export class Diagrams {
  private readonly levels = [LEAF, LEAF];
  private readonly starts = [0, 0];
  private readonly children: States[] = [];
  /** The children of the nodes that are being made. */
  private readonly pending: States[] = [];
  private table = new Int32Array(1 << 12);
  private readonly cache = new Int32Array(CACHE * 4);
  private readonly settings = new Map<string, Setting>();

  /** `sizes` has the number of values at each level. */
  constructor(
    readonly sizes: readonly number[],
    private readonly budget: Budget,
  ) {}

  setting(values: Iterable<readonly [number, number]>): Setting {
    const sorted = [...new Map(values)].sort(([a], [b]) => a - b);
    const key = sorted.join(' ');
    const known = this.settings.get(key);
    if (known) return known;
    const [head, ...others] = sorted;
    const first = head && { level: head[0], value: head[1], rest: this.setting(others) };
    const setting = { id: this.settings.size, values: new Map(sorted), deepest: sorted.at(-1)?.[0] ?? -1, first };
    this.settings.set(key, setting);
    return setting;
  }

  where(level: number, passes: (value: number) => boolean): States {
    return this.build(level, (value) => (passes(value) ? ALL : NONE));
  }

  and = (a: States, b: States): States => this.combine(AND, a, b);
  or = (a: States, b: States): States => this.combine(OR, a, b);
  without = (a: States, b: States): States => this.combine(WITHOUT, a, b);

  /** The states that are in a set once a setting is made. */
  given(states: States, setting: Setting): States {
    const level = this.levelOf(states);
    if (level > setting.deepest) return states;
    const fixed = setting.values.get(level);
    if (fixed !== undefined) return this.given(this.child(states, level, fixed), setting);
    const known = this.recall(GIVEN, states, setting.id);
    if (known >= 0) return known;
    const result = this.build(level, (value) => this.given(this.child(states, level, value), setting));
    return this.remember(GIVEN, states, setting.id, result);
  }

  /** What those of a set that pass a guard become when a setting is made. */
  after(states: States, setting: Setting, guard = ALL): States {
    const { first } = setting;
    if (!first || states === NONE || guard === NONE) return this.and(states, guard);
    const known = this.recall(AFTER + setting.id, states, guard);
    if (known >= 0) return known;
    const level = Math.min(this.levelOf(states), this.levelOf(guard), first.level);
    const below = (value: number, rest: Setting) =>
      this.after(this.child(states, level, value), rest, this.child(guard, level, value));
    let whatever = NONE;
    for (let value = 0; level === first.level && value < (this.sizes[level] ?? 0); value++) {
      whatever = this.or(whatever, below(value, first.rest));
    }
    const result = this.build(level, (value) =>
      level < first.level ? below(value, setting) : value === first.value ? whatever : NONE,
    );
    return this.remember(AFTER + setting.id, states, guard, result);
  }

  has(states: States, state: readonly number[]): boolean {
    let node = states;
    while (node > ALL) node = this.child(node, this.levelOf(node), state[this.levelOf(node)] ?? 0);
    return node === ALL;
  }

  /** The levels on which it depends whether a state is in a set. */
  levelsIn(states: States): Set<number> {
    const nodes = new Set(states > ALL ? [states] : []);
    for (const node of nodes) for (const child of this.childrenOf(node)) if (child > ALL) nodes.add(child);
    return new Set([...nodes].map((node) => this.levelOf(node)));
  }

  /** The states that would be in a set with some values or other for a setting's levels. */
  forget(states: States, setting: Setting): States {
    const level = this.levelOf(states);
    if (level > setting.deepest) return states;
    const known = this.recall(FORGET, states, setting.id);
    if (known >= 0) return known;
    const result = setting.values.has(level)
      ? this.childrenOf(states).reduce((union, child) => this.or(union, this.forget(child, setting)), NONE)
      : this.build(level, (value) => this.forget(this.child(states, level, value), setting));
    return this.remember(FORGET, states, setting.id, result);
  }

  private combine(operation: number, a: States, b: States): States {
    if (operation === WITHOUT) {
      if (a === b || a === NONE || b === ALL) return NONE;
      if (b === NONE) return a;
    } else {
      if (a > b) return this.combine(operation, b, a);
      if (a === b) return a;
      if (a <= ALL) return (a === ALL) === (operation === AND) ? b : a;
    }
    const known = this.recall(operation, a, b);
    if (known >= 0) return known;
    const level = Math.min(this.levelOf(a), this.levelOf(b));
    const { pending } = this;
    const base = pending.length;
    for (let value = 0; value < (this.sizes[level] ?? 0); value++) {
      const child = this.combine(operation, this.child(a, level, value), this.child(b, level, value));
      pending.push(child);
    }
    return this.remember(operation, a, b, this.finish(level, base));
  }

  private levelOf(node: States): number {
    return this.levels[node] ?? LEAF;
  }

  private child(node: States, level: number, value: number): States {
    return this.levels[node] === level ? (this.children[(this.starts[node] ?? 0) + value] ?? NONE) : node;
  }

  private childrenOf(node: States): States[] {
    const start = this.starts[node] ?? 0;
    return this.children.slice(start, start + (this.sizes[this.levelOf(node)] ?? 0));
  }

  private build(level: number, childFor: (value: number) => States): States {
    const base = this.pending.length;
    for (let value = 0; value < (this.sizes[level] ?? 0); value++) {
      const child = childFor(value);
      this.pending.push(child);
    }
    return this.finish(level, base);
  }

  /** The node whose children are the pending ones from some place on. */
  private finish(level: number, base: number): States {
    const { pending, levels, starts, children } = this;
    const size = pending.length - base;
    this.budget.spend('steps', size);
    let node = pending[base] ?? NONE;
    let asksAnything = false;
    for (let at = base + 1; at < pending.length; at++) asksAnything ||= pending[at] !== node;
    if (asksAnything) {
      const slot = this.slotFor(level, pending, base);
      node = this.table[slot] ?? 0;
      if (node === 0) {
        node = this.table[slot] = levels.push(level) - 1;
        starts.push(children.length);
        for (let at = base; at < pending.length; at++) children.push(pending[at] ?? NONE);
        if (levels.length * 2 > this.table.length) this.growTable();
      }
    }
    for (let left = size; left > 0; left--) pending.pop();
    return node;
  }

  /** Where such a node is in the table, or would go. */
  private slotFor(level: number, list: States[], from: number): number {
    const { table, children } = this;
    const size = this.sizes[level] ?? 0;
    let hash = mix(1, level);
    for (let at = 0; at < size; at++) hash = mix(hash, list[from + at] ?? 0);
    for (let slot = mix(hash, hash >>> 13) & (table.length - 1); ; slot = (slot + 1) & (table.length - 1)) {
      const node = table[slot] ?? 0;
      const start = this.starts[node] ?? 0;
      let isSame = this.levels[node] === level;
      for (let at = 0; isSame && at < size; at++) isSame = children[start + at] === list[from + at];
      if (node === 0 || isSame) return slot;
    }
  }

  private growTable(): void {
    this.table = new Int32Array(this.table.length * 4);
    for (let node = ALL + 1; node < this.levels.length; node++) {
      this.table[this.slotFor(this.levelOf(node), this.children, this.starts[node] ?? 0)] = node;
    }
  }

  private recall(operation: number, a: number, b: number): States {
    const { cache } = this;
    const at = cacheSlot(operation, a, b);
    return cache[at] === operation && cache[at + 1] === a && cache[at + 2] === b ? (cache[at + 3] ?? -1) : -1;
  }

  private remember(operation: number, a: number, b: number, result: States): States {
    const { cache } = this;
    const at = cacheSlot(operation, a, b);
    cache[at] = operation;
    cache[at + 1] = a;
    cache[at + 2] = b;
    return (cache[at + 3] = result);
  }
}

const cacheSlot = (operation: number, a: number, b: number) => (mix(mix(mix(7, operation), a), b) >>> 12) * 4;
