import { expect, test } from 'vitest';
import { Errands } from '../../../../src/rules/autopilot/errands.ts';
import { autopilotsCommand } from '../../../../src/rules/autopilot/simulate.ts';
import { bytesOf, load } from '../saves/support.ts';
import * as campaign from '../support/bundled-game.ts';
import { playSmall } from '../support/small-game.ts';

function playUntil(play, isDone) {
  const errands = new Errands();
  for (let left = 50_000; left > 0 && !isDone(play.state); left--) play.do(autopilotsCommand(play.game, errands));
  return play;
}

test('a save from when the game was one chapter keeps its four heroes and its things, and goes on into the second', async () => {
  const old = playUntil(playSmall(), ({ map }) => map === 'cave');
  const loaded = await load(bytesOf(old), campaign);
  expect([loaded.state.party.length, loaded.bag, loaded.state.gold]).toEqual([4, old.bag, old.state.gold]);
  expect(playUntil(loaded, ({ map }) => map === 'causeway').state.chapters).toEqual(['vale', 'fen']);
});
