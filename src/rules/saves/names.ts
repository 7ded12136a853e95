import { keptAside } from '../aside.ts';
import type { Content } from '../content/content.ts';
import type { Facts } from '../filters/facts.ts';
import { withContents } from '../items/bag.ts';
import { own } from '../own.ts';
import type { GameState } from '../state.ts';

/** The tables that the player has something of. */
export const TABLES = ['items', 'affixes', 'skills', 'quests', 'shops', 'foes'] as const;
export type Table = (typeof TABLES)[number];

/** By table and then by id. */
export type Names = Record<string, Record<string, string>>;

/** The ids of the definitions that the player has something of, whether that is in play or aside. */
export function mentionsIn(state: GameState): Record<Table, string[]> {
  const { activity, party, bag } = state;
  const heroes = [...party, ...keptAside(state, 'heroes').map(({ hero }) => hero)];
  const spoils = activity.kind === 'fighting' ? (activity.spoils?.items ?? []) : [];
  const aside = keptAside(state, 'items').flatMap(({ item, shop }) => (shop === undefined ? item : []));
  const things = withContents([...heroes, ...bag, ...spoils, ...aside]);
  return {
    items: things.flatMap(({ kind }) => kind ?? []),
    affixes: things.flatMap(({ item }) => item?.affixes.map(({ id }) => id) ?? []),
    skills: heroes.flatMap(({ hero }) => hero.learned),
    quests: Object.keys(state.quests),
    shops: state.shops.map(({ id }) => id),
    foes: Object.keys(state.beaten),
  };
}

export const nameIn = (content: Content, table: Table, id: string): string | undefined =>
  own<{ name: string }>(content[table], id)?.name;

/** Of those that are defined. With these a load can tell what has gone or come back, and call it what the player did. */
export function namesOf({ content, state }: Facts): Names {
  const mentions = mentionsIn(state);
  const named = (table: Table) =>
    mentions[table].flatMap((id) => {
      const name = nameIn(content, table, id);
      return name === undefined ? [] : [[id, name] as const];
    });
  return Object.fromEntries(TABLES.map((table) => [table, Object.fromEntries(named(table))]));
}
