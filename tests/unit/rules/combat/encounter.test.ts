import { describe, expect, test } from 'vitest';
import { tileAt } from '../../../../src/rules/combat/field.ts';
import { manhattan } from '../../../../src/rules/vector.ts';
import { at } from '../support/drawing.ts';
import { playOn } from '../support/game-on.ts';
import { doNothing } from '../support/play.ts';

const things = { g: { type: 'Foe', encounter: 'goblin', roam: 0 }, l: { type: 'Lamp', radius: 1 } };
const party = ['warden', 'ranger'];
const ROAD = `
  . . . . . . . . . . . . . .
  @ . l . . . . . . . . g . .
  . . . . . . . . . . . . . .`;

async function meet(options = {}) {
  return (await playOn(ROAD, { things, party, ...options })).wait(120).approach('lamp').approach('foe');
}

async function begin(drawing, encounter = 'goblin', options = {}) {
  const play = await playOn(drawing, { things, ...options });
  play.do({ type: 'start-battle', encounter });
  return play;
}

describe('a battle begins', () => {
  test('where the party met the foe, with the sides squared up', async () => {
    const play = await meet();
    const [warden, ranger, goblin] = play.battle.units;
    expect(warden).toMatchObject({ cell: play.cell, facing: 'right' });
    expect(ranger.cell.x).toBeLessThanOrEqual(warden.cell.x);
    expect(goblin).toMatchObject({ cell: at(warden.cell.x + 5, 1), facing: 'left' });
  });

  test('on the map’s own costs, heights, walls and light', async () => {
    const { battle } = await begin(`@ , ^ .:.|. ~ # l\n. . . . . . . . .`, 'goblin', {
      values: { ambient: '#ff202040' },
      things: { l: { type: 'Light', radius: 1 } },
      tiles: { '^': { height: 1 } },
    });
    expect([1, 2, 3, 4, 6, 7].map((x) => tileAt(battle.field, at(x)))).toEqual([
      { cost: 3, height: 0, opaque: false, lit: false, walls: [] },
      { cost: 1, height: 1, opaque: false, lit: false, walls: [] },
      { cost: 1, height: 0, opaque: false, lit: false, walls: ['right'] },
      { cost: 1, height: 0, opaque: false, lit: false, walls: ['left', 'right'], screens: ['right'] },
      { cost: 0, height: 0, opaque: false, lit: false, walls: [] },
      { cost: 0, height: 0, opaque: true, lit: true, walls: [] },
    ]);
  });

  test('with no foe across a wall from the party', async () => {
    const { battle } = await begin(`@ . . # . . .\n. . . # . . .`);
    expect(battle.units[1].cell.x).toBeLessThan(3);
    expect(manhattan(battle.units[0].cell, battle.units[1].cell)).toBe(3);
  });

  test('on the open ground beside a nook that only a walker could squeeze into', async () => {
    const posts = [at(16, 8), at(8, 16)].map((place) => ({ type: 'Wall', ...place }));
    const objects = [{ type: 'Spawn', name: 'start', ...at(15, 15) }, ...posts];
    const play = await begin(`. . . . . .\n. . . . . .`, 'goblin', { objects });
    expect(play.battle.field.throughWalls).toBeUndefined();
    expect(play.battle.units[0].cell).not.toEqual(at(0));
  });

  test('with twins lettered', async () => {
    const { battle } = await begin(ROAD, 'gang');
    expect(battle.units.map(({ name }) => name)).toEqual(['warden', 'goblin A', 'goblin B', 'archer', 'shade']);
  });

  test('with the bonuses of what the party carries', async () => {
    const play = await playOn(ROAD, { things: { l: { type: 'Chest', item: 'charm' } } });
    play.approach('container').do({ type: 'start-battle', encounter: 'goblin' });
    expect(play.battle.units.map(({ stats }) => stats.attack)).toEqual([10, 8]);
  });

  test('only for an encounter that exists', async () => {
    const play = await playOn(ROAD);
    expect(play.do({ type: 'start-battle', encounter: 'constructor' }).refusal).toBe('nothing-there');
  });
});

describe('victory', () => {
  test('gives the gold and the flag, and the foe is gone', async () => {
    const play = await meet();
    expect(play.do({ type: 'claim-victory' }).refusal).toBe('not-now');
    expect(play.fight()).toBe('victory');
    expect(play.do({ type: 'claim-victory' }).messages).toEqual([
      { type: 'battle-left' },
      { type: 'gained-gold', amount: 7 },
    ]);
    expect([play.doing, play.state.flags, play.the('foe')]).toEqual(['exploring', ['goblin-beaten'], undefined]);
  });

  test('leaves everyone where the battle did', async () => {
    const play = await meet();
    play.fight();
    const cells = play.battle.units.slice(0, 2).map(({ cell }) => cell);
    play.do({ type: 'claim-victory' });
    expect(play.state.party.map(({ position }) => play.terrain.cellOf(position))).toEqual(cells);
  });

  test.each(['retreat', 'retry-battle'])('cannot be thrown away by a late %s', async (type) => {
    const play = await meet();
    play.fight();
    expect(play.do({ type }).refusal).toBe('not-now');
  });
});

describe('defeat', () => {
  test('offers the same battle again, as often as need be', async () => {
    const play = await meet();
    const opening = structuredClone(play.battle);
    for (let tries = 0; tries < 2; tries++) {
      expect(play.fight(doNothing)).toBe('defeat');
      expect(play.do({ type: 'claim-victory' }).refusal).toBe('not-now');
      play.do({ type: 'retry-battle' });
      expect(play.battle).toEqual(opening);
    }
  });

  test('offers the last lit lamp, and the foe goes home', async () => {
    const play = await meet();
    play.fight(doNothing);
    play.do({ type: 'retreat' });
    expect(play.arrived().cell).toEqual(at(0, 1));
    expect(play.leader.position).toEqual(play.state.checkpoint.position);
    expect(play.the('foe')).toMatchObject({ position: play.terrain.centreOf(at(11, 1)), foe: { chasing: false } });
  });
});
