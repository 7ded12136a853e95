import type { BattleMessage } from './combat/battle-messages.ts';
import type { Time, Weather } from './living/clock.ts';
import type { Point } from './vector.ts';

/** What happened, as plain data, sent after the state has changed. */
export type WorldMessage =
  | BattleMessage
  | { type: 'departed' }
  | { type: 'arrived' }
  | { type: 'heading'; place: Point }
  | { type: 'spotted'; entity: string }
  | { type: 'opened' | 'gathered' | 'kindled' | 'switched'; entity: string }
  | { type: 'locked'; key?: string }
  | { type: 'gained-gold'; amount: number }
  | { type: 'gained-item'; item: string; name: string }
  | { type: 'crafted'; item: string }
  | { type: 'levelled'; level: number }
  | { type: 'wore-off'; name: string }
  | { type: 'weather-changed'; weather: Weather }
  | { type: 'shop-opened' | 'sat-down' | 'left-counter' }
  | { type: 'rested'; until: Time }
  | { type: 'quest-taken' | 'quest-done'; quest: string }
  | { type: 'chapter-begun'; chapter: string }
  | { type: 'joined'; hero: string }
  | { type: 'goal-met'; goal: string }
  | { type: 'line-spoken' }
  | { type: 'conversation-ended' }
  | { type: 'battle-began' }
  | { type: 'rewound' }
  | { type: 'battle-left' }
  | { type: 'game-finished' };
