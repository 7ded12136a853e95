import type { Problem } from '../../tiled/problem.ts';
import { assetFolder, stemOf } from './assets.ts';
import { mapIdOf, type Content } from './content.ts';
import { ELEMENTAL_STATUSES } from './definitions/statuses.ts';
import { membersOf } from './json.ts';
import type { Reference, ReferenceKind } from './reference.ts';
import { suggest } from './suggest.ts';

const TABLES = {
  hero: 'heroes',
  foe: 'foes',
  skill: 'skills',
  status: 'statuses',
  temperament: 'temperaments',
  encounter: 'encounters',
  person: 'people',
  item: 'items',
  entity: 'entities',
  rarity: 'rarities',
  table: 'loot',
  shop: 'shops',
  quest: 'quests',
  condition: 'conditions',
} as const;

/** For the kinds that are files, so that a message can name the one that is missing. */
const EXTENSIONS: Partial<Record<ReferenceKind, string[]>> = {
  map: ['.tmx', '.tmj'],
  figure: ['.png'],
  object: ['.png'],
  icon: ['.png'],
  effect: ['.png'],
  sound: ['.ogg'],
  music: ['.ogg'],
  ambience: ['.ogg'],
};

type Tables = Partial<Record<(typeof TABLES)[keyof typeof TABLES], object>>;

/** The names that a game defines. A part is absent when its file is too damaged to tell. */
export interface Catalogue extends Tables, Pick<Content, 'maps' | 'formerMaps' | 'removals' | 'assets'> {
  story?: Pick<Content['story'], 'knots' | 'isUnread'>;
  /** As it is written, which may be wrongly. */
  game?: { chapters?: unknown };
}

function namesOf(catalogue: Catalogue, kind: ReferenceKind): { names: string[] | undefined; where: string } {
  switch (kind) {
    case 'map':
      return { names: [...catalogue.maps.keys()], where: 'maps' };
    case 'knot': {
      const { story } = catalogue;
      return { names: story && !story.isUnread ? [...story.knots] : undefined, where: 'public/data/dialogue' };
    }
    case 'chapter': {
      const chapters = catalogue.game && [catalogue.game.chapters ?? []].flat();
      return { names: chapters?.map((it) => String(membersOf(it).get('id'))), where: 'public/data/game.json' };
    }
    case 'figure':
    case 'object':
    case 'icon':
    case 'effect':
    case 'sound':
    case 'music':
    case 'ambience':
      return { names: [...catalogue.assets[kind].keys()], where: assetFolder(kind) };
    default: {
      const table = catalogue[TABLES[kind]];
      const given = kind === 'status' ? ELEMENTAL_STATUSES : {};
      return { names: table && Object.keys({ ...given, ...table }), where: `public/data/${TABLES[kind]}.json` };
    }
  }
}

/** What is known to be wrong with a reference, if anything. */
export function checkReference(
  catalogue: Catalogue,
  { kind, name }: Pick<Reference, 'kind' | 'name'>,
): Pick<Problem, 'message' | 'cure'> | undefined {
  const { names, where } = namesOf(catalogue, kind);
  if (!names || names.includes(name) || (kind === 'map' && mapIdOf(catalogue, name) !== undefined)) return undefined;
  const remover = catalogue.removals?.get(`${stemOf(where)} ${catalogue.formerMaps?.get(name) ?? name}`);
  if (remover !== undefined) {
    return { message: `The ${kind} "${name}" is removed by ${remover}.`, cure: 'Have that pack change this too.' };
  }
  const extensions = /\.\w+$/.test(name) ? undefined : EXTENSIONS[kind];
  const files = extensions ? ` (${extensions.map((extension) => name + extension).join(' or ')})` : '';
  return { message: `There is no ${kind} "${name}" in ${where}${files}.`, cure: suggest(name, names) };
}
