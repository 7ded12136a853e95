import { expect, test } from 'vitest';
import { nameOfThing } from '../../../src/modes/explore/nearby-sheet.ts';
import { entitiesHere } from '../../../src/rules/state.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';
import { playOn } from '../rules/support/game-on.ts';

test("a puzzle's pieces are told apart by numbers, which they keep as they are used", async () => {
  const things = {
    a: { type: 'Switch', flag: 'a', radius: 2 },
    b: { type: 'Switch', flag: 'b', radius: 2 },
    c: { type: 'Brazier', flag: 'c' },
    d: { type: 'Lamp' },
  };
  const play = await playOn('a @ b . c . d', { things });
  const finder = { services: { catalogue: new Catalogue(() => undefined) }, run: play.game };
  const names = () => entitiesHere(play.state).map((it) => nameOfThing(finder, it));
  expect(names()).toEqual([
    'A lamp to light (1 of 2)',
    'A lamp to light (2 of 2)',
    'A brazier to light',
    'A lamp to light',
  ]);
  play.flag('a');
  expect(names().slice(0, 2)).toEqual(['A lamp to put out (1 of 2)', 'A lamp to light (2 of 2)']);
});
