import type { Content } from '../content/content.ts';
import type { ItemDefinition } from '../content/definitions/items.ts';
import type { Entity, Item } from '../entities/entity.ts';
import { own } from '../own.ts';
import type { GameState } from '../state.ts';
import type { Subject } from './facts.ts';

/** An item outlives its definition: one that has been edited away is a plain thing, named by its id. */
export function definitionOf({ items }: Content, { kind }: Pick<Item, 'kind'>): ItemDefinition {
  return (
    own(items, kind) ?? {
      name: kind,
      description: '',
      icon: '',
      tags: [],
      value: 0,
      bonus: {},
      modifiers: [],
      sockets: 0,
      unique: false,
    }
  );
}

export function subjectOf(content: Content, entity: Entity): Subject {
  const id = entity.kind ?? entity.id;
  const table = entity.item ? content.items : entity.hero ? content.heroes : content.entities;
  return { ...subjectIn(table, id), entity };
}

/** A table of definitions that filters can be asked about. */
export type Tagged = Readonly<Record<string, { tags: string[]; rarity?: string }>>;

/** A definition as a subject. */
export function subjectIn(table: Tagged, id: string): Subject {
  const { tags = [], rarity } = own(table, id) ?? {};
  return { id, tags, rarity };
}

/** The bag, and what the heroes wear. */
export const heldItems = ({ bag, party }: GameState): Item[] => [
  ...bag,
  ...party.flatMap((hero) => hero.contents ?? []),
];
