import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { TIMES } from '../../../../src/rules/living/clock.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { ARMOURY } from '../support/armoury.ts';
import { forAll } from '../support/for-all.ts';
import { playOn } from '../support/game-on.ts';
import { Play } from '../support/play.ts';

const VILLAGE = `
  l @ . m . # . . h
  . . . . . G . . .
  s . w . . # . . l`;

/** A village in which a day takes six seconds, and everything that can change with it does. */
const { game } = await playOn(VILLAGE, {
  ...ARMOURY,
  party: ['warden', 'ranger'],
  game: {
    levels: [1, 2, 3],
    clock: { dayMinutes: 0.1, weather: { clear: 1, rain: 1, fog: 1 } },
    rested: { name: 'Rested', hours: 4, modifiers: [{ stat: 'attack', flat: [1, 9] }] },
  },
  things: {
    l: { type: 'Lamp', lit: true },
    m: { type: 'Person', person: 'maud' },
    w: { type: 'Spot', name: 'well' },
    s: { type: 'Switch', flag: 'thrown' },
    G: { type: 'Gate', opensWhen: 'open', x: 80, y: 16, width: 16, height: 16 },
    h: { type: 'Spawner', entity: 'herb', count: 2, range: 2, daily: true },
  },
  conditions: { open: { any: [{ flag: 'thrown' }, { weather: ['clear', 'rain'] }] } },
  entities: { herb: { container: { loot: 'stock', gold: [1, 9] } } },
  people: {
    maud: { name: 'Maud', figure: 'maud', dialogue: 'maud', routine: [{ when: { time: 'night' }, at: 'well' }] },
  },
  quests: {
    errand: { name: 'Errand', stages: [{ goal: 'Wait', until: { day: { atLeast: 4 } } }], reward: { loot: 'stock' } },
  },
  ink: '=== maud ===\n~ walk("leader", "well")\n~ give_experience(RANDOM(0, 2))\nWell?\n~ trade("stall")\n-> END',
});

const SETTLED = [
  ...['skip', 'continue', 'leave', 'arrive', 'refresh', 'interact'].map((type) => ({ type })),
  ...TIMES.map((until) => ({ type: 'rest', until })),
  { type: 'follow-quest', quest: 'errand' },
  { type: 'learn', hero: 'warden', skill: 'ember' },
];

function commandsFor({ state }, [kind, index]) {
  const oneOf = (things) => things[index % things.length];
  const ticks = Array.from({ length: 60 }, () => ({ type: 'tick' }));
  return {
    settled: [oneOf(SETTLED)],
    travel: [{ type: 'travel', lamp: oneOf(state.lamps)?.id ?? '' }, { type: 'arrive' }],
    approach: [{ type: 'approach', entity: oneOf(entitiesHere(state)).id }, ...ticks],
  }[kind];
}

const whims = fc.noBias(fc.tuple(fc.constantFrom('settled', 'settled', 'travel', 'approach'), fc.nat(999)));

test('resting, travelling, cutscenes and the passing days replay alike from a save, and leave nobody in a wall', async () => {
  const done = new Set();
  await forAll(20, fc.tuple(fc.integer(), fc.array(whims, { minLength: 80, maxLength: 80 })), ([seed, script]) => {
    const [first, second] = [1, 2].map(() => new Play({ ...game, state: newGame(game.content, { seed }) }).arrived());
    for (const whim of script) {
      second.saveAndLoad();
      for (const command of commandsFor(first, whim)) {
        const refusal = command.type === 'tick' ? first.do(command).refusal : first.refusalOf(command);
        if (!refusal) done.add(command.type);
        second.do(copy(command));
      }
      expect(first.state.party.filter(({ position }) => !first.terrain.fits(position))).toEqual([]);
    }
    expect([second.state, second.told]).toStrictEqual([first.state, first.told]);
  });
  expect([...done]).toEqual(expect.arrayContaining(['rest', 'travel', 'skip', 'learn', 'follow-quest', 'leave']));
});
