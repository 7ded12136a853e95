import { highest } from '../best.ts';
import type { Refusal } from '../commands.ts';
import { worldOf, type Context } from '../context.ts';
import { gainGold, setFlag } from '../entities/belongings.ts';
import { has } from '../entities/entity.ts';
import { doorAt } from '../explore/exits.ts';
import { formUp } from '../explore/follow.ts';
import { depart, GRACE_TICKS } from '../explore/depart.ts';
import { facingToward } from '../facing.ts';
import { consume } from '../items/bag.ts';
import { foesIn, rollSpoils } from '../loot/spoils.ts';
import { own } from '../own.ts';
import { entitiesHere, placeOn, type Fight } from '../state.ts';
import { gainExperience } from '../stats/skills.ts';
import { distance, same } from '../vector.ts';
import { floorFrom, nodePlace, nodeUnder } from '../world/lattice.ts';
import { supplyIdOf } from './actions.ts';
import { braziersOf } from './props.ts';
import { spread } from './reach.ts';

/** Long enough to get well away. */
const FLIGHT_TICKS = 3 * GRACE_TICKS;
const NODES_TO_FLEE_OVER = 1500;

/** The party walks on from where the battle left it, rested and with its fallen on their feet. */
export function claimVictory(context: Context, fight: Fight): Refusal | void {
  const { battle, foe, from, spoils } = fight;
  if (battle.outcome !== 'victory') return 'not-now';
  const { state, content } = context;
  if (!from) keepTheField(context, fight);
  const place = placeOn(state, from?.map ?? state.map);
  if (place && foe !== undefined) {
    if (![...place.entities, ...place.away].some(({ id, spawnedBy }) => id === foe && spawnedBy)) place.gone.push(foe);
    place.entities = place.entities.filter(({ id }) => id !== foe);
    place.away = place.away.filter(({ id }) => id !== foe);
  }
  // The encounter may have been edited away in mid-battle.
  setFlag(state, content.encounters[battle.encounter]?.flag);
  const { gold, items, experience } = spoils ?? rollSpoils(context, battle);
  for (const kind of foesIn(battle)) state.beaten[kind] = (own(state.beaten, kind) ?? 0) + 1;
  leave(context, fight, GRACE_TICKS);
  // The results have listed them already.
  state.bag.push(...items);
  gainGold(context, gold);
  gainExperience(context, experience);
}

/** Heroes stay where they stand, unless only ice or a leap took them there, and braziers burn as they were left. */
function keepTheField(context: Context, { battle, opening }: Fight): void {
  const { state } = context;
  const { terrain } = worldOf(context);
  const onFoot = spread(
    opening,
    opening.units.slice(0, 1).map(({ cell }) => cell),
    Infinity,
  );
  for (const hero of state.party) {
    // An edit in mid-battle may have brought in a hero who took no part.
    const unit = battle.units.find(({ id }) => id === hero.id);
    if (!unit || battle.field.throughWalls || battle.field.apart || !onFoot.some(({ cell }) => same(cell, unit.cell)))
      continue;
    const position = terrain.centreOf(unit.cell);
    if (terrain.fits(position)) Object.assign(hero, { position, facing: unit.facing });
  }
  for (const thing of entitiesHere(state).filter(has('brazier'))) {
    const lit = braziersOf(battle).find(({ entity }) => entity === thing.id)?.lit ?? thing.on;
    if (lit && !thing.on) setFlag(state, thing.brazier.flag);
    thing.on = lit;
  }
}

/** After fleeing or a standoff, the party has drawn off from the foe, and has time to get further. */
export function withdraw(context: Context, fight: Fight): Refusal | void {
  const { outcome } = fight.battle;
  if (outcome !== 'fled' && outcome !== 'standoff') return 'not-now';
  sendFoesHome(context, fight);
  drawOff(context, fight);
  leave(context, fight, FLIGHT_TICKS);
}

/** To the nearest floor that is out of the foe's sight, or as far as it can get, without walking past the foe. */
function drawOff(context: Context, { foe, from }: Fight): void {
  const { state } = context;
  const { terrain } = worldOf(context);
  const [leader] = state.party;
  const met = from ? undefined : entitiesHere(state).find(({ id }) => id === foe);
  const node = nodeUnder(terrain, leader.position);
  if (!met?.foe || !node) return;
  const safe = met.foe.sight + (met.roamer?.range ?? 0) + terrain.tile;
  const places = floorFrom(terrain, node, NODES_TO_FLEE_OVER)
    .map((near) => nodePlace(terrain, near))
    .filter((place) => !doorAt(context, place) && distance(place, leader.position) <= distance(place, met.position));
  leader.position = highest(places, (place) => Math.min(safe, distance(place, met.position))) ?? leader.position;
  leader.facing = facingToward(leader.position, met.position);
  formUp(terrain, state);
}

/** Gives the battle up, and falls back to the last lamp that was lit. Nothing has been used up. */
export function retreat(context: Context, fight: Fight): Refusal | void {
  if (fight.battle.outcome === 'victory') return 'not-now';
  sendFoesHome(context, fight);
  context.tell({ type: 'battle-left' });
  depart(context, { ...context.state.checkpoint });
}

function sendFoesHome({ state }: Context, { from }: Fight): void {
  for (const entity of placeOn(state, from?.map ?? state.map)?.entities.filter(has('foe')) ?? []) {
    entity.foe.chasing = false;
    entity.position = entity.roamer?.home ?? entity.position;
  }
}

function leave(context: Context, { battle, opening, from }: Fight, graceTicks: number): void {
  const { state, tell } = context;
  for (const [id, had] of Object.entries(opening.supplies)) {
    const used = state.bag.filter(({ kind }) => supplyIdOf(kind) === id).slice(0, had - (battle.supplies[id] ?? 0));
    for (const item of used) consume(state, item);
  }
  Object.assign(state, { trail: [], graceTicks, standingInDoor: true, activity: { kind: 'exploring' } });
  tell({ type: 'battle-left' });
  if (from) depart(context, from);
}
