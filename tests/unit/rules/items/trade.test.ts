import { expect, test } from 'vitest';
import { stockOf } from '../../../../src/rules/items/trade.ts';
import { playArmed } from '../support/armoury.ts';

const [TALK, LEAVE] = [{ type: 'interact' }, { type: 'leave' }];
const buy = ({ id }) => ({ type: 'buy', item: id });
const sell = ({ id }) => ({ type: 'sell', item: id });
const stock = (play) => stockOf(play.state, 'stall');
const kindsOnSale = (play) => stock(play).map(({ kind }) => kind);
const shopping = async (gold, more = {}) => (await playArmed({ game: { gold }, ...more })).must(TALK);

test('a shop sells at an item’s value and buys at half, rounded down', async () => {
  const play = await shopping(10);
  const [, ruby] = stock(play);
  expect([play.must(buy(ruby)).state.gold, play.bag, kindsOnSale(play)]).toEqual([3, ['ruby'], ['sword', 'mint']]);
  expect([play.must(sell(ruby)).state.gold, play.bag, kindsOnSale(play)]).toEqual([6, [], ['sword', 'mint', 'ruby']]);
});

test('nothing is bought without the gold, twice, or after leaving', async () => {
  const play = await shopping(19);
  const [sword, ruby, mint] = stock(play);
  expect(play.refusalOf(buy(sword))).toBe('too-dear');
  expect(play.must(buy(ruby)).refusalOf(buy(ruby))).toBe('nothing-there');
  expect(play.must(LEAVE).refusalOf(buy(mint))).toBe('not-now');
});

test('a shop buys only what its filter picks, from the bag, and nothing that is worthless', async () => {
  const play = await shopping(0, {
    shops: { stall: { name: 'Stall', stock: 'stock', buys: { not: { tag: 'herb' } } } },
  });
  const items = [play.give('mint'), play.wear('sword'), play.give('key'), play.give('club')];
  expect(items.map((it) => play.refusalOf(sell(it)))).toEqual(['not-wanted', 'not-wanted', 'not-wanted', undefined]);
});

test('its stock is as it was left until the next day', async () => {
  const play = await shopping(20);
  play.must(buy(stock(play)[0])).must(sell(play.give('club')));
  expect(kindsOnSale(play.must(LEAVE).later(1).must(TALK))).toEqual(['ruby', 'mint', 'club']);
  expect(kindsOnSale(play.must(LEAVE).later(24).must(TALK))).toEqual(['sword', 'ruby', 'mint']);
});

test('it keeps a unique from day to day, even one that is set in something else', async () => {
  const play = await shopping(0);
  const coat = play.give('coat');
  play.must({ type: 'socket', gem: play.give('star').id, item: coat.id });
  play.must(sell(play.give('dawn'))).must(sell(coat));
  expect(kindsOnSale(play.must(LEAVE).later(24).must(TALK))).toEqual(['dawn', 'coat', 'sword', 'ruby', 'mint']);
});
