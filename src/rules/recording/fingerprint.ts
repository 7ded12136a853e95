import type { Content } from '../content/content.ts';
import { DATA_SCHEMAS, type GameData } from '../content/schemas.ts';
import type { Game } from '../context.ts';
import { floorOfMap } from '../dungeons/floor-id.ts';
import { findStart } from '../world/find-start.ts';
import type { World } from '../world/world.ts';
import { hashOfGround } from './hash-ground.ts';
import { hashOf } from './hash.ts';
import type { Fingerprint } from './recording.ts';

const TABLES = (Object.keys(DATA_SCHEMAS) as (keyof GameData)[]).filter((name) => name !== 'game' && name !== 'delve');

/**
 * Of all that the rules read while the party is on some maps, which must be loaded. It is taken from what the files
 * mean, so it is the same however they are spelled, stored or served.
 */
export function fingerprintOf({ content, worlds }: Omit<Game, 'state'>, maps: readonly string[]): Fingerprint {
  const visited = maps.map((id) => worlds.get(id));
  const beside = visited.flatMap(({ neighbours }) => neighbours).filter(({ map }) => !maps.includes(map));
  const story = content.story.open?.().ToJson();
  // As entries, since draws go by the order of a table. An empty one is left out, as one that a later release adds is.
  const tables = TABLES.map((name) => [name, Object.entries(content[name])] as const).filter(([, it]) => it.length > 0);
  return Object.fromEntries([
    ['public/data/game.json', hashOfGame(content)],
    ...tables.map(([name, entries]) => [`public/data/${name}.json`, hashOf(entries)] as const),
    ...(maps.some(floorOfMap) ? [['public/data/delve.json', hashOf(content.delve ?? {})] as const] : []),
    // Ink can ask for the leader's name, and remembers what it has said.
    ...(story ? [['public/data/dialogue', hashOf([story, leadersName(content)])] as const] : []),
    ...visited.map((world) => [partFor(world.id), hashOfWorld(world)] as const),
    // Whether an edge can be crossed depends on what lies beyond it.
    ...beside.map(({ map }) => [partFor(map), hashOfTerrain(worlds.get(map))] as const),
  ]);
}

export const partFor = (map: string): string => `maps/${map}`;

/** The parts that differ, or that only one has. */
export const differences = (one: Fingerprint, other: Fingerprint): string[] =>
  [...new Set([...Object.keys(one), ...Object.keys(other)])].filter((part) => one[part] !== other[part]);

const leadersName = ({ game, heroes }: Content) => heroes[game.party[0] ?? '']?.name;

/** A field that is not named here counts, so that a new one cannot be forgotten. */
function hashOfGame({ game }: Content): string {
  const unread = [
    'id',
    'language',
    'tagline',
    'logo',
    'intro',
    'ending',
    'credits',
    'titleMap',
    'battleMusic',
    'packs',
    'trials',
  ];
  return hashOf(Object.fromEntries(Object.entries(game).filter(([name]) => !unread.includes(name))));
}

const hashOfTerrain = ({ map, layout, walkOnEmpty }: World) => hashOf([hashOfGround(map), layout.solids, walkOnEmpty]);

function hashOfWorld(world: World): string {
  const { spawns, spots, lights, entities, shots: _shots, emitters: _emitters, ...rest } = world.layout;
  return hashOf({
    ...rest,
    entities,
    // Cutscenes call objects by name.
    names: entities.map(({ name }) => name),
    spawns: [...spawns],
    spots: [...spots],
    lights: lights.map(({ position, radius }) => [position, radius]),
    terrain: hashOfTerrain(world),
    start: findStart(world),
    neighbours: world.neighbours,
    properties: { ...world.properties, ambient: world.isDark, outdoors: world.isOutdoors },
  });
}
