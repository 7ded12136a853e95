import { expect, test } from 'vitest';
import { Bindings } from '../../../src/services/input/bindings.ts';
import { Settings } from '../../../src/services/settings.ts';

function browser(stored = {}) {
  const storage = { getItem: (key) => stored[key] ?? null, setItem: (key, value) => (stored[key] = value) };
  const open = (game) => {
    const settings = new Settings(() => storage);
    settings.open(game);
    return settings;
  };
  return { stored, open };
}

test('settings as version 1 stores them open whole', () => {
  const { open } = browser({
    'lanternfall:a:settings': '{"version":1,"music":0.2,"effects":0,"battleSpeed":"instant"}',
  });
  expect(open('a').values).toMatchObject({ version: 1, music: 0.2, effects: 0, battleSpeed: 'instant' });
});

test('two games on one origin keep their own', () => {
  const { open } = browser();
  open('a').change({ battleSpeed: 4 });
  expect([open('a').values.battleSpeed, open('b').values.battleSpeed]).toEqual([4, 1]);
});

test('a damaged value falls back alone, and one from a later release is kept', () => {
  const { open, stored } = browser({
    'lanternfall:a:settings': '{"version":2,"music":"loud","effects":0.1,"rumble":true}',
  });
  open('a').change({ battleSpeed: 2 });
  expect(JSON.parse(stored['lanternfall:a:settings'])).toMatchObject({
    version: 2,
    music: 0.6,
    effects: 0.1,
    battleSpeed: 2,
    rumble: true,
  });
});

test.each(['{', 'null', '7'])('stored text such as %s gives the defaults', (text) => {
  expect(browser({ 'lanternfall:a:settings': text }).open('a').values).toEqual(browser().open('a').values);
});

test('where there is no storage a change still applies, and is known not to be kept', () => {
  const applied = [];
  const refuse = () => {
    throw new Error('denied');
  };
  const settings = new Settings(refuse);
  settings.changes.subscribe(() => applied.push(settings.values.music));
  settings.open('a');
  settings.change({ music: 0.3 });
  expect([applied, settings.kept]).toEqual([[0.6, 0.3], false]);
});

test('bindings are kept, with those of actions that only a later release knows', () => {
  const { open } = browser({ 'lanternfall:a:settings': '{"version":1,"keys":{"dance":["KeyN",null]}}' });
  const settings = open('a');
  settings.change({ keys: new Bindings('keys', settings.values.keys).with('bag', 0, 'KeyH') });
  expect(open('a').values.keys).toEqual({ dance: ['KeyN', null], bag: ['KeyH', 'KeyI'] });
});

test("damaged keys cost neither the gamepad's bindings nor the volume", () => {
  const { open } = browser({ 'lanternfall:a:settings': '{"music":0.1,"keys":"wasd","pad":{"bag":["Button7",null]}}' });
  expect(open('a').values).toMatchObject({ music: 0.1, keys: undefined, pad: { bag: ['Button7', null] } });
});

test('comfort follows the system until the player has said otherwise', () => {
  const settings = new Settings(
    () => ({ getItem: () => '{"textSize":9,"reducedMotion":"yes"}', setItem: () => {} }),
    () => true,
  );
  settings.open('a');
  expect(settings.comfort).toEqual({ motion: false, flashes: false, highContrast: true, textSize: 1 });
  settings.change({ reducedMotion: false, highContrast: false });
  expect(settings.comfort).toEqual({ motion: true, flashes: false, highContrast: false, textSize: 1 });
});
