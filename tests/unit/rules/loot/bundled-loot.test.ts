import { describe, expect, test } from 'vitest';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { readContent } from '../../../../src/rules/content/load-content.ts';
import { referencesIn } from '../../../../src/rules/content/reference.ts';
import { DATA_SCHEMAS } from '../../../../src/rules/content/schemas.ts';
import { referencesInInk } from '../../../../src/rules/dialogue/externals.ts';
import { matches, query } from '../../../../src/rules/filters/filter.ts';
import { subjectIn } from '../../../../src/rules/filters/subjects.ts';
import { rollLoot } from '../../../../src/rules/loot/roll-loot.ts';
import { tweakSkill } from '../../../../src/rules/stats/tweak-skill.ts';
import { ROOT } from '../../../e2e/support/command.ts';
import { content, playBundled, worlds } from '../support/bundled-game.ts';

const { items, affixes, patterns, recipes, loot, shops, skills, heroes, foes } = content;
const { game } = playBundled();

const idsOf = (table, passes = (_it, _id) => true) => Object.keys(table).filter((id) => passes(table[id], id));
const picked = (filter, table = items) => (typeof filter === 'string' ? [filter] : query(filter, game, table));
const bases = idsOf(items, ({ slot, unique }) => slot && !unique);
const uniques = idsOf(items, ({ unique }) => unique);
const storyItems = picked({ any: [{ tag: 'key' }, { tag: 'keepsake' }] });
const canWear = (hero, kind) => [undefined, ...heroes[hero].tags].includes(items[kind].requires?.tag);

/** All that a table could give, at some level and in some weather. */
const yieldOf = (table) =>
  [...loot[table].always, ...loot[table].entries.filter(({ weight }) => weight > 0)].flatMap((entry) => [
    ...(entry.item ? picked(entry.item) : []),
    ...(entry.table ? yieldOf(entry.table) : []),
  ]);

/** What a table gives in many rolls, to a party of some level. */
function rolled(table, level, times = 200) {
  const play = playBundled();
  play.leader.hero.experience = content.game.levels[level - 2] ?? 0;
  return rollLoot(play.game, Array(times).fill(table)).items;
}

test('there is enough of everything', () => {
  const tweaking = idsOf(affixes, ({ tweaks }) => tweaks);
  const floors = [
    [bases, 60],
    [uniques, 10],
    [idsOf(affixes), 40],
    [tweaking, 12],
    [idsOf(recipes), 15],
    [idsOf(patterns), 5],
  ];
  for (const [ids, least] of floors) expect(ids.length).toBeGreaterThanOrEqual(least);
  expect(uniques.filter((id) => !items[id].tweaks)).toEqual([]);
  expect(new Set(Object.values(items).map(({ icon }) => icon)).size).toBe(idsOf(items).length);
});

test('all but what the story hands over comes from a chest, a foe, a shop, a quest or a recipe', async () => {
  const named = (name, kind) =>
    [...referencesIn(DATA_SCHEMAS[name], content[name])].filter((it) => it.kind === kind).map((it) => it.name);
  const { ink } = await readContent(new DiskSource(ROOT));
  const spoken = [...ink.values()].flatMap(referencesInInk).filter(({ kind }) => kind === 'table');
  const tables = [
    ...['shops', 'quests', 'entities'].flatMap((name) => named(name, 'table')),
    ...Object.values(foes).flatMap(({ drops }) => (drops ? picked(drops, loot) : [])),
    ...[...content.maps.keys()].flatMap((id) =>
      worlds.get(id).layout.entities.flatMap((it) => it.container?.loot ?? []),
    ),
    ...spoken.map(({ name }) => name),
  ];
  const found = new Set(tables.flatMap(yieldOf));
  const isFound = ({ item }) => picked(item).some((id) => found.has(id));
  const makeable = idsOf(recipes, ({ ingredients }) => ingredients.every(isFound));
  for (const id of makeable) found.add(recipes[id].makes);
  expect(idsOf(items, (_, id) => !found.has(id) && !storyItems.includes(id))).toEqual([]);
  expect(makeable).toEqual(idsOf(recipes));
});

test('every affix and every base of the later tiers turns up in chests', () => {
  const made = ['vale-gear', 'fen-gear', 'fell-gear'].flatMap((it) => rolled(it, 1, 1000));
  const seen = new Set(made.flatMap(({ item }) => item.affixes.map(({ id }) => id)));
  expect(idsOf(affixes, (_, id) => !seen.has(id))).toEqual([]);
  expect(bases.filter((id) => !made.some(({ kind }) => kind === id))).toEqual(picked({ tag: 'plain' }));
  expect(made.filter(({ item }) => item.affixes.length !== { fine: 1, rare: 2 }[item.rarity])).toEqual([]);
});

test('every pattern fits some base', () => {
  const fits = ({ on, gems }) => picked(on).some((id) => [items[id].sockets].flat().at(-1) >= gems.length);
  expect(idsOf(patterns, (it) => !fits(it))).toEqual([]);
});

test('every tweak changes a skill of some hero who can wear it', () => {
  const worksOn = (kinds, tweak) =>
    idsOf(heroes, (_, hero) => kinds.some((kind) => canWear(hero, kind)))
      .flatMap((hero) => [...heroes[hero].skills, ...heroes[hero].learns])
      .some((id) => matches(tweak.skills, game, subjectIn(skills, id)) && tweakSkill(skills[id], tweak) !== skills[id]);
  const bearers = [
    ...Object.entries(items).map(([id, it]) => [it.gem ? bases : [id], it.gem ?? it]),
    ...[...Object.values(affixes), ...Object.values(patterns)].map((it) => [picked(it.on), it]),
  ];
  const idle = bearers.flatMap(([kinds, { tweaks = [] }]) => tweaks.filter((it) => it.skills && !worksOn(kinds, it)));
  expect(idle).toEqual([]);
});

describe.each([
  [3, ['plain', 'sturdy']],
  [5, ['fen-made']],
  [8, ['fell-made']],
])('at level %i', (level, tags) => {
  const tier = picked({ any: tags.map((tag) => ({ tag })) });

  test.each(['gear', 'good-gear', 'treasure'])('%s gives gear of that tier', (table) => {
    const gear = rolled(table, level).filter(({ kind }) => items[kind].slot);
    expect(gear).not.toEqual([]);
    expect(gear.filter(({ kind }) => !tier.includes(kind))).toEqual([]);
  });

  test.each(idsOf(heroes))('the %s has three weapons to choose from', (hero) => {
    expect(tier.filter((id) => items[id].slot === 'weapon' && canWear(hero, id)).length).toBeGreaterThanOrEqual(3);
  });
});

test('what the story hands over cannot be sold, crafted away or used up', () => {
  const taken = [
    ...Object.values(shops).flatMap(({ buys }) => picked(buys)),
    ...Object.values(recipes).flatMap(({ ingredients }) => ingredients.flatMap(({ item }) => picked(item))),
    ...idsOf(items, ({ value, use, skill, gem }) => value || use || skill || gem),
  ];
  expect(storyItems).toEqual(expect.arrayContaining(['light-key', 'mauds-letter', 'shift-whistle']));
  expect(storyItems.filter((id) => taken.includes(id))).toEqual([]);
});

test('Hesper always has vials', () => {
  expect(loot[shops.hesper.stock].always.find(({ item }) => item === 'vial')).not.toHaveProperty('when');
});
