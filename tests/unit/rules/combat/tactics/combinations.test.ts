import { expect, test } from 'vitest';
import { battleOn } from '../../support/battle-on.ts';
import { skillOf } from '../../support/cast.ts';

const status = (id: string, turns = 2) => ({ kind: 'status', status: id, turns });
const skills = {
  tap: skillOf({ effects: [{ kind: 'damage', power: 25 }] }),
  soak: skillOf({ shape: 'cross', effects: [{ kind: 'spill', surface: 'water' }] }),
  oil: skillOf({ shape: 'cross', effects: [{ kind: 'spill', surface: 'oil' }] }),
  spark: skillOf({ element: 'shock' }),
  frost: skillOf({ element: 'frost' }),
  flame: skillOf({ element: 'fire' }),
  snare: skillOf({ effects: [{ kind: 'trap', effects: [{ kind: 'damage', power: 150 }] }] }),
  mark: skillOf({ effects: [status('marked')] }),
  root: skillOf({ effects: [status('rooted')] }),
  taunt: skillOf({ effects: [status('taunted')] }),
  guard: skillOf({ affects: 'allies', effects: [status('guarded')] }),
  swap: skillOf({ affects: 'allies', effects: [{ kind: 'swap' }] }),
  hasten: skillOf({ affects: 'allies', range: [1, 5], effects: [{ kind: 'delay', percent: -100 }] }),
};

/** The stormcaller, who cannot move, has the choice of a feeble blow and one other skill. */
const turnWith = (skill: string, drawing: string, changes = {}) =>
  battleOn(drawing, { skills, first: 'S', S: { skills: ['tap', skill], stats: { move: 0 } }, ...changes }).playTurn();
const tapped = expect.stringMatching(/takes [23]/);
const PACK = `S . . g .\nR . . g g`;

test.each(['spark', 'frost'])('it soaks foes for a friend with %s', (skill) => {
  expect(turnWith('soak', PACK, { R: { skills: [skill] } })).toContainEqual(expect.stringContaining('is wet'));
});

test('it oils foes for a friend with fire', () => {
  expect(turnWith('oil', PACK, { R: { skills: ['flame'] } })[0]).toMatch(/^oil at/);
});

test.each(['soak', 'oil'])('it does not %s foes when nobody could follow that up', (skill) => {
  expect(turnWith(skill, PACK)[0]).toEqual(tapped);
});

test('it lays a trap where a friend can push a foe into it', () => {
  expect(turnWith('snare', `S . . . .\n. W g . .`)[0]).toBe('trap placed at 3,1');
});

test('it lays a trap in the way of a foe who is coming', () => {
  expect(turnWith('snare', `S . . . g`)[0]).toBe('trap placed at 1,0');
});

test('it marks a foe whom friends can reach, and not one whom they cannot', () => {
  const tough = { g: { stats: { health: 60 } } };
  expect(turnWith('mark', `S R W g`, tough)[0]).toBe('goblin is marked');
  expect(turnWith('mark', `R W . . . . . S . . g`, tough)[0]).toEqual(tapped);
});

test('it roots a foe who has yet to close, and not one who has', () => {
  expect(turnWith('root', `S . . g`)[0]).toBe('goblin is rooted');
  expect(turnWith('root', `S g`)[0]).toEqual(tapped);
});

test.each([
  ['taunt', 'goblin is taunted'],
  ['guard', 'ranger is guarded'],
])('it saves a friend who is about to fall: %s', (skill, line) => {
  const g = { stats: { move: 1 } };
  expect(turnWith(skill, `. S . . . R g`, { g, R: { health: 6 } })[0]).toBe(line);
});

test('it trades places with a friend who is about to fall', () => {
  const battle = battleOn(`W . . . R g`, {
    skills,
    W: { skills: ['strike', 'swap'], stats: { move: 0 } },
    R: { health: 6 },
    g: { stats: { move: 1 } },
  });
  expect(battle.playTurn()[0]).toBe('warden steps to 4,0');
});

test('it hastens a friend who hits harder', () => {
  expect(turnWith('hasten', `S W g`, { W: { readyAt: 140_000 } })[0]).toBe('warden is hastened');
});
