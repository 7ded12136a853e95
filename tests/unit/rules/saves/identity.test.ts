import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { DIFFICULTIES } from '../../../../src/rules/state.ts';
import { content, playSmall, worlds } from '../support/small-game.ts';
import { forAll } from '../support/for-all.ts';
import { bytesOf, load } from './support.ts';
import { commandsFor, whimsIn } from './whims.ts';

async function loadedFrom(play) {
  const loaded = await load(bytesOf(play), { content, worlds });
  expect(loaded.changes).toEqual([]);
  expect(loaded.state).toEqual(play.state);
  return loaded;
}

const runs = fc.record({
  seed: fc.integer(),
  difficulty: fc.constantFrom(...DIFFICULTIES),
  start: fc.constantFrom(...content.maps.keys()).map((map) => ({ map })),
  script: fc.array(whimsIn(content), { minLength: 25, maxLength: 40 }),
});

test(
  'save then load is the identity at any point of a random run, and play goes on the same',
  () =>
    forAll(8, runs, async ({ script, ...options }) => {
      const play = playSmall(options);
      for (const whim of script) {
        const loaded = await loadedFrom(play);
        for (const command of commandsFor(play, whim)) {
          expect(loaded.do(copy(command))).toEqual(play.do(command));
        }
        expect(loaded.state).toEqual(play.state);
      }
    }),
  300_000,
);

test('so it is each time that the campaign turns to something else, to its end', async () => {
  const play = playSmall();
  const seen = new Set<string>();
  for (let count = 0, last = ''; count < 60_000 && play.doing !== 'finished'; count++) {
    const command = play.autopilotsCommand();
    // The autopilot would skip it.
    play.do(command.type === 'skip' ? { type: 'tick' } : command);
    const doing = play.state.directions.length > 0 ? 'cutscene' : play.battle?.outcome ? 'results' : play.doing;
    if (doing !== last || count % 500 === 0) await loadedFrom(play);
    seen.add((last = doing));
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(['travelling', 'exploring', 'talking', 'cutscene', 'fighting', 'results', 'finished']),
  );
}, 300_000);
