import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const touch = { kind: 'status', status: 'weak' };

/** Whom a skill touches when it covers everyone. The goblin is at half health, and the ranger a little hurt. */
function touched(skill) {
  const battle = battleOn(`R g .\ns W o\n. . *`, {
    dark: true,
    first: 'W',
    R: { health: 19, ...having('mending') },
    g: { health: 10, ...having('poisoned') },
    o: { tags: ['big'], cell: at(2, 2) },
  });
  const lines = battle.cast({ shape: 'square', affects: 'everyone', effects: [touch], ...skill }, 'W');
  return lines
    .map((line) => line.replace(' is weak', ''))
    .toSorted()
    .join(' ');
}

test.each([
  ['foes', 'goblin ogre shade'],
  ['allies', 'ranger warden'],
  ['everyone', 'goblin ogre ranger shade warden'],
])('a skill for %s touches: %s', (affects, names) => expect(touched({ affects })).toBe(names));

describe.each([
  [{ is: 'goblin' }, 'goblin'],
  [{ tag: 'big' }, 'ogre'],
  [{ status: 'mending' }, 'ranger'],
  [{ state: 'self' }, 'warden'],
  [{ state: 'ally' }, 'ranger warden'],
  [{ state: 'foe' }, 'goblin ogre shade'],
  [{ state: 'gloam' }, 'shade'],
  [{ state: 'shrouded' }, 'shade'],
  [{ state: 'lit' }, 'ogre'],
  [{ state: 'wounded' }, 'goblin ranger'],
  [{ state: 'failing' }, 'goblin'],
  [{ state: 'ailing' }, 'goblin'],
  [{ state: 'wounded', not: { state: 'foe' } }, 'ranger'],
  [{ all: [{ state: 'foe' }, { state: 'wounded' }] }, 'goblin'],
  [{ any: [{ tag: 'big' }, { is: 'shade' }] }, 'ogre shade'],
])('the filter %j', (filter, names) => {
  test(`picks a skill’s targets: ${names}`, () => expect(touched({ targets: filter })).toBe(names));
  test('picks the same for one effect', () => expect(touched({ effects: [{ ...touch, on: filter }] })).toBe(names));
});

test('a skill whose filter nobody passes is refused', () => {
  expect(touched({ targets: { is: 'archer' } })).toBe('refused: no-target');
});

test('an effect’s filter sees what the effects before it did', () => {
  const effects = [{ kind: 'damage' }, { ...touch, on: { state: 'wounded' } }];
  expect(battleOn(`W g`).cast({ effects }, 'g')).toEqual(['goblin takes 8', 'goblin is weak']);
});

test('an effect on the user comes once, before the targets if it is listed first and else after', () => {
  const [blow, own] = [{ kind: 'damage' }, { ...touch, self: true }];
  const sweep = (...effects) => battleOn(`W g g`).cast({ shape: 'line', effects }, 'g');
  expect(sweep(own, blow)).toEqual(['warden is weak', 'goblin 2 takes 5', 'goblin takes 5']);
  expect(sweep(blow, own)).toEqual(['goblin 2 takes 8', 'goblin takes 8', 'warden is weak']);
});
