import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { pageWith, settled } from './fake-browser.ts';

const FILES = ['music/cave.ogg', 'music/title.ogg', 'sounds/select.ogg'];

async function playingTitle(...more: string[]) {
  const page = pageWith(...FILES, ...more);
  page.audio.playMusic('title');
  await page.press();
  return page;
}

describe('the first gesture', () => {
  test('comes before any context or loading, and a key that the browser does not count is not one', async () => {
    const page = pageWith(...FILES);
    page.audio.playMusic('title');
    page.audio.play('select');
    page.window.dispatchEvent(new Event('keydown'));
    await settled();
    expect(page.made.contexts).toBe(0);
    expect(page.reads).toEqual([]);
  });

  test("starts the music asked for earlier, and loads the page's effects but nothing else", async () => {
    const page = await playingTitle('sounds/door.ogg');
    await page.press();
    expect(await page.heard()).toEqual(['music/title.ogg loops at 1']);
    expect(page.reads.toSorted()).toEqual(['music/title.ogg', 'sounds/select.ogg']);
    expect(page.made.contexts).toBe(1);
  });
});

describe('music', () => {
  test('cross-fades, then lets the old piece go', async () => {
    const page = await playingTitle();
    page.audio.playMusic('cave');
    expect(await page.heard()).toEqual(['music/title.ogg loops at 0', 'music/cave.ogg loops at 1']);
    page.context.pass(3);
    expect(await page.heard()).toEqual(['music/cave.ogg loops at 1']);
  });

  test('plays on when it is asked for again', async () => {
    const page = await playingTitle();
    page.audio.playMusic('title');
    expect(await page.heard()).toEqual(['music/title.ogg loops at 1']);
  });

  test('is dropped when it is overtaken while loading', async () => {
    const page = await playingTitle();
    const arrive = page.delay('music/cave.ogg');
    page.audio.playMusic('cave');
    page.audio.playMusic('title');
    arrive();
    expect(await page.heard()).toEqual(['music/title.ogg loops at 1']);
  });

  test.each([undefined, 'absent'])('fades to silence for %s', async (id) => {
    const page = await playingTitle();
    page.audio.playMusic(id);
    expect(await page.heard()).toEqual(['music/title.ogg loops at 0']);
  });

  test("comes from an author's file, when there is one beside the Ogg", async () => {
    const page = await playingTitle('music/title.MP3', 'music/title.txt');
    expect(await page.heard()).toEqual(['music/title.MP3 loops at 1']);
  });
});

describe('an effect', () => {
  test('sounds once a moment, however often it is asked for, and is read only once', async () => {
    const page = pageWith(...FILES);
    await page.press();
    page.audio.play('select');
    page.audio.play('select');
    expect(await page.heard()).toEqual(['sounds/select.ogg at 1']);
    page.context.pass(0.1);
    page.audio.play('select');
    expect(await page.heard()).toHaveLength(2);
    expect(page.reads).toEqual(['sounds/select.ogg']);
  });

  test('is dropped when it loads too late', async () => {
    const page = pageWith(...FILES);
    const arrive = page.delay('sounds/select.ogg');
    await page.press();
    page.audio.play('select');
    page.context.pass(2);
    arrive();
    expect(await page.heard()).toEqual([]);
  });

  test('is silent when absent, and named in a warning when it cannot be decoded', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const page = pageWith('sounds/broken.wav');
    await page.press();
    const sounds = page.audio.load(['absent', 'broken']);
    sounds.play('absent');
    sounds.play('broken');
    expect(await page.heard()).toEqual([]);
    expect(warn.mock.calls).toEqual([['public/audio/sounds/broken.wav cannot be played: Unable to decode audio data']]);
  });
});

test('effects are held until the last scope that loaded them has ended', async () => {
  const page = pageWith('sounds/door.ogg');
  const [one, other] = [page.audio.load(['door']), page.audio.load(['door'])];
  await page.press();
  one.dispose();
  await settled();
  other.play('door');
  expect(await page.heard()).toEqual(['sounds/door.ogg at 1']);
  other.dispose();
  await settled();
  page.context.pass(1);
  other.play('door');
  expect([await page.heard(), page.reads]).toEqual([['sounds/door.ogg at 1'], ['sounds/door.ogg']]);
});

test('ambience cross-fades beside the music, at a volume of its own', async () => {
  const page = await playingTitle('ambience/birds.ogg', 'ambience/rain.ogg');
  page.audio.setVolumes({ music: 1, ambience: 0.5, effects: 1 });
  page.audio.playAmbience('birds');
  await settled();
  page.audio.playAmbience('rain');
  expect(await page.heard()).toEqual([
    'music/title.ogg loops at 1',
    'ambience/birds.ogg loops at 0',
    'ambience/rain.ogg loops at 0.5',
  ]);
});

test('volumes apply whether set before or after the gesture, and stay between 0 and 1', async () => {
  const page = pageWith(...FILES);
  page.audio.setVolumes({ music: 0.5, effects: 0.25 });
  await page.press();
  page.audio.play('select');
  page.audio.playMusic('title');
  expect(await page.heard()).toEqual(['sounds/select.ogg at 0.25', 'music/title.ogg loops at 0.5']);
  page.audio.setVolumes({ music: NaN, effects: 7 });
  expect(await page.heard()).toEqual(['sounds/select.ogg at 1', 'music/title.ogg loops at 0']);
});

test('a hidden tab is silent, and saves up no effects for its return', async () => {
  const page = await playingTitle();
  page.setHidden(true);
  page.audio.play('select');
  expect(page.context.state).toBe('suspended');
  page.setHidden(false);
  expect(page.context.state).toBe('running');
  expect(await page.heard()).toEqual(['music/title.ogg loops at 1']);
});

test('a gesture restarts a context that the device has stopped', async () => {
  const page = await playingTitle();
  page.context.state = 'interrupted';
  await page.press();
  expect(page.context.state).toBe('running');
});

test('disposing closes the context, and nothing sounds after', async () => {
  const page = pageWith(...FILES);
  await page.press();
  page.audio.playMusic('title');
  page.audio.play('select');
  page.audio.dispose();
  await page.press();
  expect(page.context.state).toBe('closed');
  expect(page.made.contexts).toBe(1);
  expect(await page.heard()).toEqual([]);
});

test.each<[string, (page: ReturnType<typeof pageWith>) => unknown]>([
  ['no Web Audio', ({ window }) => (window.AudioContext = undefined)],
  ['no sound device', ({ window }) => (window.AudioContext = vi.fn().mockThrow(new Error('No device')))],
  ['folders that cannot be listed', ({ files }) => (files.list = () => Promise.reject(new Error('Offline')))],
])('with %s the game goes on in silence', async (_, spoil) => {
  const page = pageWith(...FILES);
  spoil(page);
  await page.press();
  page.audio.playMusic('title');
  page.audio.play('select');
  page.audio.setVolumes({ music: 1, effects: 1 });
  expect(await page.heard()).toEqual([]);
});
