import { worldOf, type Game } from '../../rules/context.ts';
import { BEGINS, dayOf, MINUTES_IN_DAY, timeOf, TIMES, WEATHERS } from '../../rules/living/clock.ts';
import { keepUp } from '../../rules/living/keep-up.ts';
import { inTurn, Mistake, oneOf, type ConsoleCommand } from '../console/command.ts';
import type { Cheater, Target } from './cheater.ts';

/** A battle takes its light and its rain from the sky as it begins. */
function underTheSky(cheater: Cheater, isChanged: boolean): Target {
  const target = isChanged ? cheater.target('exploring') : cheater.target();
  if (target.run.content.game.clock) return target;
  throw new Mistake('It is always a clear noon in this game: there is no "clock" in public/data/game.json.');
}

const indoors = (game: Game) => (worldOf(game).isOutdoors ? '' : ' It does not show on this map, which is indoors.');

export const weatherCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'weather',
  summary: 'Changes the weather',
  forms: { '': 'Says what it is', [WEATHERS.join('|')]: 'Holds until the next spell of weather is drawn' },
  mostWords: 1,
  choices: inTurn(WEATHERS),
  run([word]) {
    const target = underTheSky(cheater, word !== undefined);
    if (word !== undefined) {
      const weather = oneOf('weather', word, WEATHERS);
      cheater.alter(target, `weather ${weather}`, (context) => {
        context.state.weather = weather;
        keepUp(context, { isWatched: false });
        context.tell({ type: 'weather-changed', weather });
      });
    }
    return `The weather is ${target.run.state.weather}.${indoors(target.run)}`;
  },
});

/** Since midnight. */
function minutesFrom(word: string): number {
  if (!/^[\d-]/.test(word)) return BEGINS[oneOf('time of day', word, TIMES)] * 60;
  const [, hours, minutes = 0] = /^([01]?\d|2[0-3])(?::([0-5]\d))?$/.exec(word) ?? [];
  if (hours === undefined) throw new Mistake(`"${word}" is not a time. Give one from 0:00 to 23:59.`);
  return Number(hours) * 60 + Number(minutes);
}

function clockOf(game: Game): string {
  const minutes = Math.floor(game.state.minutes) % MINUTES_IN_DAY;
  const face = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  return `It is ${face} on day ${dayOf(game.state)} (${timeOf(game)}).`;
}

export const timeCommand = (cheater: Cheater): ConsoleCommand => ({
  name: 'time',
  summary: 'Puts the clock forward',
  forms: {
    '': 'Says what it is',
    [TIMES.join('|')]: 'To when that next begins',
    'HOUR[:MINUTE]': 'To when it is next that time. The weather stays',
  },
  mostWords: 1,
  choices: inTurn(TIMES),
  run([word]) {
    const target = underTheSky(cheater, word !== undefined);
    if (word !== undefined) {
      const wanted = minutesFrom(word);
      // Never back, since shops, spawners and enchantments count on that.
      cheater.alter(target, `time ${word}`, (context) => {
        const { state } = context;
        const today = (dayOf(state) - 1) * MINUTES_IN_DAY + wanted;
        state.minutes = today >= state.minutes ? today : today + MINUTES_IN_DAY;
        keepUp(context, { isWatched: false });
      });
    }
    return clockOf(target.run) + indoors(target.run);
  },
});
