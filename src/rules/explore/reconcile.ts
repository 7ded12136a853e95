import { defined } from '../content/content.ts';
import { worldOf, type Game } from '../context.ts';
import { has, type Hero, type With } from '../entities/entity.ts';
import { definitionOf } from '../filters/subjects.ts';
import { move } from '../items/bag.ts';
import { wornIn } from '../items/equipment.ts';
import { own } from '../own.ts';
import { entitiesHere } from '../state.ts';

/** Brings the party into line with definitions that may have been edited. It loses none of its things. */
export function reconcileParty(game: Game): void {
  const { content, state } = game;
  const [oldLeader] = state.party;
  const isDefined = ({ id }: Hero) => own(content.heroes, id) !== undefined;
  for (const { contents = [] } of state.party.filter((hero) => !isDefined(hero))) state.bag.push(...contents.splice(0));
  const [leader = standInFor(game, oldLeader), ...followers] = state.party.filter(isDefined);
  leader.position = oldLeader.position;
  state.party = [leader, ...followers];
  for (const hero of state.party) {
    hero.figure = defined(content.heroes, hero.id).figure;
    const misfits = (hero.contents ?? []).filter((item) => {
      const { slot } = definitionOf(content, item);
      return !slot || wornIn(game, hero, slot) !== item;
    });
    for (const item of misfits) move(item, hero.contents, state.bag);
  }
}

/** With none of the party left, the game's own leader takes over the name and the experience. */
function standInFor({ content }: Game, leader: Hero): Hero {
  return { ...leader, id: content.game.party[0] ?? leader.id, hero: { ...leader.hero, learned: [] } };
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
