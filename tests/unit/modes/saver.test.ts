import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { SignalBus } from '../../../src/framework/signals.ts';
import { Run } from '../../../src/modes/run.ts';
import { Saver } from '../../../src/modes/saving/saver.ts';
import { readSave } from '../../../src/rules/saves/save-file.ts';
import { STRETCH_MS } from '../../../src/services/saves/rolling.ts';
import { StoreFault } from '../../../src/services/saves/store-fault.ts';
import { recordedPlay } from '../rules/recording/support.ts';

afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** A run that has arrived, and been saved once. */
async function savedRun(betweenSteps = async () => {}) {
  const { content, worlds, state } = (await recordedPlay()).arrived().game;
  const run = new Run({ library: { content, edition: { worlds } }, signals: new SignalBus() }, state);
  const write = vi.fn(async () => write.mock.calls.length);
  const saver = new Saver({ saves: { write } }, run, async () => 'data:image/', betweenSteps);
  vi.useFakeTimers().stubGlobal('window', new EventTarget());
  onTestFinished(() => saver.dispose());
  saver.start();
  await vi.advanceTimersByTimeAsync(0);
  const play = async (ms = 2000) => {
    run.execute({ type: 'tick' });
    run.player.playMs += ms;
    await vi.advanceTimersByTimeAsync(2000);
  };
  return { run, saver, write, play, written: () => write.mock.calls.map(([writing]) => writing) };
}

test('it writes every two seconds, but only what has changed, and at once when the tab is left', async () => {
  const { run, write, play } = await savedRun();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(write).toHaveBeenCalledTimes(1);
  await play();
  run.execute({ type: 'tick' });
  window.dispatchEvent(new Event('pagehide'));
  expect(write).toHaveBeenCalledTimes(3);
});

const slowly = () => new Promise((resolve) => setTimeout(resolve, 10));
const goldIn = (run, writings) => writings.map(({ copy }) => readSave(copy.bytes, run.content.game.id).state.gold);

function earn(run, gold) {
  run.state.gold = gold;
  run.execute({ type: 'tick' });
}

test('an autosave is of the moment at which its packing began, and what is played meanwhile is in the next', async () => {
  const { run, written } = await savedRun(slowly);
  earn(run, 1);
  await vi.advanceTimersByTimeAsync(2015);
  earn(run, 2);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(goldIn(run, written().slice(1))).toEqual([1, 2]);
});

test('leaving the tab while one is being packed writes at once, and the older is never written after it', async () => {
  const { run, written } = await savedRun(slowly);
  earn(run, 1);
  await vi.advanceTimersByTimeAsync(2015);
  earn(run, 2);
  window.dispatchEvent(new Event('pagehide'));
  expect(goldIn(run, written().slice(1))).toEqual([2]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(goldIn(run, written().slice(1))).toEqual([2]);
});

test('one autosave is written over for five minutes, and then another begins', async () => {
  const { play, written } = await savedRun();
  for (const ms of [60_000, STRETCH_MS, 1000]) await play(ms);
  const keys = written().map(({ key }) => key);
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 2]);
});

test('a write that failed is tried again, though nothing more is played', async () => {
  const { saver, write, play } = await savedRun();
  write.mockRejectedValueOnce(new StoreFault('full'));
  await play();
  expect(saver.trouble).toBe('full');
  await vi.advanceTimersByTimeAsync(2000);
  expect(saver.trouble).toBeUndefined();
});

test('once overtaken it is a playthrough of its own, which stays behind until the player chooses it', async () => {
  const { saver, write, play, written } = await savedRun();
  write.mockRejectedValueOnce(new StoreFault('overtaken'));
  await play();
  saver.isOvertaken = false;
  await play();
  const [first, , aside, chosen] = written();
  expect(aside.playthrough).not.toBe(first.playthrough);
  expect([aside.isBehind, chosen.isBehind, chosen.key]).toEqual([true, false, aside.key]);
});

test('nothing is written after a rule has thrown', async () => {
  const { run, saver, write } = await savedRun();
  run.execute({ type: 'tick' });
  run.state.places = null;
  expect(() => run.execute({ type: 'tick' })).toThrow(TypeError);
  await saver.autosave();
  expect(write).toHaveBeenCalledTimes(1);
});

test('a run that is let go is stored as it stood, and never again', async () => {
  const { run, saver, write, play } = await savedRun();
  run.execute({ type: 'tick' });
  saver.letGo();
  await play();
  window.dispatchEvent(new Event('pagehide'));
  await expect(saver.saveTo(1, 0)).rejects.toMatchObject({ trouble: 'direct' });
  // There is no store of the Delve here, so this would throw if it were asked to remove anything.
  await saver.forget('this');
  expect([write.mock.calls.length, saver.trouble]).toEqual([2, 'direct']);
});
