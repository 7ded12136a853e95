import { setImmediate as settled } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { SceneManager } from '../../../src/framework/scene-manager.ts';

/** A manager whose scenes load when the test says, and which logs all that it does. */
function theatre({ closing = Promise.resolve(), when = {} } = {}) {
  const [log, loads, progress] = [[], {}, []];
  const curtain = {
    close: () => closing,
    open: () => log.push('curtain opens'),
    showProgress: (share) => progress.push(share),
    showFailure(error, retry) {
      log.push(`failure: ${error.message}`);
      curtain.retry = retry;
    },
  };
  const manager = new SceneManager(curtain, { raise: (name) => log.push(name) && when[name]?.() });
  const scene = (name) => ({
    load: (loading) => new Promise((resolve, reject) => (loads[name] = { ...loading, resolve, reject })),
    start: () => log.push(`${name} starts`),
    dispose: () => log.push(`${name} goes`),
  });
  const request = (main, ...partials) => ({
    composite: { main, partials },
    prepare: async () => Object.fromEntries([main, ...partials].map((name) => [name, () => scene(name)])),
    receive: (scenes) => log.push(`received ${Object.keys(scenes).join(' and ')}`),
  });
  /** What is logged from an act until all that it set off has come to rest. */
  const after = async (act) => {
    log.length = 0;
    act();
    await settled();
    return [...log];
  };
  return {
    manager,
    curtain,
    loads,
    progress,
    request,
    after,
    show: (...names) => after(() => manager.show(request(...names))),
    finish: (name) => after(() => loads[name].resolve()),
    fail: (name) => after(() => loads[name].reject(new Error(`${name} is missing`))),
    send: (message) => after(() => manager.whenSettled(() => log.push(message))),
  };
}

async function showing(name) {
  const stage = theatre();
  await stage.show(name);
  await stage.finish(name);
  return stage;
}

const opening = (name) => [
  `${name} starts`,
  'main-scene-active',
  `received ${name}`,
  'curtain opens',
  'composite-loaded',
];

describe('a composite', () => {
  test('starts only when all of it has loaded, the main scene first', async () => {
    const { show, finish } = theatre();
    expect(await show('map', 'hud')).toEqual(['loading-started']);
    expect(await finish('hud')).toEqual([]);
    expect(await finish('map')).toEqual([
      'map starts',
      'main-scene-active',
      'hud starts',
      'received map and hud',
      'curtain opens',
      'composite-loaded',
    ]);
  });

  test('waits for the curtain to close', async () => {
    let close;
    const { show, finish, after } = theatre({ closing: new Promise((resolve) => (close = resolve)) });
    await show('map');
    expect([await finish('map'), await after(close)]).toEqual([[], opening('map')]);
  });

  test('stays until the next has loaded', async () => {
    const { show, finish } = await showing('title');
    expect([await show('map'), await finish('map')]).toEqual([['loading-started'], ['title goes', ...opening('map')]]);
  });

  test('shows progress by the files of all its scenes', async () => {
    const { show, loads, progress } = theatre();
    await show('map', 'hud');
    loads.map.report(0, 6);
    loads.hud.report(2, 2);
    loads.map.report(6, 6);
    expect(progress).toEqual([0, 0.25, 1]);
  });

  test('goes with its manager, and so does one that is loading', async () => {
    const { show, finish, after, manager } = await showing('title');
    await show('map');
    expect([await after(() => manager.dispose()), await finish('map')]).toEqual([['map goes', 'title goes'], []]);
  });
});

describe('a load that is overtaken', () => {
  test.each(['finish', 'fail'])('is cancelled, and nothing comes of it should it %s', async (end) => {
    const stage = theatre();
    await stage.show('forest');
    expect(await stage.show('cave')).toContain('forest goes');
    stage.loads.forest.report(1, 2);
    expect([stage.loads.forest.signal.aborted, stage.progress, await stage[end]('forest')]).toEqual([true, [], []]);
    expect(await stage.finish('cave')).toEqual(opening('cave'));
  });

  test('while it prepares makes no scenes', async () => {
    const { manager, request, after, loads } = theatre();
    await after(() => ['forest', 'cave'].forEach((name) => manager.show(request(name))));
    expect(Object.keys(loads)).toEqual(['cave']);
  });
});

