import { expect, test } from 'vitest';
import { data, door, drawn, properties, SETTINGS, spawn, thing } from './small-game.ts';
import { problemsOn, problemsWith } from './support.ts';

const unreachable = (name: string) => expect.stringMatching(`^error: .*This ${name} cannot be reached`);
const orphan = (name: string) => expect.stringMatching(`^warning: maps/${name}.tmj: The party never comes`);
const wall = (x, y, width, height) => thing('Wall', {}, { x, y, width, height });
const world = (...maps: [string, number][]) =>
  JSON.stringify({ maps: maps.map(([name, x]) => ({ fileName: `${name}.tmj`, x, y: 0, width: 64, height: 48 })) });

test('everything in the open can be reached', async () => {
  expect(await problemsOn(['@......', '.......', 'C.P.F.L', '...S..D'], { D: door('meadow') })).toEqual([]);
});

test('each thing behind a wall is named, with its layer and position', async () => {
  const problems = await problemsOn(['@.#.C.P.F.L.S.D'], { D: door('meadow') });
  expect(problems).toEqual(['Chest', 'Person', 'Foe', 'Lamp', 'Sign', 'Door'].map(unreachable));
  expect(problems[0]).toContain('maps/meadow.tmj (layer "Things", object 2 at 72,8)');
});

test('an arm reaches over water, but not through a wall or across a river', async () => {
  const lamp = { L: thing('Lamp', { size: 1.5 }) };
  expect(await problemsOn(['@.~L.'], lamp)).toEqual([]);
  expect(await problemsOn(['@.#L.'], lamp)).toEqual([unreachable('Lamp')]);
  expect(await problemsOn(['@.~~L'], lamp)).toEqual([unreachable('Lamp')]);
});

test('a door or a sign may be on a wall, and a lit lamp anywhere', async () => {
  const cast = {
    D: { ...door('meadow'), walled: true },
    S: thing('Sign', { text: 'Shut.' }, { walled: true }),
    L: thing('Lamp', { lit: true }),
  };
  expect(await problemsOn(['D..@..S#.L'], cast)).toEqual([]);
});

test('someone who strolls up to the water can be talked to', async () => {
  const across = (wander) =>
    problemsOn(
      ['@..P...'],
      { P: thing('Person', { person: 'miller', wander }, { x: 88 }) },
      {
        objects: [wall(30, 0, 2, 16)].map((it) => ({
          ...it,
          type: '',
          properties: properties({ solid: true, seeOver: true }),
        })),
      },
    );
  expect(await across(4)).toEqual([]);
  expect(await across(1)).toEqual([unreachable('Person')]);
});

test('one who stays put blocks a corridor', async () => {
  expect(await problemsOn(['@.P...C'])).toEqual([unreachable('Chest')]);
});

test.each([16, 18, 19, 21, 22])('a gap at %i lets the party through just when a body fits it', async (top) => {
  const through = (gap) =>
    problemsOn(['@......', '.......', '......C'], {}, { objects: [wall(40, 0, 12, top), wall(40, top + gap, 12, 48)] });
  expect(await through(10.5)).toEqual([]);
  expect(await through(9.5)).toEqual([unreachable('Chest')]);
});

test('a spawn counts only when a door that can be reached leads to it', async () => {
  const meadow = drawn(['@.D#.y.C'], { D: door('cellar'), y: spawn('yard') });
  const cellar = (row) => ({
    'maps/meadow.tmj': meadow,
    'maps/cellar.tmj': drawn([row], { D: door('meadow', 'yard') }),
  });
  expect(await problemsWith(cellar('@...D'))).toEqual([]);
  expect(await problemsWith(cellar('@.#.D'))).toEqual([unreachable('Door'), unreachable('Chest')]);
});

test('a map that nothing leads to is a warning, is still checked, and opens no way elsewhere', async () => {
  const problems = await problemsWith({
    'maps/attic.tmj': drawn(['@.D#.L'], { D: door('meadow', 'yard') }),
    'maps/meadow.tmj': drawn(['@.#.y.C'], { y: spawn('yard') }),
  });
  expect(problems).toEqual([orphan('attic'), unreachable('Lamp'), unreachable('Chest')]);
});

test("the title's map is only looked at", async () => {
  const files = { ...data({ game: { ...SETTINGS, titleMap: 'view' } }), 'maps/view.tmj': drawn(['.##.P']) };
  expect(await problemsWith(files)).toEqual([]);
});

test("a world's edge leads on only where both sides have floor", async () => {
  const beside = (rows) =>
    problemsWith({
      'maps/land.world': world(['meadow', 0], ['east', 64]),
      'maps/meadow.tmj': drawn(['@...', '...#', '...#']),
      'maps/east.tmj': drawn(rows),
    });
  expect(await beside(['....', '....', '...C'])).toEqual([]);
  expect(await beside(['.#..', '.#..', '.#.C'])).toEqual([unreachable('Chest')]);
  expect(await beside(['#...', '....', '...C'])).toEqual([orphan('east')]);
});

test('chunks a million tiles apart are judged without walking between them', async () => {
  const chunk = (at) => ({ x: at, y: at, width: 4, height: 4, data: Array(16).fill(1) });
  const objects = [spawn('start'), thing('Chest')].map((it, id) => ({
    ...it,
    id,
    x: id * 16e6 + 24,
    y: id * 16e6 + 24,
  }));
  const layers = [
    { type: 'tilelayer', chunks: [chunk(0), chunk(1e6)] },
    { type: 'objectgroup', objects },
  ];
  const apart = (walkOnEmpty) =>
    problemsOn(['.'], {}, { infinite: true, layers, properties: properties({ walkOnEmpty }) });
  expect(await apart(false)).toEqual([unreachable('Chest')]);
  expect(await apart(true)).toEqual([]);
});

test('a 512×512 map is searched to its far corner', async () => {
  const open = Array(508).fill('.'.repeat(512));
  const last = ['####....', '...#....', 'L..#...C'].map((row) => row.padEnd(512, '.').split('').reverse().join(''));
  expect(await problemsOn(['@'.padEnd(512, '.'), ...open, ...last])).toEqual([unreachable('Lamp')]);
});
