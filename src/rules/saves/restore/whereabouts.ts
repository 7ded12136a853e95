import { worldOf } from '../../context.ts';
import { depart, GRACE_TICKS } from '../../explore/depart.ts';
import { doorAt } from '../../explore/exits.ts';
import { arrive, leaveCounter, standOnFloor } from '../../explore/travel.ts';
import { freeEveryone, keepUp, setTheStage } from '../../living/keep-up.ts';
import { entitiesHere, placeOn, type Destination } from '../../state.ts';
import { same } from '../../vector.ts';
import type { World } from '../../world/world.ts';
import { canGoOn, endBattle, resumeBattle } from './battle.ts';
import { restoreParty } from './belongings.ts';
import { resumeConversation } from './conversation.ts';
import type { Loading } from './loading.ts';

/** Turns the party away from maps that are gone, and gives the one that it will be on. */
export function findTheWay(loading: Loading): string {
  const { content, state, report } = loading;
  if (state.activity.kind === 'fighting' && !canGoOn(loading, state.activity)) {
    endBattle(loading, state.activity);
    // Nobody could join or leave while it lasted.
    restoreParty(loading);
  }
  const { activity, summons } = state;
  const isLost = ({ map }: Pick<Destination, 'map'>) => !content.maps.has(map);
  for (const meeting of [summons, activity.kind === 'fighting' ? activity : undefined]) {
    if (!meeting?.from || !isLost(meeting.from)) continue;
    meeting.from = { ...state.checkpoint };
    delete meeting.foe;
  }
  const wanted = activity.kind === 'travelling' ? activity.to : state;
  if (!isLost(wanted)) return wanted.map;

  // A traveller goes back the way they came, if there is such a way. A fighter does not go back into an arena.
  const canTurnBack = loading.save.state.activity.kind === 'travelling' && placeOn(state, state.map);
  const to = canTurnBack ? { map: state.map, position: state.party[0].position } : { ...state.checkpoint };
  state.directions = [];
  delete state.summons;
  delete state.shopAfterTalk;
  delete state.battleAfterTalk;
  depart(loading, to);
  report({ kind: 'displaced' });
  return to.map;
}

/** With no such spawn any more, it leads to the map's own start. */
export function mendSpawn({ layout }: World, to: Destination): void {
  if (to.spawn !== undefined && to.spawn !== 'start' && !layout.spawns.has(to.spawn)) delete to.spawn;
}

/** Takes up whatever the party was doing, now that its map is loaded. */
export function resume(loading: Loading, isEdited: boolean): void {
  const { content, worlds, state, save } = loading;
  if (state.activity.kind === 'travelling') {
    mendSpawn(worlds.get(state.activity.to.map), state.activity.to);
    if (save.state.activity.kind === 'travelling') return;
    arrive(loading, state.activity.to);
    if (state.ending) state.activity = { kind: 'finished' };
    return;
  }
  settleIn(loading, isEdited);
  const { activity } = state;
  if (activity.kind === 'fighting') resumeBattle(loading, activity);
  if (activity.kind === 'talking') resumeConversation(loading, activity);
  const isShut =
    (activity.kind === 'trading' && !Object.hasOwn(content.shops, activity.shop)) ||
    (activity.kind === 'resting' &&
      !entitiesHere(state).some(({ id, lamp, on }) => id === activity.lamp && lamp && on));
  if (!isShut) return;
  leaveCounter(loading);
  loading.report({ kind: 'counter-left' });
}

function settleIn(loading: Loading, isEdited: boolean): void {
  const { state, report } = loading;
  const stood = state.party.map(({ position }) => position);
  if (isEdited && state.activity.kind === 'talking') setTheStage(loading);
  else if (isEdited) keepUp(loading, { isWatched: false });
  const { terrain } = worldOf(loading);
  standOnFloor(loading);
  const place = placeOn(state, state.map);
  if (place) freeEveryone(loading, place);
  const moved = state.party.filter(({ position }, index) => {
    const was = stood[index] ?? position;
    return !same(was, position) && !terrain.fits(was);
  });
  for (const { hero } of moved) report({ kind: 'moved', name: hero.name });
  if (!isEdited && moved.length === 0) return;
  // A door or a foe may now be just where the party stands.
  state.standingInDoor ||= doorAt(loading, state.party[0].position) !== undefined;
  state.graceTicks = Math.max(state.graceTicks, GRACE_TICKS);
}
