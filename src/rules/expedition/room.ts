import type { BattleMessage } from '../combat/battle-messages.ts';
import type { Battle } from '../combat/battle.ts';
import type { Figures } from '../combat/figures.ts';
import type { Item } from '../entities/entity.ts';
import { seedRandom } from '../random.ts';
import type { GameState } from '../state.ts';
import type { Point } from '../vector.ts';
import type { Pace } from './limits.ts';
import type { Venue } from './venue.ts';

export interface Player {
  /** Their hero has it too. No two players of a room ever have the same. */
  id: string;
  name: string;
  /** The id of a hero's definition, which any number of players may choose. */
  hero: string;
  isReady: boolean;
  /** It was added to make up the numbers, and the AI plays it. */
  isCompanion?: boolean;
  /** When their connection was lost. */
  awaySince?: number;
}

export type News = 'joined' | 'left' | 'dropped' | 'returned';

export type ChatLine = { name: string } & ({ text: string } | { news: News });

/** A player's part in one expedition. It outlasts their leaving. */
export interface Member extends Pick<Player, 'id' | 'name' | 'hero'> {
  /** How many more items they may take. */
  picks: number;
  /** They have the present battle on screen. */
  isLoaded: boolean;
  /** They have only just dropped, and until then count as being there. */
  excusedUntil?: number;
  /** They have handed their hero to the AI. */
  isAuto: boolean;
  /** How many turns in a row have run out on them. */
  missed: number;
}

export type Slot = { item: Item } | { item?: undefined; refillAt: number };

export type Phase = 'draft' | 'loading' | 'countdown' | 'battle' | 'respite';

export interface Expedition {
  /** Of its floors. */
  seed: string;
  /** One for each battle. */
  depths: number[];
  /** Which of them is being fought, from 0. */
  stage: number;
  phase: Phase;
  /** When the phase runs out, or in battle the heroes' turn. All times are the authority's. */
  until: number;
  members: Member[];
  /** Its party is their heroes, as the draft has dressed them. */
  game: GameState;
  slots: Slot[];
  /** By unit. */
  figures: Record<string, Figures>;
  /** As they were before a move that can still be taken back. */
  figuresBefore?: Record<string, Figures>;
  battle?: Battle;
  /** A hash of the battle as it opened. */
  setting?: string;
  /** Goes up whenever turns begin, so that an order which comes late is not taken for the next turn's. */
  turn: number;
  /** The turn has run out, and the AI finishes it. */
  isOverdue: boolean;
  /** When the AI may next act. */
  beatAt: number;
}

/** How the last expedition went. */
export interface Report extends Pick<Expedition, 'seed' | 'depths'> {
  /** How many battles. */
  won: number;
  members: (Pick<Member, 'id' | 'name' | 'hero'> & { figures: Figures })[];
}

/** All that the players of a room share, as plain data. */
export interface Room {
  pace: Pace;
  isPrivate: boolean;
  random: readonly number[];
  /** In the order in which they came. */
  players: Player[];
  /** How many have ever come. */
  arrivals: number;
  chat: ChatLine[];
  /** Which of the venue's routes the next expedition takes. */
  route: number;
  expedition?: Expedition;
  report?: Report;
}

export type RoomMessage =
  | BattleMessage
  | { type: 'said'; line: ChatLine }
  | { type: 'picked'; name: string; item: Item }
  | { type: 'pinged'; player: string; cell: Point };

/** What a room's rule is given while an event is applied. */
export interface RoomContext {
  venue: Venue;
  room: Room;
  /** When the event happened. */
  now: number;
  tell: (message: RoomMessage) => void;
}

export const newRoom = (seed: number, pace: Pace, isPrivate: boolean): Room => ({
  pace,
  isPrivate,
  random: seedRandom(seed),
  players: [],
  arrivals: 0,
  chat: [],
  route: 0,
});

export const playerIn = ({ players }: Room, id: string): Player | undefined => players.find((it) => it.id === id);

export const memberOf = ({ members }: Expedition, id: string): Member | undefined => members.find((it) => it.id === id);

/** There is a person at this place now. */
export const isPresent = (player: Player | undefined): boolean =>
  player !== undefined && !player.isCompanion && player.awaySince === undefined;

/** Whoever has been there longest and is present, so that a room never waits for an owner who has dropped. */
export const ownerOf = ({ players }: Room): Player | undefined =>
  players.find(isPresent) ?? players.find(({ isCompanion }) => !isCompanion);

/** The members who have a person at their place, or had one a moment ago. */
export const membersPresent = (room: Room, { members }: Expedition): Member[] =>
  members.filter(({ id, excusedUntil }) =>
    excusedUntil === undefined ? isPresent(playerIn(room, id)) : playerIn(room, id),
  );
