import { fillIn } from '../interface-text.ts';

const NUMBERED_GAP = /\{(\d+)\}/;
/** Every line of a long game could pass through. */
const MOST_REMEMBERED = 4000;

interface Pattern {
  /** The words before, between and after its gaps. */
  fixed: string[];
  gaps: string[];
  words: string;
}

/**
 * Translates a game's own words as they are shown. The rules never see a translation, so a save or a recording is the
 * same in every language. An original may have numbered gaps, whose contents are translated in their turn.
 */
export class PhraseBook {
  private readonly whole = new Map<string, string>();
  private readonly patterns: Pattern[] = [];
  private readonly remembered = new Map<string, string>();

  constructor(phrases: Iterable<readonly [original: string, words: string]>) {
    for (const [original, words] of new Map([...phrases].filter(([, it]) => it.trim() !== ''))) {
      const parts = original.split(NUMBERED_GAP);
      const [fixed = [], gaps = []] = [0, 1].map((side) => parts.filter((_, index) => index % 2 === side));
      if (gaps.length === 0) this.whole.set(original, words);
      // One that is all gaps would fit its own contents, for ever.
      else if (fixed.join('').trim() !== '') this.patterns.push({ fixed, gaps, words });
    }
    this.patterns.sort((a, b) => b.fixed.join('').length - a.fixed.join('').length);
  }

  translate(text: string): string {
    if (this.whole.size + this.patterns.length === 0) return text;
    const words = this.whole.get(text) ?? this.remembered.get(text);
    if (words !== undefined) return words;
    if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
    const pieced = this.piece(text);
    this.remembered.set(text, pieced);
    return pieced;
  }

  private piece(text: string): string {
    // A skill's description has a line more for each tweak.
    const lines = text.split('\n');
    if (lines.some((line) => this.whole.has(line))) return lines.map((line) => this.translate(line)).join('\n');
    // Foes of one kind are told apart by a letter.
    const [, kind = '', letter] = /^(.+) ([A-Z])$/.exec(text) ?? [];
    if (this.whole.has(kind)) return `${this.translate(kind)} ${letter}`;
    for (const { fixed, gaps, words } of this.patterns) {
      const contents = between(fixed, text)?.map((it) => it.replace(/\S(.*\S)?/s, (bare) => this.translate(bare)));
      if (contents) return fillIn(words, Object.fromEntries(gaps.map((gap, index) => [gap, contents[index] ?? ''])));
    }
    return text;
  }
}

/** What a text has between some words, if it begins and ends with them and has the rest in order. */
function between([first = '', ...rest]: readonly string[], text: string): string[] | undefined {
  const last = rest.pop() ?? '';
  if (!text.startsWith(first) || !text.slice(first.length).endsWith(last)) return undefined;
  let left = text.slice(first.length, text.length - last.length);
  const contents: string[] = [];
  for (const words of rest) {
    const at = left.indexOf(words);
    if (at < 0) return undefined;
    contents.push(left.slice(0, at));
    left = left.slice(at + words.length);
  }
  return [...contents, left];
}
