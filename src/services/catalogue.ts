import type { TextKey, TextValues } from '../rules/content/interface-text.ts';
import { Language, widening, type Languages } from './language.ts';

export type Say = (key: TextKey, values?: TextValues) => string;

export interface Translate {
  (text: string): string;
  (text: string | undefined): string | undefined;
}

/** The two ways to words. */
export type Wording = Pick<Catalogue, 'say' | 'translate'>;

interface Written {
  game: { language: string };
  languages: Languages;
}

/** Every word that is shown, in the player's language. */
export class Catalogue {
  /** What players have typed stays as it is, even if the game has the same word. */
  typed: readonly string[] = [];
  private current: { wording: Written | undefined; wishes: string; language: Language } | undefined;

  constructor(
    private readonly wording: () => Written | undefined,
    /** The player's languages, the most wanted first. */
    private readonly wishes: () => readonly string[] = () => [],
  ) {}

  /** The interface's words. The game's own, in its gaps, are translated too. */
  readonly say: Say = (key, values = {}) => {
    const shown = Object.entries(values).map(([gap, it]) => [gap, typeof it === 'string' ? this.translate(it) : it]);
    return this.language.say(key, Object.fromEntries(shown) as TextValues);
  };

  /** The game's own words: names, descriptions and dialogue. */
  readonly translate = ((text?: string) =>
    text === undefined || this.typed.includes(text) ? text : this.language.phrases.translate(text)) as Translate;

  /** The tags of the languages that can be chosen, the game's own first. */
  get offered(): string[] {
    const wording = this.wording();
    return [...new Set([wording?.game.language ?? 'en', ...Object.keys(wording?.languages ?? {})])];
  }

  get tag(): string {
    return this.language.tag;
  }

  /** In itself, so that whoever reads it can find it. */
  nameOf(tag: string): string {
    const written = this.wording()?.languages[tag]?.language;
    return typeof written === 'string' ? written : (new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag);
  }

  private get language(): Language {
    const [wording, wishes] = [this.wording(), this.wishes()];
    if (this.current && this.current.wording === wording && this.current.wishes === wishes.join()) {
      return this.current.language;
    }
    const { offered } = this;
    const [original = 'en'] = offered;
    const tag = wishes.flatMap(widening).find((it) => offered.includes(it)) ?? original;
    this.current = { wording, wishes: wishes.join(), language: new Language(tag, original, wording?.languages ?? {}) };
    return this.current.language;
  }
}
