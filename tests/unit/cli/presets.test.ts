import { afterEach, expect, test, vi } from 'vitest';
import { buildConstants } from '../../../src/cli/build-constants.ts';
import presets from '../../../src/cli/presets.json' with { type: 'json' };
import { content } from '../rules/support/small-game.ts';

afterEach(() => void vi.unstubAllGlobals());

/** The module that reads the URL, as a client of this preset would have it. */
function launchIn(data) {
  const build = { scenes: {}, tools: {} };
  for (const [name, value] of Object.entries(buildConstants('mine', data, '1.2.3'))) {
    const [, part, flag] = name.split('.');
    if (flag) build[part][flag] = JSON.parse(value);
    else build[part] = JSON.parse(value);
  }
  vi.stubGlobal('__BUILD__', build).resetModules();
  return import('../../../src/game/launch.ts');
}

const ALL = '?map=cave&seed=1&autopilot&preview&trial=a&delve=ember&depth=2';
const honouredIn = async (data) => Object.keys((await launchIn(data)).readLaunch(ALL)).join(' ');

test('a URL is honoured as far as the preset has the tools and the scenes', async () => {
  expect(await honouredIn(presets.dev)).toBe('map seed autopilot preview trial delve depth');
  expect(await honouredIn(presets.release)).toBe('seed delve');
  expect(await honouredIn({ ...presets.dev, scenes: ['trials'], tools: ['directStarts'] })).toBe('map seed trial');
});

test('a scene that is left out cannot be named as a screen', async () => {
  const { firstScene } = await launchIn({ ...presets.dev, scenes: ['intro'] });
  expect(firstScene({ screen: 'intro' }, content)).toEqual({ scene: 'intro' });
  expect(() => firstScene({ screen: 'trials' }, content)).toThrow('There is no screen "trials"');
});

test.each([
  [{ stage: 'gamma' }, 'There is no stage "gamma". Choose from: development'],
  [{ scenes: ['attic'] }, 'There is no scene "attic"'],
  [{ tools: ['consol'] }, 'There is no tool "consol"'],
  [{ tools: ['trace'] }, 'The tool "trace" is worked from the console'],
])('a preset with %j is refused', (change, cause) => {
  expect(() => buildConstants('mine', { ...presets.dev, ...change }, '1')).toThrow(`presets.json (mine): ${cause}`);
});
