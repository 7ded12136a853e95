import { expect, test } from 'vitest';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { ITEMS } from '../support/armoury.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { edit, playOf, playOn } from '../support/game-on.ts';

const DATA = {
  items: ITEMS,
  game: { clock: {} },
  conditions: { night: { time: 'night' } },
  loot: { herbs: { always: [{ item: 'mint' }] } },
  entities: {
    herb: { object: 'chest', container: { loot: 'herbs', gold: [1, 3], gathered: true } },
    raider: { foe: { encounters: ['goblin'], sight: 0 } },
  },
};
const FIELD = `@ . . . . . . .\n. . . . . s . #\n. . . . . . # #`;
const spawning = (entity, more = {}) => ({ ...DATA, things: { s: { type: 'Spawner', id: 9, entity, ...more } } });
const spawned = (play) => entitiesHere(play.state).filter(({ spawnedBy }) => spawnedBy);
const picked = (play) => spawned(play).map(({ on }) => on);

function beat(play) {
  play.wait(120).approach('foe').win();
  return play.must({ type: 'claim-victory' });
}

test('a spawner makes its entities from their generators, on the floor about it', async () => {
  const play = await playOn(FIELD, spawning('herb', { count: 30, range: 3 }));
  const herbs = spawned(play);
  expect(new Set(herbs.map(({ id }) => id)).size).toBe(30);
  expect(new Set(herbs.map(({ container }) => container.gold))).toEqual(new Set([1, 2, 3]));
  expect(herbs.filter(({ position }) => !play.terrain.fits(position))).toEqual([]);
});

test.each([
  [false, [true, false]],
  [true, [false, false]],
])('with daily %s, the day after one of two herbs is picked they are picked: %j', async (daily, after) => {
  const play = (await playOn(FIELD, spawning('herb', { count: 2, daily }))).approach('container');
  expect([play.bag, picked(play.later(1)), picked(play.later(24))]).toEqual([['mint'], [true, false], after]);
});

test.each([
  [false, 0],
  [true, 1],
])('with daily %s, a beaten foe stays away that day, and the next there are %i', async (daily, count) => {
  const play = beat(await playOn(FIELD, spawning('raider', { daily })));
  expect([spawned(play.later(1)).length, spawned(play.later(24).later(24)).length]).toEqual([0, count]);
});

test('what it makes is about only while its condition holds', async () => {
  const play = await playOn(FIELD, spawning('herb', { when: 'night' }));
  expect([0, 12, 12, 12].map((hours) => spawned(play.later(hours)).length)).toEqual([0, 1, 0, 1]);
});

test('what it made is found as it was left, after another map and a save', async () => {
  const things = {
    ...spawning('herb', { count: 3, range: 1 }).things,
    a: { type: 'Door', map: 'a' },
    b: { type: 'Door', map: 'b' },
  };
  const maps = { 'maps/a.tmj': drawnMap(`b . @ . . s .`, { things }), 'maps/b.tmj': drawnMap(`a . @`, { things }) };
  const play = (await playOf(maps, DATA)).approach('container');
  const before = structuredClone(spawned(play));
  play.walkTo(0).arrived().saveAndLoad().walkTo(0).arrived();
  expect([spawned(play), picked(play)]).toEqual([before, [true, false, false]]);
});

test('what it made outlasts an edit elsewhere, begins again with an edit to it, and goes with it', async () => {
  const play = (await playOn(FIELD, spawning('herb'))).approach('container');
  const after = async (drawing, options) => (await edit(play, drawing, options)) && picked(play);
  expect(await after(FIELD.replace('#', '.'), spawning('herb'))).toEqual([true]);
  expect(await after(FIELD, spawning('herb', { count: 2 }))).toEqual([false, false]);
  expect(await after(FIELD, DATA)).toEqual([]);
});

test('what it made follows an edit to its definition, and never asks for a table that is gone', async () => {
  const play = await playOn(FIELD, spawning('herb'));
  await edit(play, FIELD, { ...spawning('herb'), loot: {}, entities: { herb: { container: { gold: 9 } } } });
  expect([play.approach('container').state.gold, play.bag]).toEqual([9, []]);
});

test('a foe that is beaten stays beaten, though an edit in mid-battle sent it away', async () => {
  const options = { ...spawning('raider', { when: 'night' }), conditions: { night: {} } };
  const play = (await playOn(FIELD, options)).wait(120).approach('foe');
  await edit(play, FIELD, spawning('raider', { when: 'night' }));
  play.win();
  expect(spawned(play.must({ type: 'claim-victory' }).later(12))).toEqual([]);
});
