import type { History } from './history.ts';
import type { Offer, Shell } from './shell.ts';
import { spelt } from './words.ts';

function sharedStart([first = '', ...others]: readonly string[]): string {
  let shared = first;
  for (const other of others) while (!other.startsWith(shared)) shared = shared.slice(0, -1);
  return shared;
}

/** The line that is being typed, with its completions and the lines before it. */
export class Prompt {
  line = '';
  offer: Offer | undefined;
  /** Which of the offer's choices Tab has put in the line. */
  picked: number | undefined;
  private offering: Promise<void> = Promise.resolve();

  constructor(
    private readonly shell: Pick<Shell, 'offerFor'>,
    private readonly history: History,
  ) {}

  /** The line changes at once. Its offer may have to wait for a map to be read. */
  type(line: string): Promise<void> {
    this.line = line;
    this.offer = this.picked = undefined;
    const offering = this.shell.offerFor(line).then((offer) => {
      if (this.offering === offering) this.offer = offer;
    });
    return (this.offering = offering);
  }

  /** Finishes the word if only one fits, or else as much as all share, or else goes through them. */
  async complete(step: 1 | -1): Promise<void> {
    const { offering } = this;
    await offering;
    if (this.offering !== offering || !this.offer) return;
    const { head, stem, choices } = this.offer;
    const shared = sharedStart(choices);
    if (choices.length === 0) return;
    if (choices.length === 1) return this.type(`${head}${spelt(shared)} `);
    const isLonger = shared.length > stem.length && shared.toLowerCase().includes(stem.toLowerCase());
    if (isLonger && this.picked === undefined) return this.type(head + (/\s/.test(shared) ? `"${shared}` : shared));
    this.picked = ((this.picked ?? Math.min(-step, 0)) + step + choices.length) % choices.length;
    this.line = head + spelt(choices[this.picked] ?? '');
  }

  recall(step: 1 | -1): Promise<void> {
    return this.type(this.history.step(step, this.line));
  }

  /** Gives the line, and keeps it in the history. */
  take(): string {
    const line = this.line.trim();
    this.history.add(line);
    return line;
  }
}
