import type { Budget } from '../bounds.ts';

/** A set of states, as the number of a node. Two sets are equal exactly when their numbers are. */
export type States = number;
export const NONE: States = 0;
export const ALL: States = 1;

/** The level of `NONE` and `ALL`, which lie below every variable. */
const LEAF = 0x7fffffff;

export const mix = (hash: number, value: number): number => Math.imul(hash ^ value, 0x9e3779b1) ^ (hash >>> 15);

function doubled(numbers: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
}

/** The nodes of decision diagrams, each made once. A node asks for the variable at its level, and has a child for each value. */
export class Nodes {
  /** Each node is its level and then its children, and its number is where it begins. */
  private heap = new Int32Array(1 << 12).fill(LEAF, 0, 2);
  private used = 2;
  /** Pairs of a hash and a node. */
  private table = new Int32Array(1 << 12);
  private count = 0;
  /** The children of the nodes that are being made. */
  private pending = new Int32Array(1 << 8);
  private top = 0;

  constructor(
    private readonly sizes: readonly number[],
    private readonly budget: Budget,
  ) {}

  levelOf(node: States): number {
    return this.heap[node] ?? LEAF;
  }

  /** A node further down does not ask about this level, so it is its own child. */
  child(node: States, level: number, value: number): States {
    return this.heap[node] === level ? (this.heap[node + 1 + value] ?? NONE) : node;
  }

  childrenOf(node: States): States[] {
    return [...this.heap.subarray(node + 1, node + 1 + (this.sizes[this.levelOf(node)] ?? 0))];
  }

  /** Gives the next child of a node that is being made. */
  push(child: States): void {
    if (this.top === this.pending.length) this.pending = doubled(this.pending);
    this.pending[this.top++] = child;
  }

  /** The node whose children have just been given. */
  finish(level: number): States {
    const { pending, table } = this;
    const size = this.sizes[level] ?? 0;
    const base = (this.top -= size);
    const first = pending[base] ?? NONE;
    this.budget.spend('steps', size);
    let hash = mix(1, level);
    let asksAnything = false;
    for (let at = base; at < base + size; at++) {
      hash = mix(hash, pending[at] ?? 0);
      asksAnything ||= pending[at] !== first;
    }
    if (!asksAnything) return first;
    let slot = slotOf(hash, table);
    for (let node = table[slot + 1] ?? 0; node !== 0; node = table[slot + 1] ?? 0) {
      let isSame = table[slot] === hash && this.heap[node] === level;
      for (let at = 0; isSame && at < size; at++) isSame = this.heap[node + 1 + at] === pending[base + at];
      if (isSame) return node;
      slot = (slot + 2) & (table.length - 1);
    }
    const node = this.used;
    this.used += size + 1;
    while (this.used > this.heap.length) this.heap = doubled(this.heap);
    this.heap[node] = level;
    for (let at = 0; at < size; at++) this.heap[node + 1 + at] = pending[base + at] ?? NONE;
    table[slot] = hash;
    table[slot + 1] = node;
    if (++this.count * 4 > table.length) this.growTable();
    return node;
  }

  private growTable(): void {
    const [old, table] = [this.table, new Int32Array(this.table.length * 2)];
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = slotOf(old[from] ?? 0, table);
      while (table[slot + 1] !== 0) slot = (slot + 2) & (table.length - 1);
      table[slot] = old[from] ?? 0;
      table[slot + 1] = old[from + 1] ?? 0;
    }
    this.table = table;
  }
}

const slotOf = (hash: number, table: Int32Array) => ((hash ^ (hash >>> 16)) << 1) & (table.length - 1);
