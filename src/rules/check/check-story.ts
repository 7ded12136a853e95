import type { TiledMap } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import type { JsonPath } from '../content/data-file.ts';
import type { Draft } from '../content/load-content.ts';
import { slipFor, suggest } from '../content/suggest.ts';
import { objectsOf } from '../world/read-layout.ts';

interface Mention {
  name: string;
  file: string;
  place?: string;
}

/** The first group of each match in the game's ink, outside comments. */
function mentionsIn(ink: Draft['ink'], pattern: RegExp): Mention[] {
  return [...ink].flatMap(([file, text]) =>
    text
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, ''))
      .split('\n')
      .flatMap((line, index) =>
        [...line.matchAll(pattern)].map(([, name = '']) => ({ name, file, place: `line ${index + 1}` })),
      ),
  );
}

function* flagsIn(value: unknown, path: JsonPath = []): Generator<{ name: string; path: JsonPath }> {
  if (typeof value === 'string' && path.at(-1) === 'flag') yield { name: value, path };
  if (typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    yield* flagsIn(member, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

/** Flags that something waits for and nothing sets. They are declared nowhere, so a slip is otherwise silent. */
export function checkFlags({ ink, data: { quests, encounters }, catalogue }: Draft, maps: TiledMap[]): Problem[] {
  const computesNames = mentionsIn(ink, /(?<!EXTERNAL\s+)\b(set_flag)\((?!\s*"[^"{]*"\s*\))/g).length > 0;
  if (computesNames || !encounters || !catalogue.story) return [];
  const set = new Set([
    ...mentionsIn(ink, /\bset_flag\(\s*"([^"]*)"/g).map(({ name }) => name),
    ...[...flagsIn(encounters.written)].map(({ name }) => name),
    ...maps.flatMap(objectsOf).flatMap(({ object: { properties } }) => [...flagsIn(properties)].map((it) => it.name)),
  ]);
  set.delete('');
  const inQuests = quests
    ? [...flagsIn(quests.written)].map(({ name, path }) => ({ ...quests.problemAt(path, ''), name }))
    : [];
  return [...mentionsIn(ink, /\bflag\(\s*"([^"{]*)"\s*\)/g), ...inQuests]
    .filter(({ name }) => !set.has(name))
    .map(({ name, file, place }) => {
      return {
        severity: 'warning',
        file,
        place,
        message: `Nothing sets the flag "${name}".`,
        cure: suggest(name, set),
      };
    });
}

/** A line whose speaker is misspelled would be shown as narration, name and all. */
export function checkSpeakers({ ink, catalogue: { people, heroes } }: Draft): Problem[] {
  if (!people || !heroes) return [];
  const known = [...Object.keys(people), ...Object.keys(heroes)];
  return mentionsIn(ink, /^\s*([\w-]+):\s/g).flatMap(({ name, file, place }) => {
    const meant = known.includes(name) ? undefined : slipFor(name, known);
    const message = `Nobody has the id "${name}", so this line is narration.`;
    return meant ? { severity: 'warning', file, place, message, cure: `Did you mean "${meant}"?` } : [];
  });
}
