import type { Content } from '../content/content.ts';
import type { Entity } from '../entities/entity.ts';
import type { GameState } from '../state.ts';

/** All that a filter may look at in the game. */
export interface Facts {
  readonly content: Content;
  readonly state: GameState;
}

/** What a filter is asked about: an item, a hero, a foe, a skill, a loot table. */
export interface Subject {
  /** Its definition's id. */
  id: string;
  tags: readonly string[];
  /** A definition's, where it is fixed. */
  rarity?: string;
  entity?: Entity;
}
