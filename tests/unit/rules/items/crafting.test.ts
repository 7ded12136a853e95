import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gather } from '../../../../src/rules/items/crafting.ts';
import { nameOf } from '../../../../src/rules/items/properties.ts';
import { ARMOURY, playArmed } from '../support/armoury.ts';
import { forAll } from '../support/for-all.ts';

const CRAFT = { type: 'craft', recipe: 'venom' };

async function carrying(kinds, recipe = {}) {
  const play = await playArmed({ game: { gold: 1 }, recipes: { venom: { ...ARMOURY.recipes.venom, ...recipe } } });
  for (const kind of kinds) play.give(kind);
  return play;
}

test('a recipe takes its fee and the cheapest items that will do', async () => {
  const play = (await carrying(['mint', 'nettle', 'nettle', 'key'])).must(CRAFT);
  expect([play.bag, play.state.gold]).toEqual([['mint', 'key', 'venom'], 0]);
  expect(play.heard('crafted')).toEqual([{ type: 'crafted', item: play.state.bag[2].id }]);
});

test('"any herb" leaves the only bitter one for the ingredient that needs it', async () => {
  expect((await carrying(['nettle', 'mint'])).must(CRAFT).bag).toEqual(['venom']);
});

test.each([
  [['nettle'], {}, 'missing-ingredients'],
  [['mint', 'mint'], {}, 'missing-ingredients'],
  [['mint', 'nettle'], { gold: 2 }, 'too-dear'],
  [['mint', 'nettle'], { when: { flag: 'taught' } }, 'nothing-there'],
])('with %j and a recipe with %j, crafting is refused: %s', async (kinds, recipe, refusal) => {
  expect((await carrying(kinds, recipe)).refusalOf(CRAFT)).toBe(refusal);
});

test('what is made is worth no more than what went into it', async () => {
  const { state } = (await carrying(['mint', 'nettle'], { count: 4 })).must(CRAFT);
  expect(state.bag.map(({ item }) => item.value)).toEqual([1, 1, 1, 1]);
});

test('a recipe may give a rarity, and so affixes', async () => {
  const { game, state } = (await carrying(['mint', 'nettle'], { makes: 'axe', rarity: 'rare' })).must(CRAFT);
  expect(nameOf(game, state.bag[0])).toBe('Keen axe of Embers');
});

test('what is worn is safe, and the gems of what is melted down are kept', async () => {
  const play = await carrying([], { ingredients: [{ item: { tag: 'blade' } }] });
  const sword = play.wear('sword');
  play.must({ type: 'socket', gem: play.give('ruby').id, item: sword.id });
  expect(play.refusalOf(CRAFT)).toBe('missing-ingredients');
  expect(play.must({ type: 'unequip', item: sword.id }).must(CRAFT).bag).toEqual(['ruby', 'venom']);
});

test.each([
  [{ tag: 'blade' }, 'missing-ingredients'],
  ['dawn', undefined],
  [{ is: ['dawn', 'axe'] }, undefined],
])('a unique goes in the pot only when it is named: %j', async (item, refusal) => {
  expect((await carrying(['dawn'], { ingredients: [{ item }] })).refusalOf(CRAFT)).toBe(refusal);
});

test('however the filters overlap, the ingredients are found whenever there is a way to find them', async () => {
  const play = await playArmed();
  const KINDS = ['mint', 'nettle', 'ruby', 'club'];
  const wants = fc.record({ is: fc.subarray(KINDS, { minLength: 1 }), count: fc.integer({ min: 1, max: 2 }) });
  const canFill = ([place, ...rest], kinds) =>
    !place || kinds.some((kind, index) => place.includes(kind) && canFill(rest, kinds.toSpliced(index, 1)));
  const bags = fc.array(fc.constantFrom(...KINDS), { minLength: 3, maxLength: 7 });
  await forAll(500, fc.tuple(fc.array(wants, { minLength: 2, maxLength: 4 }), bags), ([wanted, kinds]) => {
    play.state.bag = [];
    for (const kind of kinds) play.give(kind);
    const found = gather(play.game, { ingredients: wanted.map(({ is, count }) => ({ item: { is }, count })) });
    const isFilled = ({ is, count }, index) => found[index].filter(({ kind }) => is.includes(kind)).length === count;
    const places = wanted.flatMap(({ is, count }) => Array(count).fill(is));
    expect(wanted.every(isFilled)).toBe(canFill(places, kinds));
    expect(new Set(found.flat()).size).toBe(found.flat().length);
  });
});
