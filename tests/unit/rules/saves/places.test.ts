import { describe, expect, test } from 'vitest';
import { restore } from '../../../../src/rules/saves/restore.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { ContentError } from '../../../../src/tiled/problem.ts';
import { ABOUT, SavedPlay } from './support.ts';
import { playVillage, redraw, reload, remove, village } from './village.ts';

const cellOf = (play, name) => play.terrain.cellOf(play.named(name).position);
const herbs = (play) => entitiesHere(play.state).flatMap(({ spawnedBy, on }) => (spawnedBy ? on : []));
const beat = (play, name) => {
  play.wait(120).use(name).win();
  return play.must({ type: 'claim-victory' });
};

test('a save holds what was done to an object, and of an untouched one only its id', async () => {
  const { field } = takeSave((await playVillage()).use('chest').game, ABOUT).state.places;
  expect(field.traces.find(({ id }) => id === 'field#3')).toEqual({ id: 'field#3', of: expect.any(String), on: true });
  expect(field.here).toContain('field#4');
  expect(JSON.stringify(field.traces)).not.toContain('field#4');
});

describe('under a save, when an author', () => {
  test('moves a chest that was opened, it is open in its new place', async () => {
    const play = await reload((await playVillage()).use('chest'), redraw('field', '. c .', '. . c'));
    expect([cellOf(play, 'chest'), play.named('chest').on, play.changes]).toEqual([{ x: 6, y: 1 }, true, []]);
  });

  test('refills a chest that was not, it gives the new sum', async () => {
    const play = await reload(await playVillage(), (it) => (it.maps.field.things.c.gold = 50));
    expect(play.use('chest').state.gold).toBe(50);
  });

  test('adds objects, they are there, unless their condition keeps them away', async () => {
    const play = await reload(await playVillage(), redraw('field', '. x .', 'y x z'), (it) => {
      it.conditions = { never: { flag: 'never' } };
      it.maps.field.things.y = { id: 20, type: 'Chest', name: 'new' };
      it.maps.field.things.z = { id: 21, type: 'Chest', name: 'hidden', when: 'never' };
    });
    expect([play.named('new').on, play.named('hidden')]).toEqual([false, undefined]);
  });

  test('moves a foe that was beaten, it stays beaten', async () => {
    const play = await reload(beat(await playVillage(), 'goblin'), redraw('field', '. g .', '. . g'));
    expect(play.named('goblin')).toBeUndefined();
  });

  test('moves a spawner, what was picked is not there to pick again', async () => {
    const picked = (await playVillage()).use('herb');
    const play = await reload(picked, redraw('field', '. s .', 's . .'));
    expect([herbs(picked).filter(Boolean), herbs(play)]).toEqual([[true], [false]]);
  });

  test('moves a spawner twice while the party is elsewhere, nor is it then', async () => {
    const once = await reload((await playVillage()).use('herb').goTo('cave'), redraw('field', '. s .', 's . .'));
    expect(herbs((await reload(once, redraw('field', '. s .', '. . s'))).goTo('field'))).toEqual([false]);
  });

  test('edits someone whom a cutscene walked out of the way, they stay out of it', async () => {
    const walked = (await playVillage()).use('maud').next().next(1).must({ type: 'skip' });
    const play = await reload(walked, (it) => (it.people.maud.figure = 'hatted'));
    expect([play.named('maud').figure, cellOf(play, 'maud')]).toEqual(['hatted', { x: 5, y: 4 }]);
  });

  test('removes objects, what was done to them waits through later saves, and comes back with them', async () => {
    const before = beat((await playVillage()).use('chest').use('herb'), 'goblin');
    const cut = redraw('field', /[csgb]/g, '.');
    const bare = await reload(before, cut);
    expect([bare.changes, bare.named('chest'), herbs(bare)]).toEqual([
      ['kept-aside objects The Field 3'],
      undefined,
      [],
    ]);
    const later = await reload(bare.goTo('cave').goTo('field'), cut);
    expect(later.changes).toEqual([]);
    const back = await reload(later);
    expect(back.report).toEqual(['Back in the game: what you had opened, lit, moved or beaten in The Field (3).']);
    expect([back.named('chest').on, back.named('goblin'), herbs(back)]).toEqual([true, undefined, herbs(before)]);
    expect(back.state.places.field.aside).toBeUndefined();
  });

  test('builds a wall on the leader, they are moved to the nearest floor', async () => {
    const play = await reload((await playVillage()).walkTo(6, 4), redraw('field', 'x .', 'x #'));
    expect(play.report[0]).toBe('warden stood where there is no longer floor, and has been moved.');
    expect(play.state.party.every(({ position }) => play.terrain.fits(position))).toBe(true);
    expect(Math.abs(play.cell.x - 6) + Math.abs(play.cell.y - 4)).toBe(1);
  });

  test('puts a door under the party, it does not fall through', async () => {
    const play = await reload((await playVillage()).walkTo(10, 3), redraw('field', '. d', 'd .'));
    expect(play.wait(5).doing).toBe('exploring');
  });

  test('moves a lamp, travel and retreat lead to where it is now', async () => {
    const lit = (await playVillage()).goTo('cave').use('lamp').goTo('field');
    const { state, terrain } = await reload(lit, redraw('cave', 'l', '.'), redraw('cave', '.', 'l'));
    const cells = [state.lamps[0].to, state.checkpoint].map(({ position }) => terrain.cellOf(position));
    expect(cells).toEqual(Array(2).fill({ x: 0, y: 0 }));
  });

  test('removes the lamp that the party sits at, it gets up, and knows the lamp again when that is back', async () => {
    const play = await reload((await playVillage()).use('lamp').use('lamp'), redraw('field', 'l', '.'));
    expect([play.doing, play.state.lamps]).toEqual(['exploring', []]);
    expect(play.changes).toEqual(['kept-aside objects The Field 1', 'kept-aside lamp Field lamp', 'counter-left']);
    expect((await reload(play)).state.lamps).toMatchObject([{ label: 'Field lamp' }]);
  });

  test('moves the start, a party that has lit no lamp falls back to the new one', async () => {
    const play = await reload(await playVillage(), (it) => (it.game.start = { map: 'cave' }));
    expect([play.state.map, play.state.checkpoint.map]).toEqual(['field', 'cave']);
  });
});

