import { lowest } from '../best.ts';
import { defined } from '../content/content.ts';
import { LIMITS } from './limits.ts';
import type { RoomRefusal } from './protocol.ts';
import { isPresent, memberOf, ownerOf, type ChatLine, type Player, type Room, type RoomContext } from './room.ts';
import { checkName, tidyText } from './text.ts';
import { classesOf } from './venue.ts';

export function note({ room, tell }: RoomContext, line: ChatLine): void {
  room.chat = [...room.chat, line].slice(-LIMITS.chatLines);
  tell({ type: 'said', line });
}

/** A namesake gets a number. */
function distinct({ players }: Room, name: string): string {
  let wanted = name;
  for (let count = 2; players.some((it) => it.name === wanted); count++) wanted = `${name} ${count}`;
  return wanted;
}

/** In the class that fewest have. Without a name it is a companion, and has that of its class's hero. */
function seat({ venue, room }: RoomContext, name?: string): Player {
  const hero = lowest(classesOf(venue), (id) => room.players.filter((it) => it.hero === id).length) ?? '';
  const player: Player = {
    // No definition can have such an id.
    id: `player.${++room.arrivals}`,
    name: distinct(room, name ?? defined(venue.content.heroes, hero).name),
    hero,
    isReady: name === undefined,
    ...(name === undefined && { isCompanion: true }),
  };
  room.players.push(player);
  return player;
}

/** Of a room that can be joined: a companion gives up its place to a person. */
export const countPeople = ({ players }: Room): number => players.filter(({ isCompanion }) => !isCompanion).length;

export function join(context: RoomContext, typed: string): RoomRefusal | void {
  const { room } = context;
  const refusal = checkName(typed);
  if (refusal) return refusal;
  if (room.expedition) return 'under-way';
  if (countPeople(room) >= LIMITS.players) return 'room-full';
  if (room.players.length >= LIMITS.players)
    room.players.splice(
      room.players.findLastIndex((it) => it.isCompanion),
      1,
    );
  note(context, { name: seat(context, tidyText(typed)).name, news: 'joined' });
}

export function addCompanion(context: RoomContext): RoomRefusal | void {
  if (context.room.players.length >= LIMITS.players) return 'room-full';
  seat(context);
}

/** Their hero stays with any expedition, for the AI to play. */
export function leave(context: RoomContext, player: Player): void {
  context.room.players = context.room.players.filter((it) => it !== player);
  if (!player.isCompanion) note(context, { name: player.name, news: 'left' });
}

export function drop(context: RoomContext, player: Player): void {
  const { expedition } = context.room;
  const member = expedition && memberOf(expedition, player.id);
  player.awaySince = context.now;
  if (member) Object.assign(member, { isLoaded: false, excusedUntil: context.now + context.room.pace.grace });
  note(context, { name: player.name, news: 'dropped' });
}

export function comeBack(context: RoomContext, player: Player): void {
  const { room, now } = context;
  const { expedition, players } = room;
  if (expedition && !players.some(isPresent)) {
    // The expedition's time has stood still since the last of them went.
    const stoodMs = now - Math.max(...players.map(({ awaySince = 0 }) => awaySince));
    expedition.until += stoodMs;
    for (const member of expedition.members) if (member.excusedUntil !== undefined) member.excusedUntil += stoodMs;
  }
  delete player.awaySince;
  note(context, { name: player.name, news: 'returned' });
}

/** The owner's starting says that they are ready. Whoever has dropped comes along, and may yet be back. */
export const unready = (room: Room): Player[] =>
  room.players.filter((it) => isPresent(it) && !it.isReady && it !== ownerOf(room));
