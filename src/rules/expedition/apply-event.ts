import { rectHolds } from '../vector.ts';
import { pass, pick } from './draft.ts';
import { addCompanion, comeBack, drop, join, leave, note, unready } from './gathering.ts';
import { LIMITS } from './limits.ts';
import { keepTime, moveOn, setOut } from './phases.ts';
import type { RoomCommand, RoomEvent, RoomRefusal } from './protocol.ts';
import {
  memberOf,
  ownerOf,
  playerIn,
  type Expedition,
  type Member,
  type Player,
  type Room,
  type RoomContext,
  type RoomMessage,
} from './room.ts';
import { lengthOf, tidyText } from './text.ts';
import { command as commandUnit } from './turns.ts';
import { classesOf, type Venue } from './venue.ts';

export interface RoomOutcome {
  messages: RoomMessage[];
  /** When there is one, nothing has changed. */
  refusal?: RoomRefusal;
}

/** The one way in which a room changes. The same room, event and time always give the same outcome. */
export function applyEvent(venue: Venue, room: Room, event: RoomEvent, now: number): RoomOutcome {
  const messages: RoomMessage[] = [];
  const context: RoomContext = { venue, room, now, tell: (message) => void messages.push(message) };
  const refusal = dispatch(context, event);
  if (refusal) return { messages: [], refusal };
  if (room.expedition) moveOn(context, room.expedition);
  return { messages };
}

function dispatch(context: RoomContext, event: RoomEvent): RoomRefusal | void {
  const { room, now } = context;
  const { expedition } = room;
  if (event.type === 'joined') return join(context, event.name);
  if (event.type === 'time-came') return expedition ? keepTime(context, expedition) : 'not-now';
  if (event.type === 'ai-played') {
    if (!expedition) return 'not-now';
    const refusal = commandUnit(context, expedition, event.unit, event.commands);
    return refusal ?? void (expedition.beatAt = now + room.pace.beat);
  }
  const player = playerIn(room, event.player);
  if (!player) return 'nothing-there';
  if (event.type !== 'commanded')
    return { dropped: drop, returned: comeBack, left: leave }[event.type](context, player);
  if (event.command.type === 'say') return say(context, player, tidyText(event.command.text));
  const member = expedition && memberOf(expedition, player.id);
  return expedition && member
    ? onExpedition(context, expedition, member, event.command)
    : inRoom(context, player, event.command);
}

function say(context: RoomContext, { name }: Player, text: string): RoomRefusal | void {
  if (text === '') return 'nothing-there';
  return lengthOf(text) > LIMITS.chat ? 'long-chat' : note(context, { name, text });
}

function inRoom(context: RoomContext, player: Player, command: RoomCommand): RoomRefusal | void {
  const { venue, room } = context;
  const isOwner = player === ownerOf(room);
  switch (command.type) {
    case 'choose-hero':
      return classesOf(venue).includes(command.hero) ? void (player.hero = command.hero) : 'nothing-there';
    case 'ready':
      return void (player.isReady = command.isReady);
    case 'choose-route':
      if (!isOwner) return 'not-owner';
      return command.route < venue.routes.length ? void (room.route = command.route) : 'nothing-there';
    case 'add-companion':
      return isOwner ? addCompanion(context) : 'not-owner';
    case 'dismiss': {
      const other = playerIn(room, command.player);
      if (!isOwner) return 'not-owner';
      return other && other !== player ? leave(context, other) : 'nothing-there';
    }
    case 'start':
      if (!isOwner) return 'not-owner';
      return unready(room).length > 0 ? 'not-ready' : setOut(context);
    default:
      return 'not-now';
  }
}

function onExpedition(
  context: RoomContext,
  expedition: Expedition,
  member: Member,
  command: RoomCommand,
): RoomRefusal | void {
  const { battle, phase } = expedition;
  switch (command.type) {
    case 'pick':
      return phase === 'draft' ? pick(context, expedition, member, command.slot) : 'not-now';
    case 'pass':
      return phase === 'draft' ? pass(context, expedition, member) : 'not-now';
    case 'loaded':
      if (!battle || command.stage !== expedition.stage) return 'not-now';
      delete member.excusedUntil;
      return void (member.isLoaded = true);
    case 'auto':
      return void Object.assign(member, { isAuto: command.isAuto, missed: 0 });
    case 'ping':
      if (!battle || !rectHolds(battle.field.area, command.cell)) return 'nothing-there';
      return context.tell({ type: 'pinged', player: member.id, cell: command.cell });
    case 'order':
      if (command.hero !== member.id) return 'not-yours';
      if (command.turn !== expedition.turn) return 'out-of-turn';
      return commandUnit(context, expedition, member.id, command.commands) ?? void (member.missed = 0);
    default:
      return 'not-now';
  }
}
