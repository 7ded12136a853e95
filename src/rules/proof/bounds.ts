/** The most work that a proof may take. They are counts, so a game gets the same verdict on every machine. */
export const BOUNDS = {
  /** Of the floor, half a tile apart. */
  places: 1_000_000,
  /** Each is one rule, or one stretch of ink, played in one situation. */
  trials: 200_000,
  /** Each is one step of an operation on sets of states. */
  steps: 100_000_000,
};

export type Bounds = typeof BOUNDS;

const NAMES: Record<keyof Bounds, string> = {
  places: 'places on the floor',
  trials: 'trials of the rules',
  steps: 'steps of search',
};

/** The proof has stopped short. The message says why, as the end of a sentence. */
export class Undecided extends Error {
  override readonly name = 'Undecided';
}

export class Budget {
  readonly spent: Bounds = { places: 0, trials: 0, steps: 0 };

  constructor(private readonly bounds: Bounds) {}

  spend(kind: keyof Bounds, amount = 1): void {
    if ((this.spent[kind] += amount) <= this.bounds[kind]) return;
    const bound = String(this.bounds[kind]).replace(/\B(?=(\d{3})+$)/g, ',');
    throw new Undecided(`the search came to its bound of ${bound} ${NAMES[kind]}`);
  }
}
