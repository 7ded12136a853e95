import type { BattleMessage } from './combat/battle-messages.ts';
import type { Point } from './vector.ts';

/** What happened, as plain data, sent after the state has changed. */
export type WorldMessage =
  | BattleMessage
  | { type: 'departed' }
  | { type: 'arrived' }
  | { type: 'heading'; place: Point }
  | { type: 'spotted'; entity: string }
  | { type: 'opened' | 'kindled'; entity: string }
  | { type: 'gained-gold'; amount: number }
  | { type: 'gained-item'; item: string }
  | { type: 'goal-met'; goal: string }
  | { type: 'line-spoken' }
  | { type: 'conversation-ended' }
  | { type: 'battle-began' }
  | { type: 'battle-left' }
  | { type: 'game-finished' };
