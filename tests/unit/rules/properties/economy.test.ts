import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { heldItems } from '../../../../src/rules/filters/subjects.ts';
import { stockOf } from '../../../../src/rules/items/trade.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { ARMOURY, ITEMS, playArmed } from '../support/armoury.ts';
import { forAll } from '../support/for-all.ts';
import { Play } from '../support/play.ts';

/** Each of these would mint gold, if what it made were worth its list price. */
const RECIPES = {
  ...ARMOURY.recipes,
  reforge: { craft: 'forge', makes: 'axe', rarity: 'rare', ingredients: [{ item: { tag: 'weapon' } }] },
  split: { craft: 'forge', makes: 'opal', count: 3, ingredients: [{ item: { tag: 'gem' }, count: 2 }] },
};
const everything = Object.keys(ITEMS).map((item) => ({ item, count: [1, 2] }));
const { game } = await playArmed({
  party: ['warden', 'ranger'],
  game: { ...ARMOURY.game, gold: 300 },
  recipes: RECIPES,
  loot: { stock: { always: everything } },
});

function enterShop(seed) {
  const play = new Play({ ...game, state: newGame(game.content, { seed }) }).arrived();
  for (const kind of ['sword', 'coat', 'ruby', 'opal', 'mint', 'nettle', 'oil', 'tonic']) play.give(kind, 'fine');
  return play.must({ type: 'interact' });
}

const withGems = (items) => items.flatMap((item) => [item, ...withGems(item.contents ?? [])]);
const owned = ({ state }) => withGems(heldItems(state));
const everyItem = (play) => [...owned(play), ...withGems(stockOf(play.state, 'stall'))];
const wealth = (play) => owned(play).reduce((sum, { item }) => sum + item.value, play.state.gold);

const TYPES = ['buy', 'sell', 'craft', 'socket', 'unsocket', 'equip', 'unequip', 'use-item'];
const choice = fc.noBias(fc.nat(999));
const whim = fc.tuple(fc.noBias(fc.constantFrom(...TYPES)), choice, choice);
const scripts = fc.tuple(fc.integer(), fc.array(whim, { minLength: 40, maxLength: 80 }));

/** Mostly about the things that make sense for it, and one time in five about any thing at all. */
function commandFor(play, [type, first, second]) {
  const { state } = play;
  const held = heldItems(state);
  const oneOf = (things, index) => {
    const from = index % 5 === 0 ? [...everyItem(play), ...state.party, { id: 'constructor' }] : things;
    return from[Math.floor(index / 5) % from.length]?.id ?? '';
  };
  const inBag = (part) => state.bag.filter(({ kind }) => ITEMS[kind][part]);
  const socketed = held.filter(({ item }) => item.sockets > 0);
  const fields = {
    buy: { item: oneOf(stockOf(state, 'stall'), first) },
    sell: { item: oneOf(state.bag, first) },
    craft: { recipe: [...Object.keys(RECIPES), 'constructor'][first % 4] },
    socket: { gem: oneOf(inBag('gem'), first), item: oneOf(socketed, second) },
    unsocket: { item: oneOf(socketed, first) },
    equip: { item: oneOf(inBag('slot'), first), hero: oneOf(state.party, second) },
    unequip: { item: oneOf(held.slice(state.bag.length), first) },
    'use-item': { item: oneOf(inBag('use'), first), target: oneOf([...state.party, ...socketed], second) },
  };
  return { type, ...fields[type] };
}

/** How many items a command that is carried out should use up, and how many it should make. */
function turnoverOf({ type, recipe }) {
  if (type !== 'craft') return [type === 'use-item' ? 1 : 0, 0];
  const { ingredients, count } = game.content.recipes[recipe];
  return [ingredients.reduce((sum, it) => sum + it.count, 0), count];
}

/** Runs scripts, gives each step to a claim with what was measured before it, and sees that every command was carried out often. */
async function forEveryStep(measure, claim) {
  const done = Object.fromEntries(TYPES.map((type) => [type, 0]));
  await forAll(150, scripts, ([seed, script]) => {
    const play = enterShop(seed);
    for (const step of script) {
      const [command, before] = [commandFor(play, step), measure(play)];
      const refusal = play.refusalOf(command);
      if (!refusal) done[command.type]++;
      claim({ play, command, refusal, before, after: measure(play) });
    }
  });
  expect(Math.min(...Object.values(done))).toBeGreaterThan(50);
}

test('no run of buying, selling, crafting, socketing, using and equipping duplicates or loses an item', () =>
  forEveryStep(
    (play) => everyItem(play).map(({ id }) => id),
    ({ command, refusal, before, after }) => {
      const [lost, made] = [before.filter((id) => !after.includes(id)), after.filter((id) => !before.includes(id))];
      expect(new Set(after).size).toBe(after.length);
      expect([lost.length, made.length]).toEqual(refusal ? [0, 0] : turnoverOf(command));
    },
  ));

test('nor does any make gold from nothing: gold plus the value of all that the party holds never rises', () =>
  forEveryStep(wealth, ({ play, before, after }) => {
    expect(after).toBeLessThanOrEqual(before);
    expect(Number.isInteger(play.state.gold) && play.state.gold >= 0).toBe(true);
  }));

test('one seed and one run of them give one state, though it be saved and loaded at every step', () =>
  forAll(30, scripts, ([seed, script]) => {
    const [first, second] = [enterShop(seed), enterShop(seed)];
    const both = (command) => expect(second.saveAndLoad().do(copy(command))).toEqual(first.do(command));
    for (const step of script) both(commandFor(first, step));
    for (const type of ['leave', 'tick']) both({ type });
    expect(second.state).toStrictEqual(first.state);
  }));
