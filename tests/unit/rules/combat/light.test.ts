import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

describe('the shroud', () => {
  test.each([
    ['halves damage in the dark', `R . s`, 'shade takes 4, shrouded'],
    ['hides from more than two tiles', `R . . s`, 'refused: shrouded'],
    ['is lifted by an ally’s lantern', `R . . s . L`, 'shade takes 8'],
    ['holds just beyond that lantern', `R . s . . L`, 'shade takes 4, shrouded'],
  ])('%s', (_, drawing, line) => expect(battleOn(drawing, { dark: true }).use('bow', 's')).toEqual([line]));

  test('is lifted by the map’s own light', () => {
    expect(battleOn(`R . . * s`, { dark: true, s: { cell: at(3) } }).use('bow', 's')).toEqual(['shade takes 8']);
  });

  test('comes back when the lantern’s bearer has fallen', () => {
    expect(battleOn(`R . . s L`, { dark: true, L: { health: 0 } }).use('bow', 's')).toEqual(['refused: shrouded']);
  });

  test('is for the gloam alone', () => {
    expect(battleOn(`R . . g`, { dark: true }).use('bow', 'g')).toEqual(['goblin takes 8']);
  });
});

describe('a shade is exposed', () => {
  const shoot = (drawing, changes = {}) => battleOn(drawing, { dark: true, ...changes }).use('bow', 's');

  test.each([
    ['a lantern on the ground', `R . . s . !`, {}],
    ['fire beside it', `R . . s +`, {}],
    ['its own glow', `R . . s`, { s: having('glowing') }],
    ['a neighbour who burns', `R . . s g`, { g: having('burning') }],
  ])('by %s', (_, drawing, changes) => expect(shoot(drawing, changes)).toEqual(['shade takes 8']));

  test('by a mark, even in the dark', () => {
    expect(shoot(`R . . s`, { s: having('marked') })).toEqual(['shade takes 12, open']);
  });

  test.each([
    ['fire two tiles off', `R . . s . +`, {}],
    ['a cold brazier', `R . . s &`, {}],
    ['a snuffed lantern', `R . . s L`, { L: { doused: true } }],
  ])('not by %s', (_, drawing, changes) => expect(shoot(drawing, changes)).toEqual(['refused: shrouded']));

  test('in time for the blow of the push that sends it into the light', () => {
    const battle = battleOn(`W s *`, { dark: true });
    expect(battle.cast({ effects: [{ kind: 'push' }, { kind: 'damage' }] }, 's').at(-1)).toBe('shade takes 8');
  });
});

test('a burst aimed beside a shrouded foe still catches it', () => {
  const battle = battleOn(`R . . . s`, { dark: true });
  expect(battle.cast({ shape: 'cross' }, at(3))).toEqual(['shade takes 4, shrouded']);
});
