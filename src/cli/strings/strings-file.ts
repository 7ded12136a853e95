import type { Content } from '../../rules/content/content.ts';
import { INTERFACE_TEXT } from '../../rules/content/interface-text.ts';
import { phrasesOfGame } from '../../rules/content/languages/game-phrases.ts';
import { PLURAL_FORMS, type Strings, type Wording } from '../../rules/content/languages/strings-schema.ts';
import type { World } from '../../rules/world/world.ts';

export interface Original {
  content: Content;
  worlds: Iterable<World>;
  ink: Iterable<string>;
}

/** A whole file for a language: what `done` has of it, and the rest as `reword` makes it from the original. */
export function stringsFile(
  { content, worlds, ink }: Original,
  done: Strings,
  reword: (text: string) => string,
): Strings {
  const { languages, game } = content;
  const { text: _, ...wordings } = { ...INTERFACE_TEXT, ...languages.en, ...languages[game.language] };
  const rewordAll = (wording: Wording) =>
    typeof wording === 'string'
      ? reword(wording)
      : {
          ...wording,
          ...Object.fromEntries(PLURAL_FORMS.map((form) => [form, wording[form] && reword(wording[form])])),
        };
  const { text: phrases = {}, ...translated } = done;
  const known = new Map(Object.entries(phrases));
  return {
    ...Object.fromEntries(Object.entries(wordings).map(([key, wording]) => [key, rewordAll(wording)])),
    ...translated,
    text: Object.fromEntries(phrasesOfGame(content, worlds, ink).map((it) => [it, known.get(it) ?? reword(it)])),
  };
}
