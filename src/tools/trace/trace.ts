export const KINDS = ['signal', 'message', 'state', 'command', 'cheat'] as const;
export type Kind = (typeof KINDS)[number];

export interface Entry {
  atMs: number;
  kind: Kind;
  text: string;
}

export const MOST_ENTRIES = 2000;

/**
 * Kinds, words to look for, and with a minus before them kinds or words to leave out. An entry must be of any of the
 * kinds, and hold any of the words.
 */
export function filterFrom(words: readonly string[]): (entry: Entry) => boolean {
  const terms = words.map((word) => word.toLowerCase());
  const isKind = (term: string) => KINDS.some((kind) => kind === term);
  const unwanted = terms.filter((term) => /^-./.test(term)).map((term) => term.slice(1));
  const wanted = terms.filter((term) => !/^-./.test(term));
  const groups = [wanted.filter(isKind), wanted.filter((term) => !isKind(term))].filter((group) => group.length > 0);
  return ({ kind, text }) => {
    const fits = (term: string) => (isKind(term) ? term === kind : text.toLowerCase().includes(term));
    return groups.every((group) => group.some(fits)) && !unwanted.some(fits);
  };
}

export const secondsOf = ({ atMs }: Entry): string => (atMs / 1000).toFixed(2);

/** The latest of all that has happened. It is always kept, so that it can be looked at after the fact. */
export class Trace {
  /** Goes up at every change. */
  revision = 0;
  private kept: Entry[] = [];

  constructor(private readonly now: () => number) {}

  add(kind: Kind, text: string): void {
    this.revision++;
    // In batches, so that an entry costs no more once the trace is full.
    if (this.kept.push({ atMs: this.now(), kind, text }) >= 2 * MOST_ENTRIES)
      this.kept = this.kept.slice(-MOST_ENTRIES);
  }

  /** The oldest first. */
  entries(filter: readonly string[] = []): Entry[] {
    return this.kept.slice(-MOST_ENTRIES).filter(filterFrom(filter));
  }

  clear(): void {
    this.revision++;
    this.kept = [];
  }
}
