import { describe, expect, test } from 'vitest';
import { activeUnit } from '../../../src/rules/combat/battle.ts';
import { waitOf } from '../../../src/rules/combat/timeline.ts';
import { currentGoals } from '../../../src/rules/quests/current-goals.ts';
import { content, playBundled } from './support/bundled-game.ts';

const MOST_COMMANDS = 30_000;

/** A round is the time between two turns at speed 10. */
function summaryOf(battle) {
  const heroes = battle.units.filter(({ side }) => side === 'party');
  const sum = (part) => heroes.reduce((total, hero) => total + part(hero), 0);
  const healthLeft = sum(({ health }) => health) / sum(({ stats }) => stats.health);
  return {
    result: `${battle.encounter}: ${battle.outcome}`,
    rounds: Math.round(activeUnit(battle).readyAt / waitOf(10)),
    healthLeft,
  };
}

function playThrough(options) {
  const play = playBundled(options);
  const [battles, refusals, lines] = [[], [], []];
  for (let count = 0; count < MOST_COMMANDS && play.doing !== 'finished'; count++) {
    if (play.battle?.outcome) battles.push(summaryOf(play.battle));
    if (play.doing === 'talking') lines.push(play.state.activity.line.text);
    refusals.push(play.do(play.autopilotsCommand()).refusal ?? []);
  }
  return { play, battles, refusals: refusals.flat(), lines };
}

describe.each(['story', 'normal'])('the bundled game on %s', (difficulty) => {
  test.each([1, 2, 3])('is finished by the autopilot from seed %d', (seed) => {
    const { play, battles, refusals, lines } = playThrough({ seed, difficulty });
    expect([play.doing, currentGoals(content, play.state), refusals]).toEqual(['finished', [], []]);
    expect(play.state.items.toSorted()).toEqual(Object.keys(content.items).toSorted());
    expect(lines).not.toContain('');
    expect(battles.map(({ result }) => result)).toEqual([
      'wolves: victory',
      'thicket: victory',
      'beacon-guard: victory',
    ]);
    expect(battles.filter(({ rounds }) => rounds < 3 || rounds > 6)).toEqual([]);
  });
});

test('on Normal the last battle costs a third of the party’s health, and needs no loot', () => {
  const play = playBundled({ start: { map: 'cave' } });
  play.do({ type: 'start-battle', encounter: 'beacon-guard' });
  expect(play.fight()).toBe('victory');
  expect(summaryOf(play.battle).healthLeft).toBeLessThan(2 / 3);
});
