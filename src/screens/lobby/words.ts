import { nth } from '../../rules/dungeons/chance.ts';
import { LIMITS } from '../../rules/expedition/limits.ts';
import type { Parting } from '../../rules/expedition/protocol.ts';
import type { ChatLine } from '../../rules/expedition/room.ts';
import type { Say } from '../../services/catalogue.ts';
import type { Answer } from '../../services/network/seat.ts';

const EXPLAINED = ['too-fast', 'not-ready', 'taken', 'no-picks', 'out-of-turn', 'unheard'] as const;

export const describeParting = (say: Say, why: Parting): string =>
  say(`parting.${why}`, { most: why === 'room-full' ? LIMITS.players : LIMITS.name });

/** The interface offers nothing else that can be refused, unless someone else got in first. */
export function describeAnswer(say: Say, answer: NonNullable<Answer>): string {
  if (answer === 'long-chat' || answer === 'too-large') return say('answer.long-chat', { most: LIMITS.chat });
  if (answer === 'requirement-unmet') return say('draft.unfit');
  return say(`answer.${EXPLAINED.find((it) => it === answer) ?? 'overtaken'}`);
}

export const describeRoute = (say: Say, depths: readonly number[]): string =>
  say('room.floors', { first: nth(depths, 0), last: nth(depths, depths.length - 1) });

/** What a player typed goes through no catalogue. */
export const wordsOfLine = (say: Say, line: ChatLine): { name?: string; text: string } =>
  'text' in line ? line : { text: say(`chat.${line.news}`, { name: line.name }) };

export const namesOf = (players: readonly { name: string }[]): string => players.map(({ name }) => name).join(', ');
