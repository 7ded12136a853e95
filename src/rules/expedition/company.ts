import { defined, type Content } from '../content/content.ts';
import type { Facts } from '../filters/facts.ts';
import { newGame } from '../new-game.ts';
import type { GameState } from '../state.ts';
import { learn } from '../stats/skills.ts';
import type { Expedition, Member } from './room.ts';
import type { Venue } from './venue.ts';

/** Each member has a hero's definition of their own, so that no rule need know that two may be of one class. */
export function withCompany(content: Content, members: readonly Member[]): Content {
  const heroes = members.map(
    ({ id, name, hero }) => [id, { ...defined(content.heroes, hero), name, joins: undefined }] as const,
  );
  return {
    ...content,
    game: { ...content.game, party: members.map(({ id }) => id) },
    heroes: { ...content.heroes, ...Object.fromEntries(heroes) },
  };
}

export function raiseCompany(venue: Venue, members: readonly Member[], seed: number, level: number): GameState {
  const content = withCompany(venue.content, members);
  const state = newGame(content, { seed, level });
  state.party.forEach((hero, index) => {
    // Filters know a hero by this, and one that names a class may now let a skill be learnt.
    hero.kind = members[index]?.hero;
    for (const skill of defined(content.heroes, hero.id).learns) learn({ content, state }, hero, skill);
  });
  return state;
}

/** An expedition as the rules of items and stats see it. */
export const factsOf = ({ content }: Venue, { members, game }: Expedition): Facts => ({
  content: withCompany(content, members),
  state: game,
});
