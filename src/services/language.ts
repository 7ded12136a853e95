import { fillIn, INTERFACE_TEXT, type TextKey, type TextValues } from '../rules/content/interface-text.ts';
import { PhraseBook } from '../rules/content/languages/phrase-book.ts';
import type { Strings } from '../rules/content/languages/strings-schema.ts';

export type Languages = Readonly<Partial<Record<string, Strings>>>;

/** The engine's words that a battle carries with it, among the game's own. */
const CARRIED = (Object.keys(INTERFACE_TEXT) as TextKey[]).filter((key) => /^(status|skill)\./.test(key));

/** A tag, and then each wider one: `pt-BR`, `pt`. */
export const widening = (tag: string): string[] =>
  tag.split('-').map((_, cut, all) => all.slice(0, all.length - cut).join('-'));

/** The words of one language. What it lacks comes from a wider one, then from the game's own, then from the engine. */
export class Language {
  private readonly sources: { strings: Strings; plurals: Intl.PluralRules }[];
  readonly phrases: PhraseBook;

  constructor(
    readonly tag: string,
    original: string,
    languages: Languages,
  ) {
    const tags = [...new Set([...widening(tag), ...widening(original), 'en'])];
    this.sources = tags.map((it) => ({ strings: languages[it] ?? {}, plurals: new Intl.PluralRules(it) }));
    this.phrases = new PhraseBook([
      ...CARRIED.map((key) => [INTERFACE_TEXT[key], this.say(key, {})] as const).filter(
        ([one, other]) => one !== other,
      ),
      ...widening(tag)
        .toReversed()
        .flatMap((it) => Object.entries(languages[it]?.text ?? {})),
    ]);
  }

  say(key: TextKey, values: TextValues): string {
    for (const { strings, plurals } of this.sources) {
      const wording = strings[key];
      if (typeof wording === 'string') return fillIn(wording, values);
      if (wording) return fillIn(wording[plurals.select(Number(values[wording.by]))] ?? wording.other, values);
    }
    return fillIn(INTERFACE_TEXT[key], values);
  }
}
