import { ambushBy, beginBattle } from '../combat/encounter.ts';
import { worldOf, type Context } from '../context.ts';
import { beginConversation } from '../dialogue/conversation.ts';
import { has } from '../entities/entity.ts';
import { tickClock } from '../living/pass-time.ts';
import { entitiesHere } from '../state.ts';
import { manhattan } from '../vector.ts';
import { encloses } from '../world/solid.ts';
import { chase, hasCaught } from './chase.ts';
import { follow } from './follow.ts';
import { finishApproach } from './interact.ts';
import { moveLeader } from './lead.ts';
import { roam } from './roam.ts';
import { leaveIfAtExit } from './travel.ts';
import { pause } from './walk.ts';

/** Those further from the leader than this many tiles stand still, so a crowded map costs little. */
const AWAKE_WITHIN = 60;

const isFoe = has('foe');

/** One sixtieth of a second of exploring. */
export function tick(context: Context): void {
  const { state } = context;
  const world = worldOf(context);
  const { terrain } = world;
  const [leader] = state.party;
  state.graceTicks = Math.max(0, state.graceTicks - 1);
  tickClock(context);
  const wasSent = leader.route !== undefined && state.approaching === undefined;
  moveLeader(context);
  follow(terrain, state);

  const awake = entitiesHere(state).filter(
    (it) => manhattan(it.position, leader.position) < AWAKE_WITHIN * terrain.tile,
  );
  for (const entity of awake.filter(has('roamer'))) {
    if (isFoe(entity) && chase(context, entity, world)) continue;
    // Someone who is being walked up to waits.
    if (entity.id === state.approaching) pause(entity);
    else roam(terrain, entity, state);
  }

  const catcher = awake.filter(isFoe).find((foe) => hasCaught(context, foe, world));
  const sprung = entitiesHere(state)
    .filter(has('trigger'))
    .find(({ on, trigger }) => !on && encloses({ points: trigger.area, closed: true }, leader.position));
  if (catcher) beginBattle(context, catcher.foe.encounter, catcher, ambushBy(leader, catcher));
  else if (sprung) {
    sprung.on = true;
    beginConversation(context, sprung.trigger.dialogue);
  } else if (!leaveIfAtExit(context, wasSent && !leader.route)) finishApproach(context);
}
