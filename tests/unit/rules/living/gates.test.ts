import { describe, expect, test } from 'vitest';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { ITEMS } from '../support/armoury.ts';
import { playOn } from '../support/game-on.ts';

const USE = { type: 'interact' };
const options = {
  items: ITEMS,
  party: ['warden', 'ranger', 'lamplighter'],
  game: { clock: { startHour: 17 } },
  conditions: { thrown: { flag: 'thrown' }, daytime: { time: 'day' }, dusk: { time: 'dusk' } },
  ink: '=== maud ===\nHello.\n-> END',
  things: {
    K: { type: 'Gate', key: 'key' },
    G: { type: 'Gate', opensWhen: 'thrown', text: 'It has no handle.' },
    D: { type: 'Gate', opensWhen: 'daytime' },
    s: { type: 'Switch', flag: 'thrown' },
    c: { type: 'Chest', key: 'key', gold: 5 },
    m: { type: 'Person', person: 'maud', when: 'dusk' },
  },
};
const stuck = ({ state, terrain }) =>
  [...state.party, ...entitiesHere(state).filter(({ roamer }) => roamer)].filter((it) => !terrain.fits(it.position));

test('a gate bars the way until the party brings its key, which is kept', async () => {
  const play = await playOn(`@\nK\n.`, options);
  expect([play.do(USE).messages, play.walkTo(0, 2).cell.y]).toEqual([[{ type: 'locked', key: 'key' }], 0]);
  play.give('key');
  expect([play.must(USE).saveAndLoad().walkTo(0, 2).cell.y, play.bag]).toEqual([2, ['key']]);
});

test('a locked chest opens only to its key', async () => {
  const play = await playOn(`@ c`, options);
  expect(play.must(USE).state.gold).toBe(0);
  play.give('key');
  expect(play.must(USE).state.gold).toBe(5);
});

test('a switch opens and shuts a gate that no hand can', async () => {
  const play = await playOn(`s @\n. .\n. G\n. .`, options);
  expect(play.approach('gate').state.activity.line.text).toBe('It has no handle.');
  expect(play.must({ type: 'continue' }).approach('lever').walkTo(1, 3).cell.y).toBe(3);
  expect(play.approach('lever').walkTo(1, 3).cell.y).toBe(1);
});

test('a switch shows its flag, whoever set that', async () => {
  const play = (await playOn(`@ s`, options)).flag('thrown');
  expect([play.the('lever').on, play.must(USE).state.flags]).toEqual([true, []]);
});

describe('nobody is trapped', () => {
  test.each([2, 3, 4, 5])('in a gate that shuts on the party as its leader comes to row %i', async (row) => {
    const play = (await playOn(`@\n.\n.\nD\n.\n.\n.`, options)).walkTo(0, row).later(1);
    expect([play.the('gate').on, stuck(play)]).toEqual([false, []]);
    const end = play.cell.y < 3 ? 0 : 6;
    expect([play.walkTo(0, end).cell.y, stuck(play)]).toEqual([end, []]);
  });

  test('in someone who appears where they stand', async () => {
    const play = (await playOn(`@ . m .\n. . . .`, options)).walkTo(2).later(1);
    expect([play.the('talker').figure, stuck(play)]).toEqual(['maud', []]);
  });

  test('by arriving in a shut gate, or lining up through one', async () => {
    for (const y of [24, 34]) {
      const objects = [{ type: 'Spawn', name: 'start', facing: 'down', x: 8, y }];
      expect(stuck(await playOn(`.\nK\n.\n.`, { ...options, objects }))).toEqual([]);
    }
  });

  test('by coming out into a gate that shut while they were away', async () => {
    const objects = [{ type: 'Person', person: 'maud', wander: 1, when: 'dusk', x: 8, y: 40 }];
    const play = (await playOn(`@\n.\nK\n.`, { ...options, objects })).later(1);
    expect([play.the('talker').figure, stuck(play)]).toEqual(['maud', []]);
  });
});
