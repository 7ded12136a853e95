import { expect, test } from 'vitest';
import { openShop } from '../../../src/rules/items/trade.ts';
import { shopPages } from '../../../src/screens/counter/shop-pages.ts';
import { Desk } from '../../../src/screens/ledger/desk.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';
import { ITEMS, playArmed } from '../rules/support/armoury.ts';

/** The lines on the card of the sword that the stall sells. */
function cardOfSword({ game }) {
  openShop({ ...game, tell: () => {} }, 'stall');
  const library = { content: game.content, urlOf: (path) => path };
  const [[, buying]] = shopPages('stall');
  const { entries } = buying(new Desk({ catalogue: new Catalogue(() => undefined), library }, game));
  return entries[0].detail().lines.map(({ text }) => text);
}

test('a shop says how many of a thing the bag holds, if any', async () => {
  const play = await playArmed();
  expect(cardOfSword(play).join()).not.toContain('In the bag');
  for (const kind of ['sword', 'sword', 'ruby']) play.give(kind);
  expect(cardOfSword(play)).toContain('In the bag: 2');
});

test("an item's card says what its tweaks do", async () => {
  const tweaks = [{ says: 'It reaches further.', skills: {}, range: 1 }];
  const play = await playArmed({ items: { ...ITEMS, sword: { ...ITEMS.sword, tweaks } } });
  expect(cardOfSword(play)).toContain('It reaches further.');
});
