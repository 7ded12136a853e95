import { z } from 'zod';
import type { BattleCommand } from '../combat/battle-commands.ts';
import { formOf } from '../command-schema.ts';
import type { Refusal } from '../commands.ts';
import type { Room } from './room.ts';

const id = z.string().max(100);
const whole = z.int().min(0);
const form = <Type extends string, Fields extends z.ZodRawShape>(type: Type, fields: Fields) =>
  z.strictObject({ ...fields, type: z.literal(type) });

/** Nobody flees, places or rewinds for the whole party. */
const order = z.discriminatedUnion('type', [
  formOf('move'),
  formOf('use-skill'),
  formOf('undo-move'),
  formOf('face'),
  formOf('end-turn'),
]) as z.ZodType<BattleCommand>;

const roomCommand = z.discriminatedUnion('type', [
  form('say', { text: z.string() }),
  form('choose-hero', { hero: id }),
  form('ready', { isReady: z.boolean() }),
  form('choose-route', { route: whole }),
  form('add-companion', {}),
  form('dismiss', { player: id }),
  form('start', {}),
  form('pick', { slot: whole }),
  form('pass', {}),
  form('loaded', { stage: whole }),
  form('order', { hero: id, turn: whole, commands: z.array(order).min(1).max(3) }),
  form('auto', { isAuto: z.boolean() }),
  form('ping', { cell: z.strictObject({ x: z.int(), y: z.int() }) }),
]);

/** What a player wants to do. */
export type RoomCommand = z.output<typeof roomCommand>;

/** All that a player can send. Each has a higher `serial` than the last on its connection. */
export const request = z.discriminatedUnion('type', [
  form('command', { serial: whole, command: roomCommand }),
  form('time', { serial: whole }),
  form('state', { serial: whole }),
]);

export type Request = z.output<typeof request>;

/** What changes a room. Only the authority makes one, and every copy of the room applies them all in order. */
export type RoomEvent =
  | { type: 'joined'; name: string }
  | { type: 'dropped' | 'returned' | 'left'; player: string }
  | { type: 'commanded'; player: string; command: RoomCommand }
  | { type: 'ai-played'; unit: string; commands: BattleCommand[] }
  | { type: 'time-came' };

/** Why a request changed nothing. */
export type RoomRefusal =
  | Refusal
  | ('malformed' | 'too-large' | 'too-fast' | 'repeated')
  | ('no-name' | 'long-name' | 'long-chat' | 'room-full' | 'under-way')
  | ('not-owner' | 'not-ready' | 'taken' | 'no-picks' | 'not-yours' | 'out-of-turn');

/** Why a player has no place in a room, or has one no longer. */
export const PARTINGS = [
  'no-name',
  'long-name',
  'room-full',
  'under-way',
  'other-edition',
  'no-such-room',
  'too-many-rooms',
  'too-fast',
  'malformed',
  'dismissed',
  'replaced',
  'shutting-down',
  'failed',
  'unreachable',
] as const;

export type Parting = (typeof PARTINGS)[number];

/** What a player shows to be let in. Whoever has the `key` of a place that is being kept takes that place. */
export const ticket = z.strictObject({ key: z.string().min(16).max(64), name: z.string().max(200), edition: id });

export type Ticket = z.output<typeof ticket>;

/** All that the authority sends. */
export type Dispatch =
  | { type: 'state'; room: Room; you: string; step: number; now: number }
  /** `step` counts the room's events, and `digest` is of the room after this one. */
  | { type: 'event'; event: RoomEvent; step: number; now: number; digest: string }
  /** After the event that it brought about. What could not be read has no serial. */
  | { type: 'reply'; serial?: number; refusal?: RoomRefusal }
  | { type: 'time'; serial: number; now: number };

/** A room as the lobby lists it. */
export interface Listing {
  code: string;
  owner: string;
  people: number;
  depths: number[];
  isUnderWay: boolean;
}

/** How these travel over Colyseus. */
export const WIRE = {
  lobby: 'lobby',
  room: 'expedition',
  /** The one type of message, whose bytes are JSON. */
  channel: 0,
  /** The code of an error or a closing whose reason is a `Parting`. */
  parting: 4100,
} as const;

export const encode = (message: object): Uint8Array => new TextEncoder().encode(JSON.stringify(message));

export const decode = (bytes: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));
