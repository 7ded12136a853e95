import { expect, test } from 'vitest';
import { loadGame } from '../../../../src/cli/load-game.ts';
import { landmarksOf } from '../../../../src/rules/explore/landmarks.ts';
import { ambienceHere } from '../../../../src/rules/living/sky.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { distance } from '../../../../src/rules/vector.ts';
import { SMALL_GAME } from '../../../support/small-game.ts';
import { Play } from '../support/play.ts';

const { content, worlds } = await loadGame(SMALL_GAME);
const on = (map: string) =>
  new Play({ content, worlds, state: newGame(content, { seed: 1, start: { map } }) }).arrived();

test('the goal comes first, and then the nearest', () => {
  const { game, leader } = on('village');
  const [goal, ...rest] = landmarksOf(game);
  const gaps = rest.map(({ place }) => distance(place, leader.position));
  expect([goal.isGoal, goal.thing.talker.person]).toEqual([true, 'maud']);
  expect(gaps).toEqual(gaps.toSorted((a, b) => a - b));
});

test('every landmark of the village is come to by its command alone', () => {
  const outcomes = landmarksOf(on('village').game).map(({ command, place, map }) => {
    const play = on('village');
    play.do(command);
    play.finishRoute();
    const hasCome = map
      ? play.doing === 'travelling'
      : play.doing !== 'exploring' || distance(play.leader.position, place) < 48;
    return hasCome || command;
  });
  expect(outcomes.length).toBeGreaterThan(8);
  expect(outcomes.filter((it) => it !== true)).toEqual([]);
});

test("outdoors the rain and then the night are heard over a map's own ambience", () => {
  const heard = (map: string, changes: object) => {
    const { game, state } = on(map);
    Object.assign(state, changes);
    return ambienceHere(game);
  };
  const [night, wetNight] = [{ minutes: 23 * 60 }, { minutes: 23 * 60, weather: 'rain' }];
  expect([
    heard('village', { weather: 'fog' }),
    heard('village', night),
    heard('village', wetNight),
    heard('cave', wetNight),
  ]).toEqual(['birds', 'night', 'rain', 'cave']);
});
