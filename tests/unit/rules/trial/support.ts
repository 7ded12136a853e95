import { readCourse } from '../../../../src/rules/trial/course.ts';
import { applyTrialCommand, isFinished, newTrial, nextLamp } from '../../../../src/rules/trial/trial.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { data, drawn, picture, properties, SETTINGS, SMALL_GAME, thing } from '../check/small-game.ts';

export const RING = [
  '###############',
  '#1.....B.....2#',
  '#.....###.....#',
  '#.....###.....#',
  '#.............#',
  '#4.@.........3#',
  '###############',
];

const CAST = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((order) => [order, thing('TrialLamp', { order })])),
  B: thing('TrialBoard'),
};

/** A game whose one course is drawn with digits for its lamps and B for its board. */
export async function gameWithCourse(rows = RING, { cast = {}, objects = [], trials = ['ring'], ...values } = {}) {
  const files = new MemoryFiles({
    ...SMALL_GAME,
    ...data({ game: { ...SETTINGS, trials } }),
    'public/art/objects/trial-lamp.png': picture(160, 48),
    'public/art/objects/trial-board.png': picture(240, 64),
    'public/art/objects/gate.png': picture(240, 48),
    'maps/meadow.tmj': drawn(['@.']),
    'maps/ring.tmj': drawn(rows, { ...CAST, ...cast }, { objects, properties: properties(values) }),
  });
  const content = await loadContent(files);
  const worlds = new Atlas(files, content);
  return { content, worlds, world: await worlds.load('ring') };
}

export const courseOn = async (...drawing: Parameters<typeof gameWithCourse>) =>
  readCourse((await gameWithCourse(...drawing)).world);

/** A trial, and all that it has said. */
export function raceOn(course, reversed = false) {
  const trial = newTrial(course, reversed);
  const log: string[] = [];
  const give = (command) => {
    const { messages, refusal } = applyTrialCommand(course, trial, command);
    log.push(...messages.map((it) => `${it.type} ${it.lamp?.order ?? it.left ?? it.lap ?? ''}`.trim()));
    return refusal;
  };
  const wait = (ticks: number) => {
    for (let tick = 0; tick < ticks; tick++) give({ type: 'tick' });
  };
  const visit = (...orders: number[]) => {
    for (const order of orders) {
      give({ type: 'walk-to', place: course.lamps[order - 1].position });
      while (trial.runner.route && !trial.beside.includes(order)) wait(1);
    }
  };
  const finish = () => {
    for (let left = course.laps * course.lamps.length; left > 0 && !isFinished(course, trial); left--) {
      visit(nextLamp(course, trial).order);
    }
    return trial;
  };
  return { trial, log, give, wait, visit, finish };
}

/** Past the countdown, with nothing said yet. */
export function runningOn(course, reversed = false) {
  const race = raceOn(course, reversed);
  race.wait(race.trial.countdown);
  race.log.length = 0;
  return race;
}
