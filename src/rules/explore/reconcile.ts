import { defined } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import { has, type Hero, type With } from '../entities/entity.ts';
import { bareHero, dress } from '../entities/make-hero.ts';
import { definitionOf } from '../filters/subjects.ts';
import { move } from '../items/bag.ts';
import { wornIn } from '../items/equipment.ts';
import { own } from '../own.ts';
import { entitiesHere } from '../state.ts';

/** Brings the party into line with definitions that may have been edited. It loses none of its things. */
export function reconcileParty(game: Game): void {
  const { content, state } = game;
  const [oldLeader] = state.party;
  // Nobody joins or leaves in mid-battle, unless there is nothing left of them.
  const isFighting = state.activity.kind === 'fighting';
  const listed = [...new Set(content.game.party)].slice(0, state.alone ? 1 : undefined);
  const ids = isFighting ? state.party.map(({ id }) => id).filter((id) => own(content.heroes, id)) : listed;
  for (const { contents = [] } of state.party.filter(({ id }) => !ids.includes(id)))
    state.bag.push(...contents.splice(0));
  const recruit = (id: string): Hero => {
    const hero = dress(game, bareHero(content, id));
    return { ...hero, position: oldLeader.position, hero: { ...hero.hero, experience: oldLeader.hero.experience } };
  };
  const [leader = recruit(listed[0] ?? ''), ...followers] = ids.map(
    (id) => state.party.find((it) => it.id === id) ?? recruit(id),
  );
  leader.position = oldLeader.position;
  state.party = [leader, ...followers];
  for (const hero of state.party) {
    const { figure, name } = defined(content.heroes, hero.id);
    hero.figure = figure;
    hero.hero.name = (hero === leader ? state.leaderName : undefined) ?? name;
    const misfits = (hero.contents ?? []).filter((item) => {
      const { slot } = definitionOf(content, item);
      return !slot || wornIn(game, hero, slot) !== item;
    });
    for (const item of misfits) move(item, hero.contents, state.bag);
  }
}

/** Forgets lamps and a checkpoint that have been edited away, and renames the lamps of the party's map. */
export function reconcileLamps(game: Game): void {
  const { content, state } = game;
  if (!content.maps.has(state.checkpoint.map)) state.checkpoint = { ...content.game.start };
  const here = entitiesHere(state).filter(has('lamp'));
  state.lamps = state.lamps.flatMap((known) => {
    if (known.to.map !== state.map) return content.maps.has(known.to.map) ? known : [];
    const thing = here.find(({ id }) => id === known.id);
    return thing ? { ...known, label: labelOf(game, thing) } : [];
  });
}

export const labelOf = (game: Game, { lamp }: With<'lamp'>): string =>
  lamp.label ?? worldOf(game).properties.title ?? game.state.map;
