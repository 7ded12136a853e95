import { expect, test } from 'vitest';
import { Catalogue } from '../../../../src/services/catalogue.ts';
import { Bindings } from '../../../../src/services/input/bindings.ts';
import { Prompts } from '../../../../src/services/input/prompts.ts';

const promptsFor = (device, { stored = {}, letters = {}, pad } = {}) =>
  new Prompts({
    catalogue: new Catalogue(() => undefined),
    input: { device, pad, bindings: (scheme) => new Bindings(scheme, stored), letterOn: (key) => letters[key] },
  });

test.each([
  ['keyboard', 'Walk with the arrows or WASD, or click where you want to go', 'Cancel with X.'],
  ['mouse', 'Click where you want to go', 'Cancel with right click.'],
  ['gamepad', 'Walk with the left stick or the D-pad', 'Cancel with B.'],
])('hints are for the %s', (device, walk, cancel) =>
  expect([promptsFor(device).howToWalk(), promptsFor(device).howToCancel()]).toEqual([walk, cancel]),
);

test("keys have their layout's letters, but digits stay digits", () => {
  const prompts = promptsFor('keyboard', { letters: { KeyW: 'z', KeyA: 'q', Digit1: '&', KeyM: 'ß' } });
  expect(prompts.steering()).toEqual(['the arrows', 'ZQSD']);
  expect([prompts.all('skill-1'), prompts.first('map')]).toEqual([['1', 'Num 1'], 'ß']);
});

test('a prompt names only a control that works', () => {
  const prompts = promptsFor('keyboard', { stored: { confirm: [null, null], cancel: [null, null], log: ['KeyF'] } });
  expect([prompts.first('confirm'), prompts.first('log'), prompts.howToCancel()]).toEqual(['Enter', undefined, '']);
});

test.each([
  ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', true, 'A'],
  ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', true, '✕'],
  ['057e-2009-Pro Controller', true, 'B'],
  ['USB Joystick', false, 'Button 1'],
])('%s confirms with its own mark', (id, isStandard, mark) =>
  expect(promptsFor('gamepad', { pad: { id, isStandard } }).first('confirm')).toBe(mark),
);
