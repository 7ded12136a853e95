import type { Content } from '../../rules/content/content.ts';
import { placeOn, type GameState } from '../../rules/state.ts';
import type { World } from '../../rules/world/world.ts';
import type { SheetList } from './sheets.ts';

/** The effects that the engine itself shows, where a game has them. */
export const ENGINE_EFFECTS = { collision: 'dust', treasure: 'glint', kindling: 'flare' };

/** The sheets of whoever is on a map, and of every battle that can be fought there. */
export function sheetsNeeded(content: Content, world: World, state?: GameState, encounter?: string): SheetList {
  const things = world.layout.entities.flatMap(({ spawner }) => content.entities[spawner?.entity ?? ''] ?? []);
  const spawned = things.map(({ object, figure, person = '' }) => ({
    object,
    figure: figure ?? content.people[person]?.figure,
  }));
  const present = state && placeOn(state, world.id);
  // What was spawned before its definition was edited keeps its old picture.
  const older = [...(present?.entities ?? []), ...(present?.away ?? [])].filter(({ spawnedBy }) => spawnedBy);
  const placed = [...world.layout.entities, ...older];
  const entities = [...placed, ...spawned];
  const fought = [
    encounter,
    ...placed.map(({ foe }) => foe?.encounter),
    ...things.flatMap(({ foe }) => foe?.encounters),
  ];
  const encounters = state ? fought : [];
  const foes = encounters
    .flatMap((id) => content.encounters[id ?? '']?.foes ?? [])
    .flatMap((id) => content.foes[id] ?? []);
  // An edit may be about to change who is in the party.
  const party = state ? [...state.party.map(({ id }) => id), ...content.game.party] : [];
  const heroes = party.flatMap((id) => content.heroes[id] ?? []);
  const fighters = [...foes, ...heroes];
  const learnable = (state?.party ?? []).flatMap(({ id, hero }) => [
    ...hero.learned,
    ...(content.heroes[id]?.learns ?? []),
  ]);
  const battle = state?.activity.kind === 'fighting' ? state.activity.battle : undefined;
  const skills = [...fighters.flatMap((it) => it.skills), ...learnable].flatMap((id) => content.skills[id] ?? []);
  const looks = [...skills, ...Object.values(battle?.skills ?? {})].flatMap(({ look }) => [
    look.projectile,
    look.impact,
  ]);
  return {
    figure: [...entities, ...fighters, ...(battle?.units ?? [])].flatMap((it) => it.figure ?? []),
    object: entities.flatMap(({ object }) => object ?? []),
    effect: [...looks, ...Object.values(ENGINE_EFFECTS)].flatMap((id) =>
      id && content.assets.effect.has(id) ? id : [],
    ),
  };
}
