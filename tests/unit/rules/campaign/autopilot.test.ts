import { describe, expect, test } from 'vitest';
import { endingOf } from '../../../../src/rules/quests/chapters.ts';
import { bossesOf, runCampaign, withPlainAttacks } from '../../../support/campaign-run.ts';
import { content, worlds } from '../support/bundled-game.ts';

const setting = { content, worlds };
const bosses = bossesOf(content);
const spawned = Object.values(content.entities).flatMap(({ foe }) => foe?.encounters ?? []);

const bossesWithPlainAttacks = ({ battles }) =>
  bosses.map((id) => withPlainAttacks(battles.find(({ encounter }) => encounter === id).opening));

describe.each([1, 2, 3])('from seed %d, on Normal', (seed) => {
  let run;
  const played = () => (run ??= runCampaign(setting, seed));

  test('the story alone is finished, and no battle is won twice', () => {
    const { completed, state, battles } = played();
    const won = battles.filter(({ outcome }) => outcome === 'victory').map(({ encounter }) => encounter);
    expect([completed, state.chapters, state.party.length]).toEqual([true, ['vale', 'fen', 'fell'], 4]);
    expect(won).toEqual([...new Set(won)]);
    expect(won.filter((id) => spawned.includes(id))).toEqual([]);
  });

  test('the same party with only its plain attacks loses to every boss', () => {
    expect(bossesWithPlainAttacks(played())).toEqual(['defeat', 'defeat', 'defeat']);
  });
});

describe('a thorough run', () => {
  let run;
  const played = () => (run ??= runCampaign(setting, 1, true));

  test('does every quest, sees every place, and is offered the third ending', () => {
    const { completed, quests, state } = played();
    expect([completed, quests.toSorted()]).toEqual([true, Object.keys(content.quests).toSorted()]);
    expect(Object.keys(state.places).length).toBeGreaterThanOrEqual(18);
    expect(state.flags).toEqual(expect.arrayContaining(['stars-charted', 'letter-given']));
    expect(endingOf(content, { content, state }).join()).toContain('Ansel came down');
  });

  test('for all its gear, loses to every boss with only its plain attacks', () => {
    expect(bossesWithPlainAttacks(played())).toEqual(['defeat', 'defeat', 'defeat']);
  });
});
