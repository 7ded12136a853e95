import { expect, test } from 'vitest';
import { Errands } from '../../../../src/rules/autopilot/errands.ts';
import { autopilotsCommand } from '../../../../src/rules/autopilot/simulate.ts';
import { ITEMS } from '../support/armoury.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { playOf, playOn } from '../support/game-on.ts';

const ink = '=== maud ===\n~ end_game()\nDone.\n-> END';
const maud = { type: 'Person', person: 'maud' };
const stage = (marker, until) => ({ goal: JSON.stringify(until), marker, until });

function fly(play, isThorough = false) {
  const errands = new Errands(isThorough);
  for (let left = 20_000; left > 0 && play.doing !== 'finished'; left--) play.do(autopilotsCommand(play.game, errands));
  return play;
}

test('it finds the one setting of three linked switches that opens a gate', async () => {
  const play = await playOn(`a . b . c\n. . @ . .\n# # G # #\n. . . . .\n. . . . .\n. . m . .`, {
    ink,
    conditions: { solved: { all: [{ flag: 'a' }, { not: { flag: 'b' } }, { flag: 'c' }] } },
    things: {
      a: { type: 'Switch', flag: 'a', also: 'b' },
      b: { type: 'Switch', flag: 'b', also: 'c' },
      c: { type: 'Switch', flag: 'c' },
      G: { type: 'Gate', opensWhen: 'solved' },
      m: maud,
    },
  });
  expect(fly(play).doing).toBe('finished');
});

test('it rests at a lamp until someone who keeps late hours is about', async () => {
  const play = await playOn(`l . @ . m`, {
    ink,
    game: { clock: { startHour: 8, dayMinutes: 600 } },
    conditions: { night: { time: 'night' } },
    quests: { wait: { name: 'Wait', stages: [stage({ map: 'field', object: 'maud' }, { flag: 'never' })] } },
    things: { l: { type: 'Lamp' }, m: { ...maud, when: 'night' } },
  });
  expect([fly(play).doing, play.heard('rested').at(-1).until]).toEqual(['finished', 'night']);
});

test('it buys and brews what the journal asks for, and wears the best that it has', async () => {
  const marker = { map: 'field', object: 'maud' };
  const play = await playOn(`@ . m`, {
    items: ITEMS,
    game: { gold: 30 },
    ink: '=== maud ===\n{holds("tonic"):\n~ end_game()\n}\n~ trade("stall")\n-> END',
    loot: { stock: { always: ['club', 'sword', 'mint'].map((item) => ({ item })) } },
    shops: { stall: { name: 'Stall', stock: 'stock' } },
    recipes: { tonic: { craft: 'alchemy', makes: 'tonic', ingredients: [{ item: 'mint' }] } },
    quests: {
      brew: {
        name: 'Brew',
        stages: [{ had: 'mint' }, { had: 'tonic' }, { flag: 'no' }].map((it) => stage(marker, it)),
      },
    },
    things: { m: maud },
  });
  expect([fly(play).doing, play.leader.contents.map(({ kind }) => kind)]).toEqual(['finished', ['sword']]);
});

test.each([
  [false, ['a', 'c']],
  [true, ['a', 'b', 'c']],
])('with thorough %s, it sees the maps %j', async (isThorough, seen) => {
  const things = { m: maud, ...Object.fromEntries(['a', 'b', 'c'].map((map) => [map, { type: 'Door', map }])) };
  const maps = { a: `b . @ . . . c`, b: `@ . . a`, c: `@ . . m` };
  const play = await playOf(
    Object.fromEntries(Object.entries(maps).map(([id, it]) => [`maps/${id}.tmj`, drawnMap(it, { things })])),
    { ink, quests: { story: { name: 'Story', main: true, stages: [stage({ map: 'c' }, { flag: 'no' })] } } },
  );
  expect([fly(play, isThorough).doing, Object.keys(play.state.places)]).toEqual(['finished', seen]);
});

test('with no quest to follow it still finds the ending, over the edge of a world', async () => {
  const maps = ['a', 'b'].map((id, index) => ({ fileName: `${id}.tmj`, x: index * 48, y: 0, width: 48, height: 16 }));
  const play = await playOf(
    {
      'maps/a.tmj': drawnMap(`@ . .`),
      'maps/b.tmj': drawnMap(`. . m`, { things: { m: maud } }),
      'maps/all.world': JSON.stringify({ maps }),
    },
    { ink },
  );
  expect(fly(play).doing).toBe('finished');
});
