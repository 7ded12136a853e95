import { emptyInto, keptAside, putAside, refill, takeBack } from '../aside.ts';
import { defined } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import { has, type Hero, type With } from '../entities/entity.ts';
import { bareHero, dress } from '../entities/make-hero.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { definitionOf } from '../filters/subjects.ts';
import { move } from '../items/bag.ts';
import { wornIn } from '../items/equipment.ts';
import { own } from '../own.ts';
import { placeOn, type KnownLamp } from '../state.ts';

/** Who belongs in the party by now, in order. Nobody who has joined leaves again because their filter has lapsed. */
export function partyDue(game: Facts): string[] {
  const { content, state } = game;
  const isDue = (id: string, index: number) => {
    const { joins } = defined(content.heroes, id);
    const hasJoined = [...state.party, ...keptAside(state, 'heroes')].some((it) => it.id === id);
    return index === 0 || (!state.alone && (!joins || hasJoined || matches(joins, game)));
  };
  return [...new Set(content.game.party)].filter(isDue);
}

/** Brings the party into line with definitions that may have been edited. It loses none of its things. */
export function reconcileParty(game: Game): void {
  const { content, state } = game;
  const [oldLeader] = state.party;
  // Nobody joins or leaves in mid-battle, unless there is nothing left of them.
  const isFighting = state.activity.kind === 'fighting';
  const listed = partyDue(game);
  const ids = isFighting ? state.party.map(({ id }) => id).filter((id) => own(content.heroes, id)) : listed;
  for (const hero of state.party.filter(({ id }) => !ids.includes(id)))
    putAside(state, 'heroes', { id: hero.id, hero, held: emptyInto(state.bag, hero) });
  const recruit = (id: string): Hero => {
    const [back] = takeBack(state, 'heroes', (it) => it.id === id);
    if (back) refill(back.hero, back.held, state.bag);
    const hero = back?.hero ?? dress(game, bareHero(content, id));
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

/** Puts aside lamps and a checkpoint that have been edited away, and renames the lamps of the party's map. */
export function reconcileLamps(game: Game): void {
  const { content, state } = game;
  reconcileCheckpoint(game);
  const thingFor = ({ id, to }: KnownLamp) =>
    content.maps.has(to.map)
      ? placeOn(state, to.map)
          ?.entities.filter(has('lamp'))
          .find((it) => it.id === id)
      : undefined;
  const back = takeBack(state, 'lamps', (known) => thingFor(known) !== undefined);
  const lamps = [...state.lamps, ...back.filter(({ id }) => !state.lamps.some((it) => it.id === id))];
  state.lamps = lamps.flatMap((known) => {
    const thing = thingFor(known);
    if (thing) return known.to.map === state.map ? { ...known, label: labelOf(game, thing) } : known;
    putAside(state, 'lamps', known);
    return [];
  });
}

function reconcileCheckpoint({ content: { game, maps }, state }: Game): void {
  const { checkpoint } = state;
  if (!maps.has(checkpoint.map)) {
    // Only a lamp gives a position, and only a lamp is of the player's choosing.
    if (checkpoint.position) {
      takeBack(state, 'checkpoints', () => true);
      putAside(state, 'checkpoints', { id: checkpoint.map, to: checkpoint });
    }
    state.checkpoint = { ...game.start };
  }
  const [back] = takeBack(state, 'checkpoints', ({ id }) => maps.has(id));
  if (back && !state.checkpoint.position) state.checkpoint = back.to;
}

export const labelOf = (game: Game, { lamp }: With<'lamp'>): string =>
  lamp.label ?? worldOf(game).properties.title ?? game.state.map;
