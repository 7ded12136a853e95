import { describe, expect, test } from 'vitest';
import { CONDITIONS } from '../../../../src/rules/filters/conditions.ts';
import { filterSchema, matches, query, select } from '../../../../src/rules/filters/filter.ts';
import { subjectOf } from '../../../../src/rules/filters/subjects.ts';
import { playArmed } from '../support/armoury.ts';

/** A rainy second night. The warden is of level 2 and wears a sword, and the ranger is of level 1. */
const play = await playArmed({ party: ['warden', 'ranger'] });
const { game, state } = play;
play.wear('sword');
const [axe] = [play.give('axe', 'fine'), play.give('mint'), play.give('mint'), play.give('nettle')];
play.leader.hero.experience = 10;
Object.assign(state, {
  minutes: (24 + 22.5) * 60,
  weather: 'rain',
  gold: 50,
  flags: ['met'],
  chapters: ['one'],
  beaten: { goblin: 2 },
  quests: { old: { stages: ['1'], done: true }, new: { stages: ['ask', 'fetch'], done: false } },
});

const holds = (filter, entity?) => matches(filterSchema.parse(filter), game, entity && subjectOf(game.content, entity));

const OF_THE_GAME = [
  [{ flag: 'met' }, { flag: 'paid' }],
  [{ gold: 50 }, { gold: 49 }],
  [{ gold: { atLeast: 50, atMost: 50 } }, { gold: { atLeast: 51 } }],
  [{ gold: { above: 49 } }, { gold: { above: 50 } }],
  [{ gold: { below: 51 } }, { gold: { below: 50 } }],
  [{ map: 'field' }, { map: 'cave' }],
  [{ map: ['cave', 'maps/field.tmj'] }, { map: ['cave'] }],
  [{ weather: ['fog', 'rain'] }, { weather: 'clear' }],
  [{ time: 'night' }, { time: ['dawn', 'day', 'dusk'] }],
  [{ hour: 22 }, { hour: { atMost: 21 } }],
  [{ day: 2 }, { day: 1 }],
  [{ level: 2 }, { level: 1 }],
  [{ chapter: 'one' }, { chapter: 'two' }],
  [{ done: 'old' }, { done: ['old', 'new'] }],
  [{ active: 'new' }, { active: ['new', 'old'] }],
  [{ reached: { quest: 'new', stage: 'ask' } }, { reached: { quest: 'new', stage: 'return' } }],
  [{ beaten: { foe: 'goblin', count: 2 } }, { beaten: { foe: 'goblin', count: 3 } }],
  [{ holds: 'sword' }, { holds: 'club' }],
  [{ had: 'sword' }, { had: ['sword', 'club'] }],
  [
    { holds: { tag: 'herb' }, count: 3 },
    { holds: 'mint', count: 3 },
  ],
  [{ wears: { tag: 'blade' } }, { wears: 'axe' }],
  [{ hero: { is: 'ranger', level: 1 } }, { hero: { is: 'ranger', wears: 'sword' } }],
  [{ hero: { stats: { health: 22 } } }, { hero: { stats: { attack: { above: 8 } } } }],
  [{ all: [{ flag: 'met' }, { day: 2 }] }, { all: [{ flag: 'met' }, { day: 3 }] }],
  [{ any: [{ flag: 'paid' }, { day: 2 }] }, { any: [{ flag: 'paid' }, { day: 3 }] }],
  [{ all: [] }, { any: [] }],
  [{ not: { flag: 'paid' } }, { not: {} }],
  [
    { flag: 'met', day: 2, says: 'Any words' },
    { flag: 'met', day: 3 },
  ],
];

const OF_THE_AXE = [
  [{ is: ['sword', 'axe'] }, { is: 'sword' }],
  [{ tag: ['blade', 'axe'] }, { tag: ['blade', 'herb'] }],
  [{ rarity: ['fine', 'rare'] }, { rarity: 'plain' }],
  [{ not: { any: [{ tag: 'herb' }, { is: 'club' }] } }, { stats: {} }],
];

test.each(OF_THE_GAME)('of the game, %j holds and %j does not', (yes, no) => {
  expect([holds(yes), holds(no)]).toEqual([true, false]);
});

test.each(OF_THE_AXE)('of a fine axe, %j holds and %j does not', (yes, no) => {
  expect([holds(yes, axe), holds(no, axe)]).toEqual([true, false]);
});

test('the cases above try every condition', () => {
  const tried = JSON.stringify([OF_THE_GAME, OF_THE_AXE]);
  expect(Object.keys(CONDITIONS).filter((name) => !tried.includes(`"${name}":`))).toEqual([]);
});

test.each([{ is: 'axe' }, { tag: 'axe' }, { rarity: 'fine' }])('%j does not hold of nothing', (filter) => {
  expect(holds(filter)).toBe(false);
});

test.each([
  { flag: 'constructor' },
  { done: 'constructor' },
  { active: 'constructor' },
  { reached: { quest: 'constructor', stage: 'name' } },
  { beaten: { foe: 'constructor' } },
  { holds: 'constructor' },
  { map: 'constructor' },
])('%j finds nothing that the game does not have', (filter) => {
  expect(holds(filter)).toBe(false);
});

describe('one way, a filter picks', () => {
  test('the herbs in the bag', () => {
    expect(select({ tag: 'herb' }, game, state.bag).map(({ kind }) => kind)).toEqual(['mint', 'mint', 'nettle']);
  });

  test('the heroes of a level, each by their own', () => {
    expect(select({ level: 1 }, game, state.party).map(({ id }) => id)).toEqual(['ranger']);
  });

  test('the fire skills', () => {
    expect(query({ tag: 'fire' }, game, game.content.skills)).toEqual(['ember']);
  });

  test('the definitions that have a fixed rarity', () => {
    expect(query({ rarity: 'fabled' }, game, game.content.items)).toEqual(['dawn']);
  });
});