describe('a load that fails', () => {
  test('drops its scenes, keeps the old ones, and offers a retry', async () => {
    const { show, fail, finish, after, curtain } = await showing('title');
    await show('map');
    expect(await fail('map')).toEqual(['map goes', 'failure: map is missing']);
    expect([await after(curtain.retry), await finish('map')]).toEqual([
      ['loading-started'],
      ['title goes', ...opening('map')],
    ]);
  });

  test('while it prepares says why', async () => {
    const { manager, request, after } = theatre();
    const broken = { ...request('map'), prepare: () => Promise.reject(new Error('no map')) };
    expect(await after(() => manager.show(broken))).toEqual(['loading-started', 'failure: no map']);
  });

  test('as a replacement tells its caller, and what is on screen carries on', async () => {
    const { manager, request, after, fail } = await showing('map');
    const errors = [];
    await after(() => manager.replace(request('edited'), (error) => errors.push(error.message)));
    expect([await fail('edited'), errors]).toEqual([['edited goes'], ['edited is missing']]);
  });
});

describe('a message from the network', () => {
  test('is delivered at once when nothing loads', async () => {
    expect(await (await showing('map')).send('hello')).toEqual(['hello']);
  });

  test('is held through a load, and one that overtakes it, and then delivered in order', async () => {
    const { show, send, finish } = theatre();
    await show('forest');
    const early = [
      ...(await send('first')),
      ...(await show('cave')),
      ...(await finish('forest')),
      ...(await send('second')),
    ];
    expect(early).toEqual(['forest goes', 'loading-started']);
    expect(await finish('cave')).toEqual([...opening('cave'), 'first', 'second']);
  });

  test('is held again if the one before it begins another load', async () => {
    const { show, send, finish, manager, request } = theatre();
    await show('lobby');
    manager.whenSettled(() => manager.show(request('room')));
    await send('welcome');
    expect(await finish('lobby')).not.toContain('welcome');
    expect((await finish('room')).at(-1)).toBe('welcome');
  });
});

describe('a request made at an awkward moment', () => {
  const once = (act) => {
    const acts = [act];
    return () => acts.pop()?.();
  };

  test('a replacement that fails behind the curtain offers a retry', async () => {
    const { show, manager, request, after, fail } = theatre();
    await show('map');
    await after(() => manager.replace(request('edited'), () => {}));
    expect(await fail('edited')).toContain('failure: edited is missing');
  });

  test('one made as loading starts wins', async () => {
    const stage = theatre({ when: { 'loading-started': once(() => stage.manager.show(stage.request('newer'))) } });
    await stage.show('older');
    expect(await stage.finish('newer')).toEqual(opening('newer'));
  });

  test('one made as the main scene starts keeps the curtain shut', async () => {
    const stage = theatre({ when: { 'main-scene-active': once(() => stage.manager.show(stage.request('newer'))) } });
    await stage.show('older');
    expect(await stage.finish('older')).toEqual(['older starts', 'main-scene-active', 'loading-started']);
  });

  test('a message that comes as scenes start waits behind those that are held', async () => {
    const heard = [];
    const stage = theatre({ when: { 'main-scene-active': () => stage.manager.whenSettled(() => heard.push(2)) } });
    await stage.show('map');
    stage.manager.whenSettled(() => heard.push(1));
    await stage.finish('map');
    expect(heard).toEqual([1, 2]);
  });

  test('messages that were held for a load that was given up are dropped', async () => {
    const { show, send, manager, finish } = theatre();
    await show('map');
    await send('stale');
    manager.dispose();
    await show('title');
    expect(await finish('title')).toEqual(opening('title'));
  });
});
