import type { Refusal } from '../commands.ts';
import { worldOf, type Context } from '../context.ts';
import { copy } from '../copy.ts';
import { gainGold, setFlag } from '../entities/belongings.ts';
import { has, type Placed } from '../entities/entity.ts';
import { depart, GRACE_TICKS, stopEveryone } from '../explore/travel.ts';
import { STEP } from '../facing.ts';
import { foesIn, rollSpoils } from '../loot/spoils.ts';
import { own } from '../own.ts';
import { entitiesHere, placeOn, type Activity } from '../state.ts';
import { gainExperience } from '../stats/skills.ts';
import { add, length, normalise, scale, subtract } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';
import { formUp } from '../explore/follow.ts';
import { muster } from './muster.ts';

type Fight = Extract<Activity, { kind: 'fighting' }>;

/** In tiles. A battle that is started directly has the party stand this far from the foe. */
const STAND_OFF = 3;

export function beginBattle(context: Context, encounter: string, foe?: Placed): void {
  const { state, tell } = context;
  const [leader] = state.party;
  stopEveryone(state);
  const toFoe = normalise(subtract(foe?.position ?? leader.position, leader.position));
  const battle = muster(context, encounter, length(toFoe) > 0 ? toFoe : STEP[leader.facing], foe?.id);
  state.activity = { kind: 'fighting', battle, opening: copy(battle), ...(foe && { foe: foe.id }) };
  tell({ type: 'battle-began' });
}

/** Fights an encounter at once: where this map has it, or else where the party stands. */
export function startEncounter(context: Context, encounter: string): Refusal | void {
  const { state, content } = context;
  if (!Object.hasOwn(content.encounters, encounter)) return 'nothing-there';
  const foe = entitiesHere(state).find((entity) => entity.foe?.encounter === encounter);
  if (foe) {
    const { terrain } = worldOf(context);
    const [leader] = state.party;
    const before = add(foe.position, scale(STEP[foe.facing], STAND_OFF * terrain.tile));
    leader.position =
      nearestFloor(terrain, terrain.isClear(foe.position, before) ? before : foe.position) ?? leader.position;
    formUp(terrain, state);
  }
  beginBattle(context, encounter, foe);
}

/** The party walks on from where the battle left it, rested and with its fallen on their feet. */
export function claimVictory(context: Context, { battle, foe, spoils }: Fight): Refusal | void {
  if (battle.outcome !== 'victory') return 'not-now';
  const { state, content, tell } = context;
  const { terrain } = worldOf(context);
  for (const hero of state.party) {
    // An edit in mid-battle may have brought in a hero who took no part.
    const unit = battle.units.find(({ id }) => id === hero.id);
    if (!unit) continue;
    const { cell, facing } = unit;
    const position = terrain.centreOf(cell);
    if (terrain.fits(position) && !battle.field.throughWalls) Object.assign(hero, { position, facing });
  }
  const place = placeOn(state, state.map);
  if (place && foe !== undefined) {
    if (![...place.entities, ...place.away].some(({ id, spawnedBy }) => id === foe && spawnedBy)) place.gone.push(foe);
    place.entities = place.entities.filter(({ id }) => id !== foe);
    place.away = place.away.filter(({ id }) => id !== foe);
  }
  state.trail = [];
  state.graceTicks = GRACE_TICKS;
  state.standingInDoor = true;
  state.activity = { kind: 'exploring' };
  // The encounter may have been edited away in mid-battle.
  setFlag(state, content.encounters[battle.encounter]?.flag);
  const { gold, items, experience } = spoils ?? rollSpoils(context, battle);
  for (const kind of foesIn(battle)) state.beaten[kind] = (own(state.beaten, kind) ?? 0) + 1;
  // The results have listed them already.
  state.bag.push(...items);
  tell({ type: 'battle-left' });
  gainGold(context, gold);
  gainExperience(context, experience);
}

export function retryBattle({ tell }: Context, fight: Fight): Refusal | void {
  if (fight.battle.outcome === 'victory') return 'not-now';
  fight.battle = copy(fight.opening);
  tell({ type: 'battle-began' });
}

/** Gives the battle up, and falls back to the last lamp that was lit. */
export function retreat(context: Context): Refusal | void {
  const { activity } = context.state;
  if (activity.kind === 'fighting' && activity.battle.outcome === 'victory') return 'not-now';
  for (const entity of entitiesHere(context.state).filter(has('foe'))) {
    entity.foe.chasing = false;
    entity.position = entity.roamer?.home ?? entity.position;
  }
  context.tell({ type: 'battle-left' });
  depart(context, { ...context.state.checkpoint });
}