describe('when a map is removed', () => {
  const inCave = async () => (await playVillage()).goTo('cave').use('chest').use('lamp');

  test('all that was done there waits, and is as it was when the map is back', async () => {
    const before = (await inCave()).goTo('field');
    const play = await reload(before, remove.cave);
    expect(play.changes).toEqual(['kept-aside map cave', 'kept-aside lamp Cave lamp']);
    expect([Object.keys(play.state.places), play.state.checkpoint.map]).toEqual([['field'], 'field']);
    const back = await reload(await reload(play, remove.cave));
    expect(back.changes).toEqual(['brought-back map The Cave', 'brought-back lamp Cave lamp']);
    expect([back.state.checkpoint, back.state.aside]).toEqual([before.state.checkpoint, undefined]);
    expect(back.goTo('cave').named('chest').on).toBe(true);
  });

  test('a lamp that has been lit since stays the checkpoint', async () => {
    const play = await reload((await inCave()).goTo('field'), remove.cave);
    expect((await reload(play.use('lamp'))).state.checkpoint.map).toBe('field');
  });

  test('from under the party, it goes on from its checkpoint with all that it had', async () => {
    const play = await reload((await playVillage()).use('lamp').goTo('cave').use('chest'), remove.cave);
    expect(play.changes).toEqual(['kept-aside map The Cave', 'displaced']);
    expect([play.doing, play.state.map, play.cell.x, play.bag]).toEqual(['exploring', 'field', 5, ['coat']]);
  });

  test('that the party was on its way to, it turns back', async () => {
    const play = await reload((await playVillage()).walkTo(11, 3), remove.cave);
    expect([play.changes, play.arrived().state.map, play.cell.y]).toEqual([['displaced'], 'field', 3]);
  });

  test('that the party has just left, it travels on', async () => {
    const play = await reload((await playVillage()).walkTo(11, 3), remove.field);
    expect(play.arrived().state.map).toBe('cave');
  });

  test('a game that was finished there is still finished', async () => {
    const finished = await inCave();
    Object.assign(finished.state, { ending: true, activity: { kind: 'finished' } });
    expect((await reload(finished, remove.cave)).doing).toBe('finished');
  });
});

test('a traveller whose spawn is gone arrives at the start of the map', async () => {
  const withPorch = (it) => {
    it.maps.field.things.d.spawn = 'porch';
    it.maps.cave.things.g = { id: 5, type: 'Spawn', name: 'porch' };
  };
  const play = await reload((await playVillage(withPorch)).walkTo(11, 3));
  expect(play.arrived().cell).toEqual({ x: 1, y: 1 });
});

describe('a load', () => {
  const breakCave = (it) => (it.maps.cave.things.c.item = 'no-such-thing');

  test('reads only the maps that have been visited', async () => {
    const { content, worlds } = await village();
    await restore(takeSave((await playVillage()).game, ABOUT), content, worlds);
    expect(worlds.get('field').id).toBe('field');
    expect(() => worlds.get('cave')).toThrow('has not been loaded');
  });

  test('gets past a broken map elsewhere, which is as it was left once it is mended', async () => {
    const save = takeSave((await playVillage()).goTo('cave').use('chest').goTo('field').game, ABOUT);
    const broken = await village(breakCave);
    const { state, changes } = await restore(save, broken.content, broken.worlds);
    expect(changes).toEqual([{ kind: 'unreadable', name: 'cave' }]);
    const { content, worlds } = await village();
    const play = new SavedPlay({ content, worlds: await worlds.loadAll(), state });
    expect([play.goTo('cave').named('chest').on, state.aside]).toEqual([true, undefined]);
  });

  test('fails with the content’s own problem if the party’s map is broken, and leaves the save as it was', async () => {
    const save = takeSave((await playVillage()).goTo('cave').game, ABOUT);
    const [before, { content, worlds }] = [structuredClone(save), await village(breakCave)];
    await expect(restore(save, content, worlds)).rejects.toThrow(ContentError);
    expect(save).toEqual(before);
  });
});
