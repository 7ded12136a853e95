import { mentionsIn } from '../../check/mentions.ts';
import { mapIdOf, type Content } from '../../content/content.ts';
import type { Draft } from '../../content/load-content.ts';
import type { Comparison } from '../../filters/comparison.ts';
import type { Facts } from '../../filters/facts.ts';
import { query, type Filter, type ItemFilter } from '../../filters/filter.ts';
import type { World } from '../../world/world.ts';

/** What a story asks about. Nothing else that the party owns or counts is followed. */
export interface Stakes {
  /** For each kind of item, the most that are told apart. */
  items: Map<string, number>;
  /** Those that ink takes, or that go into something that matters. */
  spent: Set<string>;
  had: Set<string>;
  worn: Set<string>;
  beaten: Map<string, number>;
  maps: Set<string>;
  /** Numbers on either side of each that something is compared with. */
  marks: Record<'gold' | 'hour' | 'day', Set<number>>;
}

/** How far a count is followed when ink does something else with it than compare it with a number. */
const UNKNOWN_DEMAND = 12;

/** The kinds that an item filter may pick. A rarity that is drawn is left open. */
export function kindsOf(facts: Facts, wanted: ItemFilter): string[] {
  if (typeof wanted === 'string') return [wanted];
  const { rarity: _, ...rest } = wanted;
  return query(rest, facts, facts.content.items);
}

function storyFilters({ quests, conditions, game, people, recipes, loot, heroes, shops }: Content): Filter[] {
  return [
    ...Object.values(quests).flatMap(({ starts, stages }) => [
      starts,
      ...stages.flatMap((stage) => [stage, ...stage.branches]).map(({ until }) => until),
    ]),
    ...Object.values(conditions),
    ...(game.chapters ?? []).map(({ starts }) => starts),
    ...Object.values(people).flatMap(({ routine }) => routine.map(({ when }) => when)),
    ...Object.values(recipes).flatMap(({ when }) => when ?? []),
    ...Object.values(loot).flatMap((table) =>
      [table, ...table.always, ...table.entries].flatMap((it) => it.when ?? []),
    ),
    ...Object.values(heroes).flatMap(({ joins }) => joins ?? []),
    ...Object.values(shops).map(({ buys }) => buys),
  ];
}

const withParts = (filter: Filter): Filter[] => [
  filter,
  ...[filter.all, filter.any, filter.not, filter.hero].flatMap((parts) => parts ?? []).flatMap(withParts),
];

const numbersIn = (comparison: Comparison | undefined): number[] =>
  typeof comparison === 'number' ? [comparison] : Object.values(comparison ?? {}).flatMap((it) => it ?? []);

const raise = (table: Map<string, number>, key: string, least: number) =>
  table.set(key, Math.max(table.get(key) ?? 0, least));

/** `slack` is how many more of an item are told apart, if it can be given up, than are ever asked for. */
export function findStakes(facts: Facts, ink: Draft['ink'], worlds: Iterable<World>, slack: number): Stakes {
  const marks = { gold: new Set<number>(), hour: new Set<number>(), day: new Set<number>() };
  const stakes: Stakes = {
    items: new Map(),
    spent: new Set(),
    had: new Set(),
    worn: new Set(),
    beaten: new Map(),
    maps: new Set(),
    marks,
  };
  const { items } = stakes;
  const mark = (name: keyof typeof marks, at: number) => marks[name].add(Math.floor(at)).add(Math.floor(at) + 1);

  for (const filter of storyFilters(facts.content).flatMap(withParts)) {
    const { holds, wears, had = [], map = [], beaten, count = 1 } = filter;
    for (const kind of holds ? kindsOf(facts, holds) : []) raise(items, kind, count);
    for (const kind of wears ? kindsOf(facts, wears) : []) stakes.worn.add(kind);
    for (const kind of [had].flat()) stakes.had.add(kind);
    for (const name of [map].flat()) stakes.maps.add(mapIdOf(facts.content, name) ?? name);
    if (beaten) raise(stakes.beaten, beaten.foe, beaten.count);
    for (const name of ['gold', 'hour', 'day'] as const) numbersIn(filter[name]).forEach((at) => mark(name, at));
  }
  const keys = [...worlds].flatMap(({ layout }) =>
    layout.entities.flatMap((it) => (it.gate ?? it.container)?.key ?? []),
  );
  for (const kind of [...keys, ...stakes.had, ...stakes.worn]) raise(items, kind, 1);

  for (const { name } of mentionsIn(ink, /\b(?:take_gold\(|gold\(\)\s*[<>=!]+)\s*(\d+)/g)) mark('gold', Number(name));
  const spent = demandsOfInk(facts.content, ink, items);
  demandsOfRecipes(facts, items, spent);
  for (const [kind, amount] of spent) items.set(kind, (items.get(kind) ?? 0) + amount + slack);
  return { ...stakes, spent: new Set(spent.keys()) };
}

/** Notes the items that ink asks about, and gives how many of each it takes. */
function demandsOfInk(content: Content, ink: Draft['ink'], items: Map<string, number>): Map<string, number> {
  const spent = new Map<string, number>();
  const named = (call: string, after = '') =>
    mentionsIn(ink, new RegExp(`\\b${call}\\(\\s*"([^"{]+)"\\s*\\)${after}`, 'g'));
  for (const { name } of named('(?:holds|take_item)')) raise(items, name, 1);
  for (const { name } of named('take_item')) spent.set(name, (spent.get(name) ?? 0) + 1);
  for (const { name, second } of named('count', '(?:\\s*[<>=!]+\\s*(\\d+))?')) {
    raise(items, name, second === '' ? UNKNOWN_DEMAND : Number(second) + 1);
  }
  // A name that is worked out is most likely written somewhere.
  if (mentionsIn(ink, /(?<!EXTERNAL\s+)\b(holds|count|take_item)\((?!\s*"[^"{]*"\s*\))/g).length > 0) {
    const kinds = mentionsIn(ink, /"([^"{]+)"/g).filter(({ name }) => Object.hasOwn(content.items, name));
    for (const { name } of kinds) raise(items, name, UNKNOWN_DEMAND);
  }
  return spent;
}

/** What goes into something that matters, matters. */
function demandsOfRecipes(facts: Facts, items: Map<string, number>, spent: Map<string, number>): void {
  for (const [made, wanted] of items) {
    for (const { count, ingredients } of Object.values(facts.content.recipes).filter(({ makes }) => makes === made)) {
      const batches = Math.max(1, Math.ceil(wanted / count));
      for (const ingredient of ingredients) {
        for (const kind of kindsOf(facts, ingredient.item)) {
          raise(items, kind, 0);
          spent.set(kind, (spent.get(kind) ?? 0) + ingredient.count * batches);
        }
      }
    }
  }
}
