import type { TiledMap } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import { filtersIn } from '../content/filters-in.ts';
import { membersOf } from '../content/json.ts';
import type { Draft } from '../content/load-content.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { suggest } from '../content/suggest.ts';
import { partsOf } from '../content/walk-schema.ts';
import { objectsOf } from '../world/read-layout.ts';
import { mentionsIn } from './mentions.ts';

const flagOf = (holder: unknown): string[] => {
  const flag = membersOf(holder).get('flag');
  return typeof flag === 'string' && flag !== '' ? [flag] : [];
};

/** Flags that something waits for and nothing sets. They are declared nowhere, so a slip is otherwise silent. */
export function checkFlags({ ink, data, catalogue }: Draft, maps: TiledMap[]): Problem[] {
  const { quests, encounters } = data;
  const computesNames = mentionsIn(ink, /(?<!EXTERNAL\s+)\b(set_flag)\((?!\s*"[^"{]*"\s*\))/g).length > 0;
  if (computesNames || !encounters || !quests || !catalogue.story) return [];
  const rewards = [...partsOf(DATA_SCHEMAS.quests, quests.written)].filter(({ path }) => path.at(-1) === 'reward');
  const set = new Set([
    ...mentionsIn(ink, /\bset_flag\(\s*"([^"]+)"/g).map(({ name }) => name),
    ...[...membersOf(encounters.written).values(), ...rewards.map(({ value }) => value)].flatMap(flagOf),
    ...maps.flatMap(objectsOf).flatMap(({ object }) => flagOf(object.properties)),
  ]);
  const inFilters = [...filtersIn(data)].flatMap(({ filter, file, path }) =>
    flagOf(filter).map((name) => ({ ...file.problemAt([...path, 'flag'], ''), name })),
  );
  return [...mentionsIn(ink, /\bflag\(\s*"([^"{]*)"\s*\)/g), ...inFilters]
    .filter(({ name }) => !set.has(name))
    .map(({ name, file, place }) => {
      const message = `Nothing sets the flag "${name}".`;
      return { severity: 'warning', file, place, message, cure: suggest(name, set) };
    });
}
