import { expect, test } from 'vitest';
import { goalMarker } from '../../../../src/rules/quests/goal-marker.ts';
import { at } from '../support/drawing.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { playOf, playOn } from '../support/game-on.ts';

const marking = (marker) => ({
  quests: { errand: { name: 'Errand', stages: [{ goal: 'Go', marker, until: { flag: 'there' } }] } },
});
const markedCell = ({ game, terrain }) => goalMarker(game)?.place && terrain.cellOf(goalMarker(game).place);
const things = {
  c: { type: 'Chest', name: 'hoard' },
  s: { type: 'Spot', name: 'well' },
  m: { type: 'Person', person: 'maud' },
};
const goTo = (play, map) => {
  play.state.activity = { kind: 'travelling', to: { map } };
  return play.arrived();
};

test.each([
  ['hoard', at(1)],
  ['well', at(2)],
  ['maud', at(3)],
  ['constructor', undefined],
  [undefined, undefined],
])('on the party’s map, a marker for %s stands at %j', async (object, cell) => {
  expect(markedCell(await playOn(`@ c s m`, { things, ...marking({ map: 'field', object }) }))).toEqual(cell);
});

test('of several things of one name it marks the nearest that is not yet opened', async () => {
  const play = await playOn(`c . . @ c`, { things, ...marking({ map: 'field', object: 'hoard' }) });
  expect([markedCell(play), markedCell(play.must({ type: 'interact' }))]).toEqual([at(4), at(0)]);
});

test('there is none once the quest is done', async () => {
  const play = await playOn(`@ c`, { things, ...marking({ map: 'field', object: 'hoard' }) });
  expect(goalMarker(play.flag('there').game)).toBeUndefined();
});

const doors = Object.fromEntries(['a', 'b', 'c', 'd'].map((map) => [map, { type: 'Door', map }]));
const mapsOf = (drawings) =>
  Object.fromEntries(Object.entries(drawings).map(([id, it]) => [`maps/${id}.tmj`, drawnMap(it, { things: doors })]));

test('a goal elsewhere is marked at the nearest door that leads there', async () => {
  const play = await playOf(mapsOf({ a: `b . @ . . b`, b: `@ . a` }), marking({ map: 'b' }));
  expect(markedCell(play)).toEqual(at(0));
});

test('a goal further off is marked by the doors that the party has seen, or else at the way to somewhere new', async () => {
  const play = await playOf(mapsOf({ a: `b . @ . . c`, b: `@ . a`, c: `a . @ . d`, d: `@` }), marking({ map: 'd' }));
  expect(markedCell(goTo(goTo(play, 'b'), 'a'))).toEqual(at(5));
  expect(markedCell(goTo(goTo(play, 'c'), 'b'))).toEqual(at(2));
});

test('a goal two edges of a world away is marked towards the map between', async () => {
  const maps = ['a', 'b', 'c'].map((id, index) => ({
    fileName: `${id}.tmj`,
    x: index * 48,
    y: 0,
    width: 48,
    height: 16,
  }));
  const files = { ...mapsOf({ a: `. @ .`, b: `. @ .`, c: `. @ .` }), 'maps/land.world': JSON.stringify({ maps }) };
  const play = await playOf(files, marking({ map: 'c' }));
  expect(markedCell(goTo(goTo(goTo(play, 'b'), 'c'), 'a'))).toEqual(at(4));
});
