import type { Refusal } from '../commands.ts';
import { defined, mapIdOf } from '../content/content.ts';
import { worldOf, type Context } from '../context.ts';
import { copy } from '../copy.ts';
import type { Placed } from '../entities/entity.ts';
import { formUp } from '../explore/follow.ts';
import { depart, stopEveryone } from '../explore/depart.ts';
import { isBehind, STEP } from '../facing.ts';
import { entitiesHere, type Fight, type Summons } from '../state.ts';
import { add, length, normalise, scale, subtract } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';
import type { Side } from './battle.ts';
import { muster } from './setup/muster.ts';

/** In tiles. A battle that is started directly has the party stand this far from the foe. */
const STAND_OFF = 3;

/** Whoever comes on the other from behind has the jump. A foe that is giving chase has seen the party. */
export function ambushBy(leader: Placed, foe: Placed): Side | undefined {
  if (foe.foe?.chasing) return isBehind(leader, foe.position) ? 'foes' : undefined;
  return isBehind(foe, leader.position) ? 'party' : undefined;
}

/** Here and now, or once the party has been taken to the encounter's arena. */
export function beginBattle(context: Context, encounter: string, foe?: Placed, ambush?: Side): void {
  const { state, content } = context;
  const [leader] = state.party;
  const { arena } = defined(content.encounters, encounter);
  stopEveryone(state);
  if (!arena) {
    const toFoe = normalise(subtract(foe?.position ?? leader.position, leader.position));
    return joinFight(context, { encounter, foe: foe?.id, ambush }, length(toFoe) > 0 ? toFoe : undefined);
  }
  state.summons = copy({ encounter, foe: foe?.id, ambush, from: { map: state.map, position: leader.position } });
  depart(context, { map: mapIdOf(content, arena.map) ?? arena.map, spawn: arena.spawn });
}

/** On arriving in an arena. The encounter may have been edited away on the way. */
export function answerSummons(context: Context): void {
  const { state, content } = context;
  const { summons } = state;
  delete state.summons;
  if (summons && Object.hasOwn(content.encounters, summons.encounter)) joinFight(context, summons);
  else if (summons?.from) depart(context, summons.from);
}

function joinFight(context: Context, summons: Summons, direction = STEP[context.state.party[0].facing]): void {
  const { foe, from } = summons;
  const battle = muster(context, { ...summons, direction });
  context.state.activity = copy({ kind: 'fighting', battle, opening: battle, log: [], rewinds: 0, foe, from });
  context.tell({ type: 'battle-began' });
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

export function retryBattle({ tell }: Context, fight: Fight): Refusal | void {
  if (fight.battle.outcome === 'victory') return 'not-now';
  Object.assign(fight, { battle: copy(fight.opening), log: [], rewinds: 0 });
  delete fight.edited;
  tell({ type: 'battle-began' });
}
