import { expect, test } from 'vitest';
import { LONGEST_WALK_TICKS } from '../../../../src/rules/dialogue/cutscene.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { at } from '../support/drawing.ts';
import { playOn } from '../support/game-on.ts';

const things = {
  m: { type: 'Person', person: 'maud' },
  a: { type: 'Spot', name: 'well' },
  b: { type: 'Spot', name: 'yard' },
  n: { type: 'Person', person: 'maud', name: 'stranger', when: 'called' },
  G: { type: 'Gate', opensWhen: 'called' },
};
const GREEN = `@ m . . . a\n. . . . . b`;

async function begin(drawing, lines, more = {}) {
  const ink = ['=== maud ===', ...lines, '-> END'].join('\n');
  const play = await playOn(drawing, { things, ink, conditions: { called: { flag: 'called' } }, ...more });
  return play.must({ type: 'interact' });
}

/** Sits through it, and gives the number of commands that took. */
function watch(play, afterEach = () => {}) {
  let count = 0;
  for (; play.doing === 'talking' && count < 5 * LONGEST_WALK_TICKS; count++) {
    play.must({ type: play.state.directions.length > 0 ? 'tick' : 'continue' });
    afterEach();
  }
  return count;
}

const cellOf = (play, entity) => play.terrain.cellOf(entity.position);

test('someone walks step by step, and their line waits until they are there', async () => {
  const play = await begin(GREEN, ['~ walk("maud", "well")', '~ face("maud", "up")', 'maud: Here.']);
  expect(play.refusalOf({ type: 'continue' })).toBe('not-now');
  const columns = new Set();
  watch(play, () => columns.add(cellOf(play, play.the('talker')).x));
  expect([[...columns], play.the('talker').facing]).toEqual([[1, 2, 3, 4, 5], 'up']);
  expect(play.walkTo(1).cell).toEqual(at(1));
});

test('skipping it, from any moment, leaves the story and the cast as watching does', async () => {
  const lines = [
    '~ walk("maud", "well")',
    '~ give_item("charm")',
    'Hold this, {RANDOM(1, 99)}.',
    '~ wait(0.5)',
    '~ take_item("charm")',
    '~ walk("leader", "yard")',
    '~ set_flag("seen")',
    'Thanks.',
  ];
  const quests = {
    hold: { name: 'Hold', stages: [{ goal: 'Hold it', until: { holds: 'charm' } }], reward: { gold: 3 } },
  };
  const scene = () => begin(GREEN, ['Look.', ...lines], { quests, party: ['warden', 'ranger'] });
  const outcomeOf = ({ state, leader }) => {
    const { party: _party, trail: _trail, places: _places, ...story } = state;
    return { story, cast: [leader, ...entitiesHere(state)].map(({ position }) => position) };
  };
  const watched = await scene();
  const length = watch(watched);
  expect([watched.state.gold, watched.cell]).toEqual([3, at(5, 1)]);
  for (let moment = 0; moment < length; moment += 20) {
    const play = await scene();
    for (let left = moment; left > 0; left--)
      play.must({ type: play.state.directions.length > 0 ? 'tick' : 'continue' });
    expect(outcomeOf(play.must({ type: 'skip' }))).toEqual(outcomeOf(watched));
  }
});

test('skipping stops at a choice', async () => {
  const play = await begin(GREEN, ['One.', '~ wait(5)', 'Well?', '+ [Yes]', '- Good.']);
  expect(play.must({ type: 'skip' }).state).toMatchObject({ directions: [], activity: { line: { choices: ['Yes'] } } });
});

test('skipping ends a conversation that would go round for ever', async () => {
  expect((await begin(GREEN, ['- (again) And so on.', '-> again'])).must({ type: 'skip' }).doing).toBe('exploring');
});

test.each([
  ['walled off', `@ m . # a`, 'walk("maud", "well")', at(4)],
  ['too long', `@ m ${'. '.repeat(60)}a`, 'walk("maud", "well")', at(62)],
  ['to no spot', GREEN, 'walk("maud", "constructor")', at(1)],
  ['for nobody', GREEN, 'walk("constructor", "well")', at(1)],
  ['no walk but a long wait', GREEN, 'wait(9999)', at(1)],
])('a path that is %s cannot hang it', async (_, drawing, direction, cell) => {
  const play = await begin(drawing, [`~ ${direction}`]);
  expect(watch(play)).toBeLessThanOrEqual(LONGEST_WALK_TICKS);
  expect([play.doing, cellOf(play, play.the('talker'))]).toEqual(['exploring', cell]);
});

test('someone whom it calls on can walk in it, and leaves only when it is over', async () => {
  const lines = ['~ set_flag("called")', '~ walk("stranger", "well")', 'Hello.', '~ clear_flag("called")', 'Bye.'];
  const play = await begin(`@ m . n . a`, lines);
  const columns = new Set();
  const stranger = () => entitiesHere(play.state).find(({ name }) => name === 'stranger');
  watch(play, () => play.doing === 'talking' && columns.add(stranger() && cellOf(play, stranger()).x));
  expect([[...columns], stranger()]).toEqual([[3, 4, 5], undefined]);
});

test('a gate that it opens can be walked through in it', async () => {
  const play = await begin(`m\n@\n.\nG\n.\na`, ['~ set_flag("called")', '~ walk("leader", "well")']);
  const rows = new Set();
  watch(play, () => rows.add(play.cell.y));
  expect([...rows]).toEqual([1, 2, 3, 4, 5]);
});

test('a trigger plays once, when the leader walks in while its condition holds', async () => {
  const trigger = { type: 'Trigger', dialogue: 'maud', when: 'called', x: 32, y: 0, width: 16, height: 16 };
  const options = {
    ink: '=== maud ===\nHalt!\n-> END',
    conditions: { called: { flag: 'called' } },
    objects: [trigger],
  };
  const play = await playOn(`@ . . . .`, options);
  expect(play.walkTo(4).cell).toEqual(at(4));
  expect([play.flag('called').walkTo(0).doing, play.cell]).toEqual(['talking', at(2)]);
  expect(play.must({ type: 'skip' }).walkTo(4).saveAndLoad().walkTo(0).cell).toEqual(at(0));
});
