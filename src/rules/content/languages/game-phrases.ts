import type { World } from '../../world/world.ts';
import type { Content } from '../content.ts';
import { DATA_SCHEMAS, type GameData } from '../schemas.ts';
import { phrasesInInk } from './ink-phrases.ts';

/** The fields, in any definition, that a player reads. A filter with no `says` is read out by its tags. */
const SHOWN = ['name', 'role', 'description', 'title', 'tagline', 'goal', 'label', 'text', 'says', 'heading'];
const SHOWN_LISTS = ['intro', 'ending', 'tag'];

function* wordsIn(value: unknown, field = ''): Generator<string> {
  if (typeof value === 'string' && [...SHOWN, ...SHOWN_LISTS].includes(field)) yield value;
  if (typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) yield* wordsIn(member, Array.isArray(value) ? field : key);
}

/** Every one of a game's own words that can be shown, as a language's `text` must have them. */
export function phrasesOfGame(content: Content, worlds: Iterable<World>, ink: Iterable<string>): string[] {
  const tables = (Object.keys(DATA_SCHEMAS) as (keyof GameData)[]).map((name) => content[name]);
  // As patterns, since languages put an affix in different places.
  const affixes = Object.values(content.affixes).map(({ name, place }) =>
    place === 'prefix' ? `${name} {1}` : `{1} ${name}`,
  );
  const onMaps = [...worlds].flatMap(({ properties, layout }) => [
    properties,
    layout.entities.map(({ talker, gate, lamp }) => [talker, gate, lamp]),
  ]);
  const isSpeaker = (id: string) => Object.hasOwn(content.people, id) || Object.hasOwn(content.heroes, id);
  const spoken = [...ink].flatMap((text) => phrasesInInk(text, isSpeaker));
  return [...new Set([...wordsIn(tables), ...affixes, ...wordsIn(onMaps), ...spoken])].filter(Boolean);
}
