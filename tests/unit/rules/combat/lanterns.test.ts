import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const toss = { range: [2, 5], effects: [{ kind: 'lantern' }] };
const snuff = { effects: [{ kind: 'snuff' }] };
const inTheDark = (drawing, changes = {}) => battleOn(drawing, { dark: true, ...changes });

describe('a lantern', () => {
  test('that is set down goes on shining where it is', () => {
    const battle = inTheDark(`L . R . s`, { L: { light: 3 } });
    expect(battle.use('@set-lantern', at(1))).toEqual(['lantern placed at 1,0']);
    battle.endTurn();
    expect([battle.unit('L').light, ...battle.use('bow', 's')]).toEqual([0, 'shade takes 8']);
  });

  test('is not set down by day, nor by one who has none', () => {
    expect(battleOn(`L . g`).use('@set-lantern', at(1))).toEqual(['refused: unknown-skill']);
    expect(inTheDark(`W . g`).use('@set-lantern', at(1))).toEqual(['refused: unknown-skill']);
  });

  test('that is thrown exposes the gloam in time for the blow', () => {
    const skill = { shape: 'cross', effects: [{ kind: 'lantern' }, { kind: 'damage' }] };
    expect(inTheDark(`L . . . s`).cast(skill, at(3))).toEqual(['lantern placed at 3,0', 'shade takes 8']);
  });

  test.each([
    [`W . . g`, 'no-lantern'],
    [`L . ~ g`, 'no-room'],
    [`L . ! g`, 'no-room'],
  ])('is not thrown in %s: %s', (drawing, why) => {
    expect(inTheDark(drawing).cast(toss, at(2))).toEqual([`refused: ${why}`]);
  });

  test('is picked up by a hero whose move ends on it', () => {
    const battle = inTheDark(`W ! . g`);
    expect(battle.move(1)).toEqual(['warden walks to 1,0', 'lantern taken at 1,0']);
    expect([battle.unit('W').light, battle.state.props]).toEqual([2, []]);
  });

  test.each([
    ['who walks past', `W ! . g`, {}, 2],
    ['who has one', `L ! . g`, {}, 1],
    ['who is a foe', `g ! . W`, { first: 'g' }, 1],
  ])('is left by one %s', (_, drawing, changes, x) => {
    const battle = inTheDark(drawing, changes);
    battle.move(x);
    expect(battle.state.props).toHaveLength(1);
  });

  test('goes out as its bearer falls, and burns again for whoever takes it up', () => {
    const battle = inTheDark(`W L s`, { first: 's', L: { health: 1 } });
    expect(battle.use('strike', 'L').slice(1)).toEqual(['lamplighter falls', 'lantern placed at 1,0']);
    expect(battle.state.props).toMatchObject([{ lit: false }]);
    battle.endTurn();
    battle.move(1);
    expect(battle.use('strike', 's')[0]).toBe('shade takes 8');
  });

  test('is snuffed in the hand, and any hero beside it can kindle it', () => {
    const battle = inTheDark(`W L s`, { first: 's' });
    expect(battle.cast(snuff, 'L')).toEqual(["lamplighter's lantern is snuffed"]);
    battle.endTurn();
    expect(battle.use('@kindle', 'L')).toEqual(["lamplighter's lantern is lit"]);
  });

  test('is snuffed on the ground', () => {
    expect(inTheDark(`W . ! s`, { first: 's' }).cast(snuff, at(2))).toEqual(['lantern snuffed at 2,0']);
  });
});

describe('a brazier', () => {
  test('is kindled from beside it, and exposes the gloam about it', () => {
    const battle = inTheDark(`W & . s . . R`);
    expect(battle.use('@kindle', at(1))).toEqual(['brazier lit at 1,0']);
    battle.endTurn();
    expect(battle.use('bow', 's')).toEqual(['shade takes 12 in the back']);
  });

  test('is kindled from afar only by fire, which rain does not hinder', () => {
    const battle = inTheDark(`W . & g`, { battle: { raining: true } });
    expect(battle.use('@kindle', at(2))).toEqual(['refused: out-of-range']);
    expect(battle.cast({ element: 'fire' }, at(2))).toEqual(['brazier lit at 2,0']);
  });

  test('is snuffed only when it burns', () => {
    const battle = inTheDark(`W & s`);
    expect(battle.cast(snuff, at(1))).toEqual(['refused: no-target']);
    battle.use('@kindle', at(1));
    battle.endTurn();
    expect(battle.cast(snuff, at(1))).toEqual(['brazier snuffed at 1,0']);
  });
});

describe('kindling', () => {
  test('is offered only while something is cold', () => {
    expect(inTheDark(`W ! g`).use('@kindle', at(1))).toEqual(['refused: unknown-skill']);
  });

  test('lights grass, but not under a lantern, where it would be an action for nothing', () => {
    expect(inTheDark(`W " & g`).use('@kindle', at(1))).toEqual(['fire at 1,0']);
    expect(inTheDark(`W " & L g`, { L: { cell: at(1) } }).use('@kindle', at(1))).toEqual(['refused: no-target']);
  });
});

test('snuffing puts out burning ground, and whoever burns', () => {
  expect(battleOn(`W + g`).cast(snuff, at(1))).toEqual(['ash at 1,0']);
  expect(battleOn(`W R g`, { R: having('burning') }).cast(snuff, 'R')).toEqual(['ranger is no longer burning']);
});
