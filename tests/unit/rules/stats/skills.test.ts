import { expect, test } from 'vitest';
import { levelOf } from '../../../../src/rules/stats/levels.ts';
import { battleSkills, skillPoints } from '../../../../src/rules/stats/skills.ts';
import { ARMOURY, playArmed } from '../support/armoury.ts';
import { FOES } from '../support/cast.ts';

const learn = (skill, hero = 'warden') => ({ type: 'learn', hero, skill });

async function withExperience(experience, changes?) {
  const play = await playArmed(changes);
  play.leader.hero.experience = experience;
  return play;
}

test.each([
  [9, 1, 8, 20],
  [10, 2, 8, 22],
  [30, 3, 9, 24],
  [9999, 4, 9, 26],
])(
  '%i experience is level %i, with attack %i, health %i and a point a level',
  async (experience, level, attack, health) => {
    const { game, leader, stats } = await withExperience(experience);
    expect([levelOf(game.content, leader), skillPoints(game, leader)]).toEqual([level, level - 1]);
    expect(stats).toMatchObject({ attack, health });
  },
);

test('a victory gives every hero all its experience, and tells of the new level once', async () => {
  const play = await playArmed({ party: ['warden', 'ranger'], foes: { goblin: { ...FOES.goblin, experience: 35 } } });
  play.must({ type: 'start-battle', encounter: 'goblin' }).win();
  play.must({ type: 'claim-victory' });
  expect(play.state.party.map(({ hero }) => hero.experience)).toEqual([35, 35]);
  expect(play.heard('levelled')).toEqual([{ type: 'levelled', level: 3 }]);
});

test.each([
  [0, learn('ember'), 'no-points'],
  [60, learn('strike'), 'already-known'],
  [60, learn('bow'), 'unknown-skill'],
  [60, learn('constructor'), 'unknown-skill'],
  [60, learn('ember', 'constructor'), 'nothing-there'],
  [60, learn('thunder'), 'needs-skill'],
])('with %i experience, %j is refused: %s', async (experience, command, refusal) => {
  expect((await withExperience(experience)).refusalOf(command)).toBe(refusal);
});

test('a skill waits for the one before it and for its requirement, and costs a point', async () => {
  const play = (await withExperience(10)).must(learn('ember'));
  expect(play.refusalOf(learn('thunder'))).toBe('requirement-unmet');
  play.leader.hero.experience = 30;
  expect(skillPoints(play.must(learn('thunder')).game, play.leader)).toBe(0);
});

test('a skill goes into battle only with the weapon that it asks for', async () => {
  const play = (await withExperience(10)).must(learn('ember'));
  const hasEmber = () => battleSkills(play.game, play.leader).includes('ember');
  expect([hasEmber(), play.wear('club') && hasEmber(), play.wear('sword') && hasEmber()]).toEqual([false, false, true]);
  expect(play.must({ type: 'start-battle', encounter: 'goblin' }).battle.units[0].skills).toContain('ember');
});

test('the plain attack needs no weapon, whatever it asks for', async () => {
  const { skills } = ARMOURY;
  const play = await playArmed({ skills: { ...skills, strike: { ...skills.strike, weapon: { tag: 'axe' } } } });
  expect(battleSkills(play.game, play.leader)).toContain('strike');
});
