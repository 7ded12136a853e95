import { lastLineOf } from '../decode-text.ts';
import { ContentError } from '../problem.ts';

/** Private-use characters, which both formats allow and no tile data holds. */
const TICKET = /\uE000(\d+)\uE001/g;

/**
 * A file's text with its tile data lifted out, and a ticket left in each place. Tile data is nearly all of a
 * large map; a general parser would be slow over it, and what it returned would keep the whole text in memory.
 */
export class LiftedText {
  private readonly kept: string[] = [];
  private readonly lifted: string[] = [];
  private keptUpTo = 0;

  constructor(private readonly text: string) {}

  /** Stretches are lifted in order. `quote` goes round the ticket. */
  lift(start: number, end: number, data: string, quote = ''): void {
    this.kept.push(this.text.slice(this.keptUpTo, start), `${quote}\uE000${this.lifted.length}\uE001${quote}`);
    this.lifted.push(data);
    this.keptUpTo = end;
  }

  skeleton(): string {
    return [...this.kept, this.text.slice(this.keptUpTo)].join('');
  }

  /** The data that a ticket stands for; nothing for other text. */
  redeem(ticket: string): string | undefined {
    return ticket.startsWith('\uE000') ? this.lifted[parseInt(ticket.slice(1))] : undefined;
  }

  /** A syntax error at an offset in the skeleton, named by its line in the whole text. */
  error(file: string, offset: number, message: string): ContentError {
    const before = this.skeleton().slice(0, offset);
    let line = lastLineOf(before);
    for (const [ticket] of before.matchAll(TICKET)) line += lastLineOf(this.redeem(ticket) ?? '') - 1;
    const cure = 'Save it again from Tiled, or restore an earlier copy.';
    return ContentError.of({ file, place: `line ${line}`, message, cure });
  }
}
