import { describe, expect, test } from 'vitest';
import { battleSkills } from '../../../../src/rules/stats/skills.ts';
import { HEROES, skillOf, SKILLS } from '../support/cast.ts';
import { fightOn, MEADOW } from '../support/fight-on.ts';
import { playOn } from '../support/game-on.ts';

describe('an item with a skill', () => {
  const options = {
    party: ['warden', 'ranger'],
    skills: { ...SKILLS, splash: skillOf({ effects: [{ kind: 'spill', surface: 'water' }] }) },
    items: { flask: { name: 'Flask', description: '-', icon: 'icon', skill: 'splash' } },
  };
  const withFlasks = (count) =>
    fightOn(MEADOW, {}, { ...options, before: (play) => Array.from({ length: count }, () => play.give('flask')) });
  const splash = (y = 0) => ({ type: 'use-skill', skill: '@item:flask', target: { x: 2, y } });

  test('is an action for any hero, until the bag has none', async () => {
    const play = await withFlasks(2);
    expect(play.must(splash()).refusalOf(splash(1))).toBe('already-acted');
    play.must({ type: 'end-turn' }).must(splash(1)).must({ type: 'end-turn' }).must({ type: 'end-turn' });
    expect(play.refusalOf(splash(2))).toBe('unknown-skill');
  });

  test('is not for foes', async () => {
    const play = (await withFlasks(1)).must({ type: 'end-turn' }).must({ type: 'end-turn' });
    expect(play.refusalOf(splash())).toBe('unknown-skill');
  });

  test.each([
    ['a flight', ['flask'], []],
    ['a rewind', ['flask', 'flask'], [{ type: 'rewind', turns: 1 }]],
    ['a second try', ['flask', 'flask'], [{ type: 'retry-battle' }]],
  ])('once used, leaves after %s %j', async (_, bag, commands) => {
    const play = (await withFlasks(2)).must(splash()).must({ type: 'end-turn' });
    for (const command of [...commands, { type: 'flee' }, { type: 'withdraw' }]) play.must(command);
    expect(play.bag).toEqual(bag);
  });

  test('once used, is gone after a victory and back after a retreat', async () => {
    const [won, lost] = [(await withFlasks(1)).must(splash()), (await withFlasks(1)).must(splash())];
    expect([won.win().must({ type: 'claim-victory' }).bag, lost.must({ type: 'retreat' }).bag]).toEqual([
      [],
      ['flask'],
    ]);
  });
});

describe('a hero who knows more skills than can be carried', () => {
  const heroes = { warden: { ...HEROES.warden, skills: ['strike', 'bow', 'mend', 'gale'] } };
  const begin = () => playOn(MEADOW, { heroes, game: { carried: 3 } });
  const order = (type, skill) => ({ type, hero: 'warden', skill });
  const carried = (play) => battleSkills(play.game, play.leader);

  test('carries the first', async () => expect(carried(await begin())).toEqual(['strike', 'bow', 'mend']));

  test('has a place free after stowing one, and takes what fills it into battle', async () => {
    const play = (await begin()).must(order('stow', 'bow'));
    expect(carried(play)).toEqual(['strike', 'mend']);
    play.must(order('carry', 'gale')).must({ type: 'start-battle', encounter: 'goblin' });
    expect(play.battle.units[0].skills).toEqual(['strike', 'mend', 'gale']);
    expect(play.refusalOf(order('stow', 'gale'))).toBe('not-now');
  });

  test.each([
    ['carry', 'gale', 'hands-full'],
    ['carry', 'bow', 'unsuitable'],
    ['stow', 'gale', 'unsuitable'],
    ['stow', 'strike', 'unsuitable'],
    ['carry', 'constructor', 'unknown-skill'],
  ])('cannot %s %s: %s', async (type, skill, why) => expect((await begin()).refusalOf(order(type, skill))).toBe(why));
});
