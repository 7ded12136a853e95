import type { Problem } from '../../tiled/problem.ts';
import { assetFolder } from './assets.ts';
import { mapIdOf, type Content } from './content.ts';
import type { Reference, ReferenceKind } from './reference.ts';
import { suggest } from './suggest.ts';

const TABLES = {
  hero: 'heroes',
  foe: 'foes',
  skill: 'skills',
  encounter: 'encounters',
  person: 'people',
  item: 'items',
} as const;

function namesOf(content: Content, kind: ReferenceKind): { names: string[]; where: string } {
  switch (kind) {
    case 'map':
      return { names: [...content.maps.keys()], where: 'maps' };
    case 'knot':
      return { names: [...content.story.knots], where: 'public/data/dialogue' };
    case 'figure':
    case 'object':
    case 'icon':
    case 'effect':
    case 'sound':
    case 'music':
      return { names: [...content.assets[kind].keys()], where: assetFolder(kind) };
    default:
      return { names: Object.keys(content[TABLES[kind]]), where: `public/data/${TABLES[kind]}.json` };
  }
}

/** What is wrong with a reference, if anything. */
export function checkReference(
  content: Content,
  { kind, name }: Pick<Reference, 'kind' | 'name'>,
): Pick<Problem, 'message' | 'cure'> | undefined {
  const { names, where } = namesOf(content, kind);
  if (names.includes(name) || (kind === 'map' && mapIdOf(content, name) !== undefined)) return undefined;
  return { message: `There is no ${kind} "${name}" in ${where}.`, cure: suggest(name, names) };
}
