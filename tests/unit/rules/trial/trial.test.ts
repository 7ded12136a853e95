import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { lapOf, medalFor, readCourse } from '../../../../src/rules/trial/course.ts';
import { extendGhost, ghostAt, ghostFrom } from '../../../../src/rules/trial/ghost.ts';
import { applyTrialCommand, isFinished, lapTimes, litLamps } from '../../../../src/rules/trial/trial.ts';
import { distance } from '../../../../src/rules/vector.ts';
import { forAll } from '../support/for-all.ts';
import { courseOn, gameWithCourse, raceOn, RING, runningOn } from './support.ts';

const game = await gameWithCourse(RING, { laps: 2 });
const course = readCourse(game.world);
const orders = (lamps) => lamps.map(({ order }) => order);

test('nobody moves during the countdown, and a key that is held is obeyed at the off', () => {
  const { trial, log, give, wait } = raceOn(course);
  give({ type: 'steer', direction: { x: 1, y: 0 } });
  wait(180);
  expect(log).toEqual(['counted 3', 'counted 2', 'counted 1', 'set-off']);
  expect(trial).toMatchObject({ ticks: 0, runner: { position: course.start.position } });
  wait(1);
  expect(trial.runner.position.x).toBe(course.start.position.x + 1.5);
});

test('lamps in order make laps, and the last lap ends the trial', () => {
  const { trial, log, visit, give } = runningOn(course);
  visit(1, 2, 3, 4, 1, 2, 3, 4);
  const lap = ['lit 1', 'lit 2', 'lit 3', 'lit 4'];
  expect(log).toEqual([...lap, 'lapped 1', ...lap, 'lapped 2', 'finished']);
  const [first, second] = lapTimes(course, trial.splits);
  expect([first, first + second]).toEqual([trial.splits[3], trial.ticks]);
  expect(give({ type: 'tick' })).toBe('not-now');
});

test('reversed, a lap still ends at the last lamp', () => {
  const { log, visit } = runningOn(course, true);
  visit(3, 2, 1, 4);
  expect(log).toEqual(['lit 3', 'lit 2', 'lit 1', 'lit 4', 'lapped 1']);
});

test('a lamp out of order does not count, and is remarked on once a visit', () => {
  const { trial, log, visit, wait } = runningOn(course);
  visit(3);
  wait(60);
  visit(2, 3);
  expect(log).toEqual(['out-of-order 3', 'out-of-order 2', 'out-of-order 3']);
  expect(trial.splits).toEqual([]);
});

test('passing a lamp that burns is no fault, and a new lap puts the others out', () => {
  const { trial, log, visit } = runningOn(course);
  visit(4, 1, 2, 1);
  expect(log).toEqual(['lit 1', 'lit 2']);
  expect(orders(litLamps(course, trial))).toEqual([1, 2]);
  visit(3, 4);
  expect(orders(litLamps(course, trial))).toEqual([4]);
});

test('seeking finds the next lamp, but is slower than being sent there', () => {
  const [sent, guided] = [runningOn(course, true), runningOn(course, true)];
  sent.visit(3);
  guided.give({ type: 'seek' });
  guided.wait(300);
  expect(guided.log).toEqual(['lit 3']);
  expect(guided.trial.splits[0]).toBeGreaterThan(sent.trial.splits[0]);
});

test.each([
  { type: 'steer', direction: { x: NaN, y: 0 } },
  { type: 'steer', direction: { x: 1, y: 0 }, pace: Infinity },
  { type: 'walk-to', place: { x: 0, y: Infinity } },
])('nonsense is refused, and changes nothing: $type', (command) => {
  const { trial, give } = runningOn(course);
  const before = copy(trial);
  expect(give(command)).toBe('no-way');
  expect(trial).toEqual(before);
});

test('a time wins the best medal whose par it meets', async () => {
  const withPars = await courseOn(RING, { gold: 10, bronze: 20 });
  expect([600, 601, 1200, 1201].map((it) => medalFor(withPars, it))).toEqual(['gold', 'bronze', 'bronze', undefined]);
});

test('a ghost stops growing after ten minutes, and is nowhere past its end', () => {
  const ghost = ghostFrom({ x: 0, y: 0 });
  for (let tick = 1; tick < 100_000; tick++) extendGhost(ghost, tick, { x: tick, y: 0 });
  expect(ghostAt(ghost, 35_999)?.position).toEqual({ x: 35_999, y: 0 });
  expect(ghostAt(ghost, 36_004)).toBeUndefined();
});

const unit = fc.integer({ min: -1, max: 1 });
const order = fc.oneof(
  fc.record({
    type: fc.constant('steer'),
    direction: fc.record({ x: unit, y: unit }),
    pace: fc.constantFrom(undefined, 0.6),
  }),
  fc.record({ type: fc.constant('walk-to'), place: fc.record({ x: fc.nat(260), y: fc.nat(130) }) }),
);
const scriptOf = (command) => fc.array(fc.tuple(command, fc.nat(150)), { minLength: 5, maxLength: 30 });
const anyScript = scriptOf(fc.oneof(order, fc.constant({ type: 'seek' })));
const commandsOf = (script) =>
  script.flatMap(([command, ticks]) => [command, ...Array.from({ length: ticks }, () => ({ type: 'tick' }))]);

test('the runner goes exactly where an exploring leader would', () =>
  forAll(25, scriptOf(order), (script) => {
    const { trial, give } = runningOn({ ...course, laps: 9 });
    const exploring = { ...game, state: newGame(game.content, { seed: 1, start: { map: 'ring' } }) };
    applyCommand(exploring, { type: 'arrive' });
    for (const command of commandsOf(script)) {
      give(command);
      applyCommand(exploring, command);
    }
    expect(trial.runner.position).toEqual(exploring.state.party[0].position);
  }));

test('whatever is pressed, lamps light only in order and within reach, and the ghost keeps to the runner', () =>
  forAll(40, fc.tuple(anyScript, fc.boolean()), ([script, reversed]) => {
    const { trial } = runningOn(course, reversed);
    const [lit, places] = [[], [trial.runner.position]];
    for (const command of commandsOf(script)) {
      for (const { type, lamp } of applyTrialCommand(course, trial, command).messages) {
        if (type !== 'lit') continue;
        lit.push(lamp.order);
        expect(distance(lamp.position, trial.runner.position)).toBeLessThanOrEqual(lamp.reach);
      }
      places[trial.ticks] = trial.runner.position;
    }
    const lap = orders(lapOf(course, reversed));
    expect(lit).toEqual([...lap, ...lap].slice(0, lit.length));
    expect(isFinished(course, trial)).toBe(lit.length === 8);
    expect(places.filter((place) => !course.world.terrain.fits(place))).toEqual([]);
    expect(places.filter((place, tick) => distance(place, ghostAt(trial.ghost, tick).position) > 6)).toEqual([]);
  }));

test('a trial is plain data: a copy taken at any moment ends the same', () =>
  forAll(25, fc.tuple(anyScript, anyScript), ([before, after]) => {
    const { trial, give } = raceOn(course);
    commandsOf(before).forEach(give);
    const twin = JSON.parse(JSON.stringify(trial));
    for (const command of commandsOf(after)) {
      expect(applyTrialCommand(course, twin, command)).toEqual(applyTrialCommand(course, trial, command));
    }
    expect(twin).toEqual(trial);
  }));
