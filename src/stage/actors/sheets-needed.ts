import type { Content } from '../../rules/content/content.ts';
import type { GameState } from '../../rules/state.ts';
import type { World } from '../../rules/world/world.ts';
import type { SheetList } from './sheets.ts';

/** The effects that the engine itself shows, where a game has them. */
export const ENGINE_EFFECTS = { collision: 'dust', treasure: 'glint', kindling: 'flare' };

/** The sheets of whoever is on a map, and of every battle that can be fought there. */
export function sheetsNeeded(content: Content, world: World, state?: GameState, encounter?: string): SheetList {
  const { entities } = world.layout;
  const encounters = state ? [encounter, ...entities.map(({ foe }) => foe?.encounter)] : [];
  const foes = encounters
    .flatMap((id) => content.encounters[id ?? '']?.foes ?? [])
    .flatMap((id) => content.foes[id] ?? []);
  const fighters = [...foes, ...(state?.party ?? []).flatMap(({ id }) => content.heroes[id] ?? [])];
  const battle = state?.activity.kind === 'fighting' ? state.activity.battle : undefined;
  const skills = fighters.flatMap((it) => it.skills).flatMap((id) => content.skills[id] ?? []);
  const looks = [...skills, ...Object.values(battle?.skills ?? {})].flatMap(({ look }) => [
    look.projectile,
    look.impact,
  ]);
  return {
    figure: [...entities, ...fighters, ...(state?.party ?? []), ...(battle?.units ?? [])].flatMap(
      (it) => it.figure ?? [],
    ),
    object: entities.flatMap(({ object }) => object ?? []),
    effect: [...looks, ...Object.values(ENGINE_EFFECTS)].flatMap((id) =>
      id && content.assets.effect.has(id) ? id : [],
    ),
  };
}
