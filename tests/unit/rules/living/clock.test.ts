import { describe, expect, test } from 'vitest';
import { dayOf, hourOf, timeOf } from '../../../../src/rules/living/clock.ts';
import { ambientHere, isDarkHere, lanternOf } from '../../../../src/rules/living/sky.ts';
import { edit, playOn } from '../support/game-on.ts';

const FIELD = `@ . . . . . . .\n. . . . . . . .`;
const playAt = (clock, more = {}) => playOn(FIELD, { game: { clock }, ...more });
const BATTLE = { type: 'start-battle', encounter: 'gang' };
const INDOORS = { values: { outdoors: false } };

describe('the clock', () => {
  test.each([
    [4, 'night'],
    [5, 'dawn'],
    [7, 'day'],
    [18, 'dusk'],
    [20, 'night'],
  ])('at %i says %s', async (startHour, time) => {
    expect(timeOf((await playAt({ startHour })).game)).toBe(time);
  });

  test('takes the author’s minutes of exploring over a day', async () => {
    const { game, state } = (await playAt({ startHour: 23, dayMinutes: 0.1 })).wait(180);
    expect([dayOf(state), hourOf(game)]).toEqual([2, 11]);
  });

  test('stands still in battle', async () => {
    const play = (await playAt({})).must(BATTLE);
    play.fight();
    expect([play.refusalOf({ type: 'tick' }), hourOf(play.game)]).toEqual(['not-now', 9]);
  });

  test('when there is none, or no longer one, leaves a clear noon', async () => {
    const play = (await playAt({ weather: { rain: 1 } })).later(12);
    await edit(play, FIELD);
    expect([hourOf(play.wait(1).game), play.state.weather, ambientHere(play.game)]).toEqual([12, 'clear', undefined]);
  });
});

describe('night', () => {
  test('darkens what is outdoors alone', async () => {
    const [out, inside] = [await playAt({ startHour: 23 }), await playAt({ startHour: 23 }, INDOORS)];
    expect([isDarkHere(out.game), ambientHere(out.game)]).toEqual([true, { r: 84, g: 96, b: 168, a: 255 }]);
    expect([isDarkHere(inside.game), ambientHere(inside.game)]).toEqual([false, undefined]);
  });

  test('leaves a battlefield unlit but for its lights', async () => {
    const objects = [{ type: 'Light', radius: 0.5, x: 8, y: 8 }];
    const litCells = async (startHour) =>
      (await playAt({ startHour }, { objects })).must(BATTLE).battle.field.tiles.filter(({ lit, cost }) => lit && cost)
        .length;
    expect([await litCells(12), await litCells(23)]).toEqual([16, 1]);
  });
});

describe('the weather', () => {
  test('is drawn by its weights, only as a spell begins, and each change is told', async () => {
    const play = await playAt({ startHour: 0, weatherHours: 2, weather: { clear: 1, rain: 1 } });
    const hours = Array.from({ length: 100 }, (_, hour) => play.later(Math.min(hour, 1)).state.weather);
    const changes = hours.flatMap((weather, hour) => (hour > 0 && weather !== hours[hour - 1] ? hour : []));
    expect(new Set(hours)).toEqual(new Set(['clear', 'rain']));
    expect(changes.filter((hour) => hour % 2 === 1)).toEqual([]);
    expect(play.heard('weather-changed').map(({ weather }) => weather)).toEqual(changes.map((hour) => hours[hour]));
  });

  test('is never one that weighs nothing, even at the start', async () => {
    expect((await playAt({ weather: { fog: 1 } })).state.weather).toBe('fog');
  });

  test('as rain shrinks a lantern, outdoors', async () => {
    const radius = async (more) => {
      const { game, leader } = await playAt({ weather: { rain: 1 } }, { party: ['lamplighter'], ...more });
      return lanternOf(game, leader);
    };
    expect([await radius({}), await radius(INDOORS)]).toEqual([1.4, 2]);
  });

  test.each([
    ['clear', 4, 1],
    ['fog', 3, 0],
  ])('when %s lets a bow carry %i tiles, and %i foes see the party from four', async (weather, range, seen) => {
    const objects = [{ type: 'Foe', encounter: 'goblin', roam: 0, x: 72, y: 8 }];
    const play = (await playAt({ weather: { [weather]: 1 } }, { objects })).wait(130);
    expect(play.heard('spotted')).toHaveLength(seen);
    expect(play.must(BATTLE).battle.skills).toMatchObject({ bow: { range: [2, range] }, strike: { range: [1, 1] } });
  });
});
