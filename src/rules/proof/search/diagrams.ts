import type { Budget } from '../bounds.ts';
import { ALL, mix, Nodes, NONE, type States } from './nodes.ts';

export { ALL, NONE, type States };

/** Values for some variables: for each level, in order, the place of its value. Equal ones are the same object. */
export interface Setting {
  id: number;
  values: ReadonlyMap<number, number>;
  deepest: number;
  /** Its first level and value, and the setting of the others. */
  first?: { level: number; value: number; rest: Setting };
}

const NO_CHANGE: Setting = { id: 0, values: new Map(), deepest: -1 };

const [AND, OR, WITHOUT, GIVEN, FORGET, AFTER] = [1, 2, 3, 4, 5, 6];
/** Results are remembered in a table with so many bits of address, and a newer one takes an older one's place. */
const CACHE_BITS = 18;

/**
 * Sets of states, as multi-valued decision diagrams.
 * Nodes are shared, so things that do not depend on each other cost the sum of their states and not the product.
 */
export class Diagrams {
  private readonly nodes: Nodes;
  private readonly cache = new Int32Array(4 << CACHE_BITS);
  private readonly supports = new Map<States, ReadonlySet<number>>();
  private readonly settings = new Map<string, Setting>();

  /** `sizes` has the number of values at each level. */
  constructor(
    readonly sizes: readonly number[],
    budget: Budget,
  ) {
    this.nodes = new Nodes(sizes, budget);
  }

  /** Of two values for one level, the later counts. */
  setting(values: Iterable<readonly [number, number]>): Setting {
    const sorted = [...new Map(values)].sort((a, b) => a[0] - b[0]);
    return sorted.reduceRight((rest, [level, value], index) => {
      const key = `${level} ${value} ${rest.id}`;
      const known = this.settings.get(key);
      if (known) return known;
      const [id, deepest] = [this.settings.size + 1, Math.max(level, rest.deepest)];
      const setting = { id, values: new Map(sorted.slice(index)), deepest, first: { level, value, rest } };
      this.settings.set(key, setting);
      return setting;
    }, NO_CHANGE);
  }

  where(level: number, passes: (value: number) => boolean): States {
    return this.build(level, (value) => (passes(value) ? ALL : NONE));
  }

  and = (a: States, b: States): States => this.combine(AND, a, b);
  or = (a: States, b: States): States => this.combine(OR, a, b);
  without = (a: States, b: States): States => this.combine(WITHOUT, a, b);

  /** The states that are in a set once a setting is made. */
  given(states: States, setting: Setting): States {
    const level = this.nodes.levelOf(states);
    if (level > setting.deepest) return states;
    const fixed = setting.values.get(level);
    if (fixed !== undefined) return this.given(this.nodes.child(states, level, fixed), setting);
    const known = this.recall(GIVEN, states, setting.id);
    if (known >= 0) return known;
    const result = this.build(level, (value) => this.given(this.nodes.child(states, level, value), setting));
    return this.remember(GIVEN, states, setting.id, result);
  }

  /** What those of a set that pass a guard become when a setting is made. */
  after(states: States, setting: Setting, guard = ALL): States {
    const { first } = setting;
    if (!first || states === NONE || guard === NONE) return this.and(states, guard);
    const known = this.recall(AFTER + setting.id, states, guard);
    if (known >= 0) return known;
    const level = Math.min(this.nodes.levelOf(states), this.nodes.levelOf(guard), first.level);
    const below = (value: number, rest: Setting) =>
      this.after(this.nodes.child(states, level, value), rest, this.nodes.child(guard, level, value));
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
    while (node > ALL) node = this.nodes.child(node, this.nodes.levelOf(node), state[this.nodes.levelOf(node)] ?? 0);
    return node === ALL;
  }

  /** The levels on which it depends whether a state is in a set. */
  levelsIn(states: States): ReadonlySet<number> {
    const known = this.supports.get(states);
    if (known) return known;
    const nodes = new Set(states > ALL ? [states] : []);
    for (const node of nodes) for (const child of this.nodes.childrenOf(node)) if (child > ALL) nodes.add(child);
    const levels = new Set([...nodes].map((node) => this.nodes.levelOf(node)));
    this.supports.set(states, levels);
    return levels;
  }

  /** The states that would be in a set with some values or other for a setting's levels. */
  forget(states: States, setting: Setting): States {
    const level = this.nodes.levelOf(states);
    if (level > setting.deepest) return states;
    const known = this.recall(FORGET, states, setting.id);
    if (known >= 0) return known;
    const result = setting.values.has(level)
      ? this.nodes.childrenOf(states).reduce((union, child) => this.or(union, this.forget(child, setting)), NONE)
      : this.build(level, (value) => this.forget(this.nodes.child(states, level, value), setting));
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
    const level = Math.min(this.nodes.levelOf(a), this.nodes.levelOf(b));
    for (let value = 0; value < (this.sizes[level] ?? 0); value++) {
      this.nodes.push(this.combine(operation, this.nodes.child(a, level, value), this.nodes.child(b, level, value)));
    }
    return this.remember(operation, a, b, this.nodes.finish(level));
  }

  private build(level: number, childFor: (value: number) => States): States {
    for (let value = 0; value < (this.sizes[level] ?? 0); value++) this.nodes.push(childFor(value));
    return this.nodes.finish(level);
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

const cacheSlot = (operation: number, a: number, b: number) =>
  (mix(mix(mix(7, operation), a), b) >>> (32 - CACHE_BITS)) * 4;
