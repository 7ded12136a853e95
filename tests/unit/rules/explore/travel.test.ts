import { describe, expect, test } from 'vitest';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { at } from '../support/drawing.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { gameOf, playOf } from '../support/game-on.ts';

const whereIs = (play) => `${play.state.map} ${play.cell.x},${play.cell.y}`;

describe('a door', () => {
  const things = {
    D: { type: 'Door', map: 'b', spawn: 'porch' },
    B: { type: 'Door', map: 'a' },
    p: { type: 'Spawn', name: 'porch', facing: 'left' },
    c: { type: 'Chest', gold: 5 },
  };
  const house = (a, b, more = {}) =>
    playOf({ 'maps/a.tmj': drawnMap(a, { things }), 'maps/b.tmj': drawnMap(b, { things, ...more }) });
  const porchInDoor = { objects: [{ ...things.p, x: 8, y: 8 }] };

  test('leads to its spawn on another map, and time stands still on the way', async () => {
    const play = (await house(`@ . D`, `B . p`)).steer(1, 0, 60);
    expect(play.do({ type: 'tick' }).refusal).toBe('not-now');
    expect([whereIs(play.arrived()), play.leader.facing]).toEqual(['b 2,0', 'left']);
  });

  test('that is drawn on a wall works at a touch', async () => {
    const objects = [{ type: 'Door', map: 'a', x: 32, y: 0, width: 16, height: 16 }];
    expect((await playOf({ 'maps/a.tmj': drawnMap(`@ . #`, { objects }) })).steer(1, 0, 60).doing).toBe('travelling');
  });

  test('that the party arrives in works only once it has stepped out', async () => {
    const play = (await house(`@ . D`, `B . .`, porchInDoor)).walkTo(2).arrived();
    expect(play.steer(-1, 0, 30).doing).toBe('exploring');
    expect(whereIs(play.walkTo(2).walkTo(0).arrived())).toBe('a 0,0');
  });

  test('the autopilot steps out of it to go back', async () => {
    const play = (await house(`@ . D`, `B . .`, porchInDoor)).walkTo(2).arrived();
    for (let step = 0; step < 200 && play.doing === 'exploring'; step++) play.do(play.autopilotsCommand());
    expect(play.arrived().state.map).toBe('a');
  });

  test('a map is found as it was left: nothing spawns twice', async () => {
    const play = (await house(`c @ . D`, `B . p`)).approach('container');
    const before = structuredClone(entitiesHere(play.state));
    for (let trip = 0; trip < 3; trip++) play.walkTo(3).arrived().walkTo(0).arrived();
    expect(entitiesHere(play.state)).toEqual(before);
    expect([play.do({ type: 'interact' }).refusal, play.state.gold]).toEqual(['nothing-there', 5]);
  });

  test('to a spawn that is missing names the file, and changes nothing', async () => {
    const play = (await house(`@ . D`, `B . @`)).walkTo(2);
    const before = structuredClone(play.state);
    expect(() => play.arrived()).toThrow('maps/b.tmj: There is no Spawn named "porch".');
    expect(play.state).toEqual(before);
  });

  test('between a stranger’s maps leads to the start, when its spawn means something else', async () => {
    const a = drawnMap(`@ . D`, { things: { D: { ...things.D, map: 'visit/b.tmj' } } });
    const play = await playOf({ 'visit/a.tmj': a, 'visit/b.tmj': drawnMap(`. @`) });
    expect(whereIs(play.walkTo(2).arrived())).toBe('visit/b.tmj 1,0');
  });
});

describe('an edge that a world joins to another map', () => {
  const worldWith = (place) =>
    JSON.stringify({
      type: 'world',
      maps: [
        { fileName: 'a.tmj', x: 0, y: 0, width: 48, height: 48 },
        { fileName: 'b.tmj', width: 48, height: 48, ...place },
      ],
    });
  const [START, OPEN] = [`. . .\n. @ .\n. . .`, `. . .\n. . .\n. . .`];
  const joined = (place, a = drawnMap(START), b = drawnMap(OPEN)) =>
    playOf({ 'maps/a.tmj': a, 'maps/b.tmj': b, 'maps/land.world': worldWith(place) });

  test.each([
    [1, 0, 'b 0,1', 'a 2,1'],
    [-1, 0, 'b 2,1', 'a 0,1'],
    [0, 1, 'b 1,0', 'a 1,2'],
    [0, -1, 'b 1,2', 'a 1,0'],
  ])('is walked over towards %d,%d, and back', async (x, y, there, back) => {
    const play = await joined(at(x * 48, y * 48));
    expect(whereIs(play.steer(x, y, 60).arrived().wait(30))).toBe(there);
    expect(whereIs(play.steer(-x, -y, 60).arrived())).toBe(back);
  });

  test('is walked both ways between infinite maps that are painted left of 0', async () => {
    const play = await joined(at(-96, 0), drawnMap(START, { origin: at(-3, 0) }), drawnMap(OPEN, { origin: at(0, 0) }));
    expect(whereIs(play.steer(-1, 0, 60).arrived())).toBe('b 2,1');
    expect(whereIs(play.steer(1, 0, 60).arrived())).toBe('a -3,1');
  });

  test('leads onto a map of larger tiles', async () => {
    const play = await joined(at(48, 0), drawnMap(START), drawnMap(`.`, { tileWidth: 48, tileHeight: 48 }));
    expect(whereIs(play.steer(1, 0, 60).arrived())).toBe('b 0,0');
  });

  test('is crossed by a click on it, from whichever side the route comes', async () => {
    const play = await joined(at(48, 0), drawnMap(`. . @\n. . .\n. . .`));
    expect(whereIs(play.walkTo(2, 2).arrived())).toBe('b 0,2');
  });

  test('is not crossed by a route that only passes along it', async () => {
    const play = await joined(at(48, 0), drawnMap(`@ . .\n# # .\n. . .`));
    expect([whereIs(play.walkTo(0, 2)), play.doing]).toEqual(['a 0,2', 'exploring']);
  });

  const fence = (x) => ({ objects: [{ type: 'Wall', x, y: 0, polyline: [at(0, 0), at(0, 48)] }] });
  test.each([
    ['a wall on the far side', drawnMap(START), drawnMap(`# . .\n# . .\n# . .`)],
    ['a thin wall on this side', drawnMap(START, fence(47)), drawnMap(OPEN)],
    ['a thin wall on the far side', drawnMap(START), drawnMap(OPEN, fence(1))],
  ])('is shut by %s', async (_, a, b) => {
    expect((await joined(at(48, 0), a, b)).steer(1, 0, 60).doing).toBe('exploring');
  });

  test('a neighbour that cannot be read stops a game, and only shuts the edge of a visit', async () => {
    const load = async (folder, id) => {
      const { worlds } = await gameOf({
        [`${folder}/a.tmj`]: drawnMap(START),
        [`${folder}/b.tmj`]: drawnMap(OPEN).replace('orthogonal', 'isometric'),
        [`${folder}/land.world`]: worldWith(at(48, 0)),
      });
      return worlds.load(id);
    };
    await expect(load('maps', 'a')).rejects.toThrow(/maps\/b.tmj.*isometric/);
    expect((await load('visit', 'visit/a.tmj')).neighbours).toEqual([]);
  });
});
