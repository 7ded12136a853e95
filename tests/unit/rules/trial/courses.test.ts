import { expect, test } from 'vitest';
import { DiskSource } from '../../../../src/cli/disk-source.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { checkCourses } from '../../../../src/rules/trial/check-courses.ts';
import { coursesOf, medalFor, readCourse } from '../../../../src/rules/trial/course.ts';
import { earlierRecord, recordKey, recordOf, TRIAL_RECORDS } from '../../../../src/rules/trial/record.ts';
import { isFinished, lapTimes } from '../../../../src/rules/trial/trial.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { thing } from '../check/small-game.ts';
import { lines } from '../check/support.ts';
import { courseOn, gameWithCourse, RING, runningOn } from './support.ts';

async function problemsOn(...drawing: Parameters<typeof gameWithCourse>) {
  const { content, world } = await gameWithCourse(...drawing);
  return lines([...checkCourses(new Map([['ring', world]]), content)]);
}

const edited = (from: string, to: string) => RING.map((row) => row.replace(from, to));
const flight = (fields: object) => thing('FlyThrough', {}, { x: 16, y: 16, ...fields });
const LINE = { polyline: [0, 64].map((x) => ({ x, y: 0 })) };

test('a sound course has no problems', async () => {
  expect(await problemsOn(RING, { objects: [flight(LINE)], gold: 9, silver: 10 })).toEqual([]);
});

test.each([
  ['a gap', edited('4', '5'), {}, /^error: maps\/ring.tmj.*object.*order 5, but none has 4.*from 1 to 4/s],
  ['a wide gap', edited('4', '7'), {}, /none has 4 to 6/],
  ['a repeat', edited('4', '3'), {}, /^error.*Another TrialLamp has the order 3 too/s],
  ['no board', edited('B', '.'), {}, /^error.*no TrialBoard/s],
  ['no start', edited('@', '.'), {}, /^error.*no Spawn named "start"/s],
  ['too few lamps', ['1..B..', '..@..2'], {}, /^error.*at least 3 TrialLamps, and this has 2/s],
  ['a lamp over water', ['1..B.~~~.', '..@..~~~2', '3....~~~.'], {}, /^error.*order 2 cannot be reached/s],
  [
    'a lamp behind a gate',
    ['1.B.3', '..@..', '#.G.#', '.....', '.....', '..2..'],
    { cast: { G: thing('Gate') } },
    /order 2 cannot be reached/,
  ],
  ['a far board', ['1...........B.', '@...2...3.....'], {}, /^warning.*too far from the start/s],
  ['a flight that is a point', RING, { objects: [flight({ point: true })] }, /^error.*needs a line/s],
  ['two flights', RING, { objects: [flight(LINE), flight(LINE)] }, /^error.*a FlyThrough already/s],
  ['muddled medals', RING, { gold: 30, bronze: 20 }, /^error.*"bronze" is 20 seconds.*"gold" at 30/s],
  ['a course that is not listed', RING, { trials: [] }, /^warning.*Add "ring" to "trials"/s],
])('check explains %s', async (_, rows, options, words) => {
  expect(await problemsOn(rows, options)).toEqual([expect.stringMatching(words)]);
});

test('play refuses a faulty course in the same words, and loading refuses one that is not there', async () => {
  await expect(courseOn(edited('B', '.'))).rejects.toThrow(/maps\/ring.tmj.*no TrialBoard/s);
  await expect(courseOn(RING, { trials: ['rign'] })).rejects.toThrow(/game.json.*rign/s);
  await expect(courseOn(RING, { laps: 0 })).rejects.toThrow(/laps/);
});

test('the camera follows the line that is drawn, or else the lamps', async () => {
  expect((await courseOn(RING, { objects: [flight(LINE)] })).flight.path).toEqual([16, 80].map((x) => ({ x, y: 16 })));
  const { flight: usual, lamps, start } = await courseOn();
  expect(usual.path).toEqual([start, ...lamps].map(({ position }) => position));
});

test('an edit that could change a time sets the record aside, and any other keeps it', async () => {
  const course = await courseOn();
  const record = recordOf(course, runningOn(course).finish());
  const records = new Map([[recordKey(course, false), record]]);
  const dressed = await courseOn(RING, { title: 'Ring', gold: 5, objects: [flight(LINE)] });
  expect(records.get(recordKey(dressed, false))).toBe(record);
  expect([earlierRecord(records, course, false), records.get(recordKey(course, true))]).toEqual([undefined, undefined]);
  const edits = [edited('###..', '##...'), edited('.3', '3.'), edited('@.', '.@')].map((rows) => courseOn(rows));
  for (const changed of await Promise.all([...edits, courseOn(RING, { laps: 1 })])) {
    expect(records.has(recordKey(changed, false))).toBe(false);
    expect([earlierRecord(records, changed, false), earlierRecord(records, changed, true)]).toEqual([
      record,
      undefined,
    ]);
  }
});

test('the record is the fastest run, with the fastest lap of any', () => {
  const held = { ticks: 100, splits: [100], bestLap: 50, ghost: 'held' };
  expect(TRIAL_RECORDS.best(held, { ticks: 100, bestLap: 40, ghost: 'tied' })).toEqual({ ...held, bestLap: 40 });
  expect(TRIAL_RECORDS.best(held, { ticks: 99, bestLap: 60, ghost: 'new' })).toMatchObject({
    bestLap: 50,
    ghost: 'new',
  });
});

const disk = new DiskSource(`${import.meta.dirname}/../../../..`);
const bundled = await loadContent(disk);

test.each(coursesOf(bundled))('%s is sound, and gold can be won both ways in laps of 20 to 30 seconds', async (id) => {
  const world = await new Atlas(disk, bundled).load(id);
  expect([...checkCourses(new Map([[id, world]]), bundled)]).toEqual([]);
  const course = readCourse(world);
  for (const reversed of [false, true]) {
    const { finish, log } = runningOn(course, reversed);
    const trial = finish();
    expect([isFinished(course, trial), medalFor(course, trial.ticks)]).toEqual([true, 'gold']);
    expect(log.filter((it) => it.startsWith('out-of-order'))).toEqual([]);
    expect(lapTimes(course, trial.splits).filter((ticks) => ticks < 1200 || ticks > 1800)).toEqual([]);
  }
});
