import type { Problem } from '../../tiled/problem.ts';
import { filtersIn, type WrittenFilter } from '../content/filters-in.ts';
import { membersOf, wordsIn } from '../content/json.ts';
import type { Draft } from '../content/load-content.ts';
import { suggest } from '../content/suggest.ts';

const TAGGED = ['heroes', 'foes', 'skills', 'items', 'entities', 'loot'] as const;
type Tagged = (typeof TAGGED)[number];

/** The files that hold the subjects of a filter, by the field that it is written in. */
const SUBJECTS = new Map<unknown, readonly Tagged[]>([
  ...['item', 'on', 'gems', 'buys', 'weapon', 'holds', 'wears'].map((field) => [field, ['items']] as const),
  ['hero', ['heroes']],
  ['requires', ['heroes']],
  ['skills', ['skills']],
  ['against', ['foes']],
  ['drops', ['loot']],
  ['starts', []],
  ['until', []],
]);

const isJoint = (step: string | number) => typeof step === 'number' || ['all', 'any', 'not'].includes(step);

function subjectsOf({ table, path }: WrittenFilter): readonly Tagged[] {
  const field = path.slice(1).findLast((step) => !isJoint(step));
  if (field === undefined) return [];
  if (field !== 'when') return SUBJECTS.get(field) ?? TAGGED;
  if (table === 'loot') return ['foes', 'entities'];
  return table === 'people' || table === 'recipes' ? [] : ['heroes'];
}

/** Tags and ids that a filter asks for, and that nothing which it could be asked about has. */
export function* checkSubjects({ data }: Draft): Generator<Problem> {
  for (const written of filtersIn(data)) {
    const { filter, file, path } = written;
    const tables = subjectsOf(written);
    if (tables.some((table) => !data[table])) continue;
    const definitions = tables.flatMap((table) => [...membersOf(data[table]?.written)]);
    const tagsIn = (definition: unknown) => wordsIn(membersOf(definition).get('tags')).map(({ name }) => name);
    for (const key of ['is', 'tag'] as const) {
      for (const { name, path: at } of wordsIn(filter[key], [...path, key])) {
        const known = new Set(definitions.flatMap(([id, definition]) => (key === 'is' ? id : tagsIn(definition))));
        if (known.has(name)) continue;
        const where = tables.map((table) => `${table}.json`).join(' or ');
        const problem =
          tables.length === 0
            ? file.problemAt(at, `"${key}" has no subject here, so it never holds.`, 'Put it in "holds" or "hero".')
            : file.problemAt(
                at,
                `Nothing in ${where} has the ${key === 'is' ? 'id' : 'tag'} "${name}".`,
                suggest(name, known),
              );
        yield { ...problem, severity: 'warning' };
      }
    }
  }
}
