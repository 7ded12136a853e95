import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ACTIONS, DIRECTIONS } from '../../../../src/services/input/actions.ts';
import { Bindings } from '../../../../src/services/input/bindings.ts';
import { CROSSES, isBindable, PAD, stickControl } from '../../../../src/services/input/controls.ts';

const keys = (stored?) => new Bindings('keys', stored);
const pad = (stored?) => new Bindings('pad', stored);

test.each([keys(), pad()])('the usual $scheme can all be bound, and have no conflict', (bindings) => {
  for (const action of ACTIONS) {
    for (const control of bindings.of(action).filter(Boolean)) {
      expect([isBindable(bindings.scheme, control), bindings.rivalsOf(action, control)]).toEqual([true, []]);
    }
  }
});

test('one key means different things in sets that never meet', () =>
  expect([keys().actionFor('KeyI', 'play'), keys().actionFor('KeyI', 'battle')]).toEqual(['bag', 'inspect']));

test('a new binding takes the place of one, and leaves the other', () => {
  const bindings = keys(keys().with('bag', 0, 'KeyH'));
  const meanings = ['KeyH', 'KeyI', 'KeyB'].map((key) => bindings.actionFor(key, 'play'));
  expect(meanings).toEqual(['bag', 'bag', undefined]);
});

test("a key from an action's other slot moves", () =>
  expect(keys(keys().with('bag', 0, 'KeyI')).of('bag')).toEqual(['KeyI', null]));

test('both sides of a conflict know of it, and the earlier has the key', () => {
  const bindings = keys({ log: ['KeyF', 'KeyH'] });
  expect([bindings.rivalsOf('log', 'KeyF'), bindings.rivalsOf('end-turn', 'KeyF')]).toEqual([['end-turn'], ['log']]);
  expect([bindings.actionFor('KeyF', 'battle'), bindings.controlsFor('log')]).toEqual(['end-turn', ['KeyH']]);
});

test('an arrow that is bound elsewhere is in conflict with what it does in menus', () =>
  expect(keys({ up: [null, 'KeyW'], bag: ['ArrowUp', null] }).rivalsOf('bag', 'ArrowUp')).toEqual(['up']));

test.each([[7], ['KeyH'], [{}], [[]], [[3, 'Tab']], [['Escape', 'Button0']], [['constructor', 'Enter']]])(
  'a stored %j falls back',
  (bag) => expect(keys({ bag }).of('bag')).toEqual(['KeyB', 'KeyI']),
);

test('a damaged slot falls back alone', () =>
  expect(keys({ bag: [false, 'KeyH'] }).of('bag')).toEqual(['KeyB', 'KeyH']));

test('confirm and cancel can be swapped on a gamepad, in menus too', () => {
  const swapped = pad({ confirm: [PAD.b, null], cancel: [PAD.a, null] });
  expect([swapped.actionFor(PAD.b, 'menu'), swapped.actionFor(PAD.a, 'menu')]).toEqual(['confirm', 'cancel']);
  expect([swapped.rivalsOf('confirm', PAD.b), swapped.rivalsOf('cancel', PAD.a)]).toEqual([[], []]);
});

describe('whatever is stored', () => {
  const anyOf = (controls: string[]) => {
    const slot = fc.constantFrom(null, ...controls);
    const binding = fc.oneof(fc.tuple(slot, slot), fc.constantFrom(undefined, 7, 'KeyE', {}));
    return fc.record(Object.fromEntries(ACTIONS.map((action) => [action, binding])));
  };
  const inMenu = (bindings: Bindings, controls: string[]) => controls.map((it) => bindings.actionFor(it, 'menu'));

  test('the keys can pause, and work a menu', () => {
    const fixed = ['Escape', 'Enter', ...DIRECTIONS.map((way) => CROSSES.keys[way])];
    const property = fc.property(anyOf([...fixed, 'KeyE']), (stored) => {
      expect(keys(stored).actionFor('Escape', 'battle')).toBe('pause');
      expect(inMenu(keys(stored), fixed)).toEqual(['pause', 'confirm', ...DIRECTIONS]);
    });
    fc.assert(property);
  });

  test('a gamepad can too', () => {
    const ways = [...DIRECTIONS.map((way) => PAD[way]), ...DIRECTIONS.map(stickControl)];
    const property = fc.property(anyOf([PAD.a, PAD.b, PAD.start, PAD.up, PAD.left]), (stored) => {
      expect(pad(stored).actionFor(PAD.start, 'play')).toBe('pause');
      expect(inMenu(pad(stored), ways)).toEqual([...DIRECTIONS, ...DIRECTIONS]);
      expect(inMenu(pad(stored), [PAD.a, PAD.b])).toContain('confirm');
    });
    fc.assert(property);
  });
});
