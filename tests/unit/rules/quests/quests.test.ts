import { describe, expect, test } from 'vitest';
import { currentStages } from '../../../../src/rules/quests/stages.ts';
import { editArmed, playArmed } from '../support/armoury.ts';

const stage = (id, more = {}) => ({ id, goal: id, until: { flag: id }, ...more });
const quest = (stages, more = {}) => ({ name: 'Errand', stages, ...more });
const errand = (stages, more?) => ({ quests: { errand: quest(stages, more) } });
const goals = ({ game }) => currentStages(game).map(({ stage: { goal } }) => goal);
const news = ({ told }) =>
  told.filter(({ type }) => /^(quest|goal)-/.test(type)).map((it) => Object.values(it).join(' '));
const STAGES = [stage('ask'), stage('fetch'), stage('return')];

test('a quest is taken once its filter holds, and goes through its stages in order', async () => {
  const play = await playArmed(errand(STAGES, { starts: { flag: 'met' } }));
  const after = (flag) => goals(play.flag(flag));
  expect(['idle', 'met', 'ask', 'fetch', 'return'].map(after)).toEqual([[], ['ask'], ['fetch'], ['return'], []]);
  expect(news(play)).toEqual(['quest-taken errand', 'goal-met ask', 'goal-met fetch', 'quest-done errand']);
});

test('a later goal waits for an earlier one, and then counts at once', async () => {
  const play = await playArmed(errand(STAGES));
  expect([goals(play.flag('fetch')), goals(play.flag('ask'))]).toEqual([['ask'], ['return']]);
});

test('a goal that was met before the quest was taken counts', async () => {
  const stages = [stage('hunt', { until: { beaten: { foe: 'goblin' } } }), stage('pick', { until: { holds: 'mint' } })];
  const play = await playArmed(errand([...stages, stage('return')], { starts: { flag: 'met' } }));
  play.must({ type: 'start-battle', encounter: 'goblin' }).win();
  play.must({ type: 'claim-victory' }).give('mint');
  expect(goals(play.flag('met'))).toEqual(['return']);
});

test('a goal stays met when what met it is gone', async () => {
  const play = (await playArmed(errand(STAGES))).flag('ask');
  play.state.flags = [];
  expect(goals(play.wait(1))).toEqual(['fetch']);
});

test('rewards are given once', async () => {
  const reward = { gold: 5, experience: 10, items: ['key'], loot: 'stock', flag: 'thanked' };
  const play = (await playArmed(errand([stage('ask', { reward: { gold: 1 } })], { reward }))).flag('ask');
  expect(play.saveAndLoad().wait(5).state).toMatchObject({ gold: 6, flags: ['ask', 'thanked'] });
  expect([play.bag, play.leader.hero.experience]).toEqual([['key', 'sword', 'ruby', 'mint'], 10]);
});

test('one quest’s reward may start and finish another that is written above it', async () => {
  const quests = {
    second: quest([stage('thanked')], { starts: { done: 'first' } }),
    first: quest([stage('ask')], { reward: { flag: 'thanked' } }),
  };
  expect(news((await playArmed({ quests })).flag('ask'))).toEqual([
    'quest-done first',
    'quest-taken second',
    'quest-done second',
  ]);
});

describe('a branch', () => {
  const branches = [
    { until: { flag: 'keep' }, next: 'end', reward: { gold: 1 } },
    { until: { flag: 'hurry' }, next: 'return', reward: { gold: 2 } },
  ];
  const forked = errand([stage('ask', { branches, reward: { gold: 4 } }), ...STAGES.slice(1)], {
    reward: { gold: 10 },
  });

  test.each([
    [['ask'], ['fetch'], 4],
    [['hurry'], ['return'], 2],
    [['keep'], [], 11],
    [['ask', 'hurry'], ['return'], 2],
  ])('is tried first, and pays alone: %j leads to %j with %i gold', async (flags, next, gold) => {
    const play = (await playArmed(forked)).flag(...flags);
    expect([goals(play), play.state.gold]).toEqual([next, gold]);
  });

  test('never leads back, so a quest cannot go round for ever', async () => {
    const play = await playArmed(errand([stage('ask'), stage('fetch', { branches: [{ until: {}, next: 'ask' }] })]));
    expect(goals(play.flag('ask'))).toEqual(['fetch']);
  });
});

test('the newest quest is followed, until the player picks another that is under way', async () => {
  const play = await playArmed({ quests: { first: quest([stage('ask')]), constructor: quest([stage('fetch')]) } });
  const follow = (id) => ({ type: 'follow-quest', quest: id });
  expect([goals(play)[0], goals(play.must(follow('first')))[0]]).toEqual(['fetch', 'ask']);
  expect([play.flag('ask').refusalOf(follow('first')), play.refusalOf(follow('toString'))]).toEqual(
    Array(2).fill('nothing-there'),
  );
});

describe('when an edit removes', () => {
  test('the present stage, the quest goes on from the one before, which does not pay again', async () => {
    const [ask, back] = [stage('ask', { reward: { gold: 4 } }), stage('return', { reward: { gold: 1 } })];
    const play = (await playArmed(errand([ask, stage('fetch'), back]))).flag('ask');
    await editArmed(play, errand([ask, back]));
    expect([goals(play), play.state.gold, play.flag('return').state.gold]).toEqual([['return'], 4, 5]);
  });

  test('every stage that it had come to, the quest begins again', async () => {
    const play = (await playArmed(errand(STAGES))).flag('ask');
    await editArmed(play, errand([stage('other', { reward: { gold: 1 } })]));
    expect([goals(play), play.flag('other').state.gold]).toEqual([['other'], 1]);
  });

  test('the quest, it is no longer shown', async () => {
    const play = await playArmed(errand(STAGES));
    await editArmed(play);
    expect(goals(play.wait(1))).toEqual([]);
  });
});
