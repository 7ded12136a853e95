import { expect, test } from 'vitest';
import { checkVisit } from '../../../../src/rules/check/check-visit.ts';
import { door, drawn, properties, SMALL_GAME, spawn, thing } from './small-game.ts';
import { gameWith, lines, problemsOn, problemsWith } from './support.ts';

const HERE = 'maps/meadow.tmj (layer "Things", object 2 at 40,8)';

test.each([
  [thing('Chset'), 'error', 'There is no class "Chset". Did you mean "Chest"?'],
  [thing('Dragon'), 'error', 'There is no class "Dragon". Clear it, or choose from: Spawn, Door'],
  [thing('Chest', { glod: 3 }), 'error', 'The property "glod" means nothing here. Did you mean "gold"?'],
  [thing('Light', { color: '#ffffff' }), 'error', 'The property "color" means nothing here. Did you mean "colour"?'],
  [thing('Chest', { gold: 'lots' }), 'error', '"gold" is wrong'],
  [
    thing('Chest', { item: 'spon' }),
    'error',
    'There is no item "spon" in public/data/items.json. Did you mean "spoon"?',
  ],
  [thing('Person'), 'error', '"person" is missing.'],
  [thing('Sign', { dialogue: 'greting' }), 'error', 'There is no knot "greting"'],
  [door('medow'), 'error', 'There is no map "medow" in maps (medow.tmx or medow.tmj). Did you mean "meadow"?'],
  [door('meadow', 'strat'), 'error', 'There is no Spawn named "strat" in maps/meadow.tmj. Did you mean "start"?'],
  [
    thing('Chest', { note: 'Mine' }),
    'warning',
    'The class Chest has no property "note". It has: gold, item, loot, key, sprite, when.',
  ],
  [thing('', { encounter: 'rats' }), 'warning', 'It has the property "encounter" but no class'],
])('%j', async (object, severity, text) => {
  expect(await problemsOn(['@.X'], { X: object })).toEqual([expect.stringContaining(`${severity}: ${HERE}: ${text}`)]);
});

test('every fault of one object is listed', async () => {
  const problems = await problemsOn(['@.#.X'], { X: thing('Chest', { gold: -1, item: 'fork', sprit: 'chest' }) });
  expect(problems).toEqual(['"gold"', '"fork"', '"sprit"', 'reached'].map((text) => expect.stringContaining(text)));
});

test("an author's own properties, and the conventions of collision, draw no remark", async () => {
  const cast = { X: thing('', { mood: 'grim' }), Y: thing('Obstacle'), Z: thing('Chest', { solid: true }) };
  expect(await problemsOn(['@.XYZ'], cast, { properties: properties({ author: 'Me', version: 2 }) })).toEqual([]);
});

test('slips on a map, a layer and a tile are warnings', async () => {
  const map = JSON.parse(drawn(['@.'], {}, { class: 'map', properties: properties({ Music: 'x' }) }));
  Object.assign(map.layers[0], { class: 'Wall', properties: properties({ colides: true, depth: 'over' }) });
  const problems = await problemsWith({
    'maps/meadow.tmj': JSON.stringify(map),
    'maps/ground.tsx': SMALL_GAME['maps/ground.tsx']
      .replace('seeOver', 'see_over')
      .replace('id="1"', 'id="1" type="sign"'),
  });
  expect(problems).toEqual(
    [
      /ground.tsx \(tileset "ground", tile 1\).*Did you mean "Sign"/,
      /ground.tsx \(tileset "ground", tile 2\).*Did you mean "seeOver"/,
      /map properties.*Did you mean "music"/,
      /map properties.*Did you mean "Map"/,
      /layer "Ground".*"depth" cannot be "over"/,
      /layer "Ground".*Did you mean "collides"/,
      /layer "Ground".*means nothing on a layer/,
    ].map(({ source }) => expect.stringMatching(`^warning: .*${source}`)),
  );
});

test('a map property that would stop the map loading is one error', async () => {
  expect(await problemsOn(['@.'], {}, { properties: properties({ music: 'jig' }) })).toEqual([
    expect.stringMatching(/^error: .*map properties.*no music "jig"/),
  ]);
});

test('spawns need names of their own, and floor', async () => {
  expect(await problemsOn(['@.@.X'], { X: { ...spawn('deep'), walled: true } })).toEqual([
    expect.stringMatching(/^error: .*object 2 .*Another Spawn is named "start" too: .*object 1 /),
    expect.stringMatching(/^error: .*object 3 "deep" at 72,8.*inside a wall/),
  ]);
});

test('a start that the game must guess is a warning, and one with no floor an error', async () => {
  const guess = expect.stringMatching(/^warning: public\/data\/game.json .*no Spawn named "start"/);
  expect(await problemsOn(['....'])).toEqual([guess]);
  expect(await problemsOn(['####'])).toEqual([guess, expect.stringMatching(/^error: .*no floor/)]);
});

const visit = async (files, path = 'maps/theirs.tmj') => lines(await checkVisit(gameWith(files), path, gameWith({})));

test("on a stranger's map, classes are only warnings, and each is said once", async () => {
  const theirs = drawn(['E.E.E.D'], { E: thing('Enemy'), D: thing('Door', { target: 'level2' }) });
  expect(await visit({ 'maps/theirs.tmj': theirs })).toEqual([
    expect.stringMatching(/^warning: .*object 1 at 8,8, and 2 more.*no class "Enemy"/),
    expect.stringMatching(/^warning: .*"map" is missing/),
    expect.stringMatching(/^warning: .*no property "target"/),
  ]);
});

test("a stranger's damaged image is an error, in a map or in a world that holds it", async () => {
  const files = {
    'maps/theirs.tmj': drawn(['..']),
    'maps/ground.png': 'not a picture',
    'maps/all.world': '{ "maps": [{ "fileName": "theirs.tmj" }] }',
  };
  for (const path of ['maps/theirs.tmj', 'maps/all.world']) {
    expect(await visit(files, path)).toEqual([expect.stringMatching(/^error: .*ground.png cannot be read/)]);
  }
});
