import type { Context } from '../context.ts';
import { beginConversation, readOut } from '../dialogue/conversation.ts';
import { clearFlag, gainHaul, setFlag } from '../entities/belongings.ts';
import { has, type Placed, type With } from '../entities/entity.ts';
import { facingToward } from '../facing.ts';
import { heldItems, subjectOf } from '../filters/subjects.ts';
import { makeItem } from '../items/make-item.ts';
import { rememberLamp } from '../living/lamps.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import { stopParty } from './lead.ts';
import { stopEveryone } from './depart.ts';

export type Verb = 'talk' | 'read' | 'open' | 'gather' | 'light' | 'rest' | 'pull' | 'snuff';

/** What the party could do with something. */
export function verbFor({ talker, container, lamp, brazier, gate, lever, on }: Placed): Verb | undefined {
  if (talker) return talker.person === undefined ? 'read' : 'talk';
  if ((container ?? gate) && !on) return container?.gathered ? 'gather' : 'open';
  if (lever) return lever.radius === undefined ? 'pull' : on ? 'snuff' : 'light';
  if (brazier && !on) return 'light';
  return lamp && (on ? 'rest' : 'light');
}

export function useThing(context: Context, thing: Placed): void {
  const { state } = context;
  const [leader] = state.party;
  stopParty(state);
  leader.facing = facingToward(leader.position, thing.position);
  if (thing.figure) thing.facing = facingToward(thing.position, leader.position);
  const { dialogue, text } = thing.talker ?? {};
  if (dialogue !== undefined) beginConversation(context, dialogue);
  else if (text !== undefined) readOut(context, text);
  else if (has('container')(thing)) open(context, thing);
  else if (has('gate')(thing)) unlock(context, thing);
  else if (has('lever')(thing)) pull(context, thing);
  else if (has('lamp')(thing)) tend(context, thing);
  else if (thing.brazier) kindle(context, thing, thing.brazier.flag);
}

/** A key is kept, so that one can open several locks. */
const holdsKey = ({ state }: Context, key: string) => heldItems(state).some(({ kind }) => kind === key);

/** Its loot is rolled as it opens, so the tables see the world as it is then. */
function open(context: Context, chest: With<'container'>): void {
  const { gold, item, loot, key, gathered } = chest.container;
  if (key !== undefined && !holdsKey(context, key)) return context.tell({ type: 'locked', key });
  chest.on = true;
  context.tell({ type: gathered ? 'gathered' : 'opened', entity: chest.id });
  const haul = rollLoot(context, loot === undefined ? [] : [loot], subjectOf(context.content, chest));
  const items = [...(item === undefined ? [] : [makeItem(context, item)]), ...haul.items];
  gainHaul(context, { gold: gold + haul.gold, items });
}

function unlock(context: Context, thing: With<'gate'>): void {
  const { key, opensWhen, text } = thing.gate;
  if (opensWhen !== undefined || (key !== undefined && !holdsKey(context, key))) {
    return text === undefined ? context.tell({ type: 'locked', key }) : readOut(context, text);
  }
  thing.on = true;
  context.tell({ type: 'switched', entity: thing.id });
}

function pull({ state, tell }: Context, thing: With<'lever'>): void {
  thing.on = !thing.on;
  const { flag, also = [] } = thing.lever;
  for (const name of new Set([flag, ...also])) {
    if (name === flag ? thing.on : !state.flags.includes(name)) setFlag(state, name);
    else clearFlag(state, name);
  }
  tell({ type: 'switched', entity: thing.id });
}

function kindle({ state, tell }: Context, thing: Placed, flag: string | undefined): void {
  thing.on = true;
  setFlag(state, flag);
  tell({ type: 'kindled', entity: thing.id });
}

function tend(context: Context, thing: With<'lamp'>): void {
  const { state, tell } = context;
  rememberLamp(context, thing);
  if (thing.on) {
    stopEveryone(state);
    state.activity = { kind: 'resting', lamp: thing.id };
    return tell({ type: 'sat-down' });
  }
  kindle(context, thing, thing.lamp.flag);
  if (thing.lamp.dialogue !== undefined) beginConversation(context, thing.lamp.dialogue);
}
