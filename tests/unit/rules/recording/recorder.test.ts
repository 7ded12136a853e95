import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { writeRecording } from '../../../../src/rules/recording/recording-file.ts';
import { lengthOf } from '../../../../src/rules/recording/recording.ts';
import { forAll } from '../support/for-all.ts';
import { playBack, recordedPlay, shortRun, smallGame } from './support.ts';

const GOBLIN = { type: 'start-battle', encounter: 'goblin' };

test('a run of talk, treasure, battle and travel plays back to the same state', async () => {
  const play = await shortRun();
  expect(play.recorder.run().maps).toEqual(['field', 'cave']);
  expect(await playBack(play.recorder.run())).toEqual(play.state);
});

test('ticks are counted, and refused commands are left out', async () => {
  const play = (await recordedPlay()).arrived().wait(3);
  play.do({ type: 'leave' });
  play.wait(4).steer(1, 0, 2);
  const steer = { type: 'steer', direction: { x: 1, y: 0 } };
  expect(play.recorder.run().commands).toEqual([{ type: 'arrive' }, 7, steer, 2]);
});

test('ten minutes of standing still add next to nothing to the file', async () => {
  const play = (await recordedPlay()).arrived().wait(1);
  const size = () => writeRecording(play.recorder.run()).length;
  const before = size();
  play.wait(36_000);
  expect(size() - before).toBeLessThan(16);
});

test('a state may be set up until its first command', async () => {
  const play = await recordedPlay();
  play.state.activity.to = { map: 'cave' };
  expect(await playBack(play.recorder.run())).toEqual(play.state);
  play.arrived();
  expect(play.recorder.run().maps).toEqual(['cave']);
  expect(await playBack(play.recorder.run())).toEqual(play.state);
});

test('a recording that was taken is not changed by what follows, nor by its commands being reused', async () => {
  const play = (await recordedPlay()).arrived();
  const steer = { type: 'steer', direction: { x: 1, y: 0 } };
  play.must(steer).wait(3);
  const [recording, state] = [play.recorder.run(), copy(play.state)];
  steer.direction.x = -1;
  play.wait(3);
  expect(await playBack(recording)).toEqual(state);
});

test("a battle's recording begins as the battle does, and keeps its retries", async () => {
  const play = (await recordedPlay()).arrived().wait(10);
  expect(play.recorder.battle()).toBeUndefined();
  const opening = copy(play.must(GOBLIN).state);
  play.must(play.autopilotsCommand()).must({ type: 'retry-battle' }).must(play.autopilotsCommand());
  const recording = play.recorder.battle();
  expect(recording.start).toEqual(opening);
  expect(recording.commands).toEqual([expect.anything(), { type: 'retry-battle' }, expect.anything()]);
  expect(await playBack(recording)).toEqual(play.state);
});

test('it ends as the battle is left, and is kept until the next begins', async () => {
  const play = (await recordedPlay()).arrived().must(GOBLIN).seeBattleOut();
  const left = copy(play.state);
  if (play.doing === 'travelling') play.arrived();
  play.wait(20);
  expect(await playBack(play.recorder.battle())).toEqual(left);
  play.must(GOBLIN);
  expect(play.recorder.battle().commands).toEqual([]);
});

test('after an edit both recordings begin afresh, on the new content', async () => {
  const edited = { items: {} };
  const play = (await recordedPlay()).arrived().wait(10).must(GOBLIN);
  const { content, worlds } = await smallGame(edited);
  Object.assign(play.game, { content, worlds: await worlds.loadAll() });
  play.must({ type: 'refresh' }).must(play.autopilotsCommand());
  for (const recording of [play.recorder.run(), play.recorder.battle()]) {
    expect(recording.commands).toHaveLength(1);
    expect(await playBack(recording, edited)).toEqual(play.state);
  }
});

test('so they do after an edit between two maps, which has no refresh', async () => {
  const play = (await recordedPlay()).arrived().walkTo(8, 1);
  const { content, worlds } = await smallGame({ items: {} });
  await worlds.load('cave');
  Object.assign(play.game, { content, worlds });
  play.arrived();
  expect(play.recorder.run()).toMatchObject({ maps: ['cave'], commands: [{ type: 'arrive' }] });
  expect(await playBack(play.recorder.run(), { items: {} })).toEqual(play.state);
});

test.each([
  { limits: { ticks: 70, commands: 9 }, left: { ticks: 20, commands: 0 } },
  { limits: { ticks: 999, commands: 3 }, left: { ticks: 60, commands: 1 } },
])('a run that fills a recording of $limits goes on in another', async ({ limits, left }) => {
  const play = (await recordedPlay({ limits })).arrived();
  play.steer(0, 1, 30).steer(0, -1, 30).steer(0, 0, 30);
  expect(lengthOf(play.recorder.run().commands)).toEqual(left);
  expect(await playBack(play.recorder.run())).toEqual(play.state);
});

const points = (most: number) => {
  const coordinate = fc.double({ min: -most, max: most, noNaN: true });
  return fc.record({ x: coordinate, y: coordinate });
};

/** Stretches of sensible play, between commands that may be refused. */
const whims = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 1, max: 80 }) },
  points(2).map((direction) => ({ type: 'steer', direction })),
  points(150).map((place) => ({ type: 'walk-to', place })),
  fc.constantFrom('interact', 'continue', 'skip', 'retry-battle', 'retreat', 'refresh').map((type) => ({ type })),
  fc.constantFrom('goblin', 'gang').map((encounter) => ({ type: 'start-battle', encounter })),
);

test('whatever is played, the run and its latest battle play back', () =>
  forAll(30, fc.tuple(fc.integer(), fc.array(whims, { minLength: 10, maxLength: 30 })), async ([seed, script]) => {
    const play = await recordedPlay({ seed });
    for (const whim of script) {
      if (typeof whim !== 'number') play.do(whim);
      else for (let count = 0; count < whim; count++) play.do(play.autopilotsCommand());
    }
    expect(await playBack(play.recorder.run())).toEqual(copy(play.state));
    const battle = play.recorder.battle();
    if (battle) await playBack(battle);
  }));
