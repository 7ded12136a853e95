import { describe, expect, test } from 'vitest';
import { Diorama } from '../../../../src/rules/explore/diorama.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { HEROES } from '../support/cast.ts';
import { at } from '../support/drawing.ts';
import { edit, playOn, worldOn } from '../support/game-on.ts';

const layoutOf = async (thing, options = {}) => (await worldOn(`. x .`, { things: { x: thing }, ...options })).layout;

describe('factories', () => {
  test.each([
    [
      { type: 'Person', person: 'maud' },
      { figure: 'maud', talker: { dialogue: 'maud' }, solid: 4 },
    ],
    [{ type: 'Person', person: 'maud', wander: 2 }, { roamer: { home: at(24, 8), range: 32 } }],
    [{ type: 'Sign', text: 'Keep out' }, { talker: { text: 'Keep out' } }],
    [
      { type: 'Chest', gold: 5 },
      { object: 'chest', on: false, container: { gold: 5 } },
    ],
    [
      { type: 'Lamp', lit: true },
      { object: 'waylamp', on: true, lamp: { radius: 64 } },
    ],
    [{ type: 'Door', map: 'field' }, { door: { map: 'field', spawn: 'start' } }],
    [
      { type: 'Foe', encounter: 'gang' },
      { figure: 'goblin', foe: { encounter: 'gang', sight: 80 } },
    ],
  ])('%j', async (thing, entity) => {
    expect((await layoutOf(thing)).entities).toMatchObject([{ id: 'field#1', position: at(24, 8), ...entity }]);
  });

  test('spawns, shots and emitters are places, not actors', async () => {
    const things = { s: { type: 'Shot', name: 'main' }, e: { type: 'Emitter', effect: 'leaves' } };
    expect((await worldOn(`@ s e`, { things })).layout).toMatchObject({
      entities: [],
      spawns: new Map([['start', { position: at(8, 8), facing: 'right' }]]),
      shots: new Map([['main', at(24, 8)]]),
      emitters: [{ effect: 'leaves', area: at(40, 8) }],
    });
  });

  test('objects that share an id become actors that do not', async () => {
    const { layout } = await worldOn(`x x x`, { things: { x: { type: 'Chest', id: 0 } } });
    expect(layout.entities.map(({ id }) => id)).toEqual(['field#0', 'field#0.1', 'field#0.2']);
  });

  test('a wrong object stops one of the game’s own maps, and is named', async () => {
    await expect(layoutOf({ type: 'Foe', encounter: 'gobin' })).rejects.toThrow(
      /maps\/field.tmj .*object 1.*"gobin".*"goblin"/,
    );
  });

  test.each([
    { type: 'Chest', loot: 'sword' },
    { type: 'Chest', gold: 'lots' },
    { type: 'Lamp' },
    { type: 'Light', intensity: 3 },
    { type: 'Emitter', rate: 9 },
    { type: 'Door', locked: true },
    { type: 'Door', map: 'level2' },
    { type: 'Person', person: 'bob' },
    { type: 'Foe', hp: 3 },
    { type: 'constructor' },
  ])('on a visited map, another game’s %j does nothing', async (thing) => {
    expect(await layoutOf(thing, { visited: true })).toMatchObject({
      entities: [],
      solids: [],
      lights: [],
      emitters: [],
    });
  });

  test('on a visited map, an object with our properties works', async () => {
    expect((await layoutOf({ type: 'Chest', gold: 5 }, { visited: true })).entities).toHaveLength(1);
  });
});

describe('a map’s actors', () => {
  const goblin = { type: 'Foe', encounter: 'goblin', id: 8, sight: 0 };
  const chest = { type: 'Chest', gold: 5, id: 9 };
  const things = { c: chest, g: goblin };

  test('a walker placed against a wall starts on the floor beside it, and can be met', async () => {
    const play = await playOn(`@ . . . #`, { objects: [{ ...goblin, x: 62, y: 8 }] });
    expect(play.terrain.fits(play.the('foe').position)).toBe(true);
    expect(play.wait(120).approach('foe').doing).toBe('fighting');
  });

  test('stroll behind the title, with nobody playing', async () => {
    const diorama = new Diorama(await worldOn(`. . .\n. g .\n. . .`, { things }));
    for (let tick = 0; tick < 600; tick++) diorama.tick();
    expect(diorama.entities[0].position).not.toEqual(at(24, 24));
  });

  test('stay as they are through an edit elsewhere', async () => {
    const play = (await playOn(`@ c . . . g .`, { things })).approach('container').wait(400);
    const before = structuredClone(play.state);
    await edit(play, `@ c . . . g . . #`, { things });
    expect(play.state).toEqual(before);
  });

  test('follow an edit, while what the player did is kept', async () => {
    const play = await playOn(`@ c . . . g .\n. . . . . . .`, { things, party: ['warden', 'ranger'] });
    play.approach('container').do({ type: 'start-battle', encounter: 'goblin' });
    play.fight();
    play.do({ type: 'claim-victory' });
    await edit(play, `@ . . . g . c\n. . . . . . n`, { things: { ...things, n: { ...chest, id: 10 } } });
    expect(entitiesHere(play.state)).toMatchObject([
      { id: 'field#9', position: at(104, 8), on: true },
      { id: 'field#10', on: false },
    ]);
  });

  test('go when their object does', async () => {
    const play = await playOn(`@ c`, { things });
    await edit(play, `@ .`);
    expect(entitiesHere(play.state)).toEqual([]);
  });

  test('a lamp that only its author had lit can be put out by an edit', async () => {
    const play = await playOn(`@ l`, { things: { l: { type: 'Lamp', lit: true } } });
    await edit(play, `@ l`, { things: { l: { type: 'Lamp' } } });
    expect(play.the('lamp').on).toBe(false);
  });

  test('a party that an edit walls in steps onto the nearest floor', async () => {
    const play = (await playOn(`@ . . . . .`)).walkTo(3);
    await edit(play, `@ . # # . .`);
    expect(play.cell).toEqual(at(4));
  });

  test('heroes follow their edited definitions', async () => {
    const play = await playOn(`@ . . .`, { party: ['warden', 'ranger'] });
    await edit(play, `@ . . .`, { heroes: { warden: { ...HEROES.warden, figure: 'knight' } } });
    expect(play.state.party).toMatchObject([{ id: 'warden', figure: 'knight' }]);
  });
});
