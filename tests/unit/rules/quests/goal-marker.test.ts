import { expect, test } from 'vitest';
import { scoutFor } from '../../../../src/rules/explore/ways.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { goalMarker } from '../../../../src/rules/quests/goal-marker.ts';
import { at } from '../support/drawing.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { gameOf, playOf, playOn } from '../support/game-on.ts';
import { Play } from '../support/play.ts';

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

test('a goal beyond maps that the party has never seen is marked truly once they have been scouted', async () => {
  const maps = mapsOf({ a: `b . @ . . c`, b: `@ . a`, c: `a . @ . d`, d: `@` });
  const { content, worlds } = await gameOf(maps, marking({ map: 'd' }));
  await worlds.load('a');
  const play = new Play({ content, worlds, state: newGame(content, { seed: 1 }) }).arrived();
  expect(markedCell(play)).toEqual(at(0));
  await scoutFor(play.game, 'd');
  expect([markedCell(play), worlds.has('d')]).toEqual([at(5), false]);
});

test('once a side quest is done the marker goes back to the story, and not to another side quest', async () => {
  const quest = (object, more) => ({
    name: object,
    stages: [{ goal: 'Go', marker: { map: 'field', object }, until: { flag: object } }],
    ...more,
  });
  const quests = { one: quest('hoard'), story: quest('well', { main: true }), two: quest('maud') };
  const play = await playOn(`@ c s m`, { things, quests });
  expect([markedCell(play), markedCell(play.flag('maud'))]).toEqual([at(3), at(2)]);
});
