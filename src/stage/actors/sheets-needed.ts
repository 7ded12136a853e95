import { skillsEverOf, summonedBy } from '../../rules/combat/setup/roster.ts';
import type { Content } from '../../rules/content/content.ts';
import type { Encounter } from '../../rules/content/schemas.ts';
import { placeOn, type GameState } from '../../rules/state.ts';
import type { World } from '../../rules/world/world.ts';
import type { SheetList } from './sheets.ts';

/** The effects that the engine itself shows, where a game has them. */
export const ENGINE_EFFECTS = {
  collision: 'dust',
  treasure: 'glint',
  kindling: 'flare',
  snuffing: 'smoke',
  splash: 'splash',
  arrival: 'summon',
  arc: 'bolt',
};

const creaturesIn = (encounter: Encounter | undefined): string[] =>
  encounter
    ? [encounter, ...encounter.waves]
        .flatMap(({ foes }) => foes)
        .concat(encounter.goal.kind === 'protect' ? encounter.goal.ward : [])
    : [];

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
    state?.summons?.encounter,
    ...placed.map(({ foe }) => foe?.encounter),
    ...things.flatMap(({ foe }) => foe?.encounters),
    // Dialogue can begin one anywhere, even by a name that it works out.
    ...Object.keys(content.story.startsBattles ? content.encounters : {}).filter(
      (id) => !content.encounters[id]?.arena,
    ),
  ];
  const foes = (state ? fought : []).flatMap((id) => creaturesIn(content.encounters[id ?? '']));
  // An edit may be about to change who is in the party.
  const party = state ? [...state.party.map(({ id }) => id), ...content.game.party] : [];
  const heroes = party.flatMap((id) => content.heroes[id] ?? []);
  const creaturesOf = (kinds: string[]) => kinds.flatMap((id) => content.foes[id] ?? []);
  const skillIds = [
    ...[...creaturesOf(foes), ...heroes].flatMap(skillsEverOf),
    ...heroes.flatMap(({ learns }) => learns),
    ...(state?.party ?? []).flatMap(({ hero }) => hero.learned),
    ...(state ? Object.values(content.items) : []).flatMap(({ skill }) => skill ?? []),
  ];
  const summoned = creaturesOf(summonedBy(content, skillIds));
  const fighters = [...creaturesOf(foes), ...heroes, ...summoned];
  const battle = state?.activity.kind === 'fighting' ? state.activity.battle : undefined;
  const skills = [...skillIds, ...summoned.flatMap(skillsEverOf)].flatMap((id) => content.skills[id] ?? []);
  const looks = [...skills, ...Object.values(battle?.skills ?? {})].flatMap(({ look }) => [
    look.projectile,
    look.impact,
  ]);
  const recruits = battle
    ? [...battle.units, ...battle.reserves.map((it) => it.recruit), ...Object.values(battle.creatures)]
    : [];
  return {
    figure: [...entities, ...fighters, ...recruits].flatMap((it) => it.figure ?? []),
    object: entities.flatMap(({ object }) => object ?? []),
    effect: [...looks, ...Object.values(ENGINE_EFFECTS)].flatMap((id) =>
      id && content.assets.effect.has(id) ? id : [],
    ),
  };
}
