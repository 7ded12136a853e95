import { describe, expect, test } from 'vitest';
import { nameOf } from '../../../src/rules/items/properties.ts';
import { explainStat } from '../../../src/rules/stats/explain-stat.ts';
import { knownSkills, skillPoints } from '../../../src/rules/stats/skills.ts';
import { ARMOURY, editArmed, ITEMS, playArmed, without } from './support/armoury.ts';

const BATTLE = { type: 'start-battle', encounter: 'goblin' };
const { heroes, skills, affixes } = ARMOURY;

describe('when an edit removes', () => {
  test('an item, those that were made are plain things in the bag, and can still be sold', async () => {
    const play = await playArmed();
    const sword = play.wear('sword');
    await editArmed(play, { items: without(ITEMS, 'sword'), loot: { stock: {} } });
    expect([nameOf(play.game, sword), play.bag, play.stats.attack]).toEqual(['sword', ['sword'], 8]);
    expect(play.refusalOf({ type: 'equip', hero: 'warden', item: sword.id })).toBe('unsuitable');
    expect(play.must({ type: 'interact' }).must({ type: 'sell', item: sword.id }).state.gold).toBe(10);
  });

  test('the difference between two slots, one of the items comes off', async () => {
    const play = await playArmed();
    for (const kind of ['sword', 'coat']) play.wear(kind);
    await editArmed(play, { items: { ...ITEMS, coat: { ...ITEMS.coat, slot: 'weapon' } } });
    expect(play.bag).toEqual(['coat']);
  });

  test.each(['keen', 'constructor'])('the affix %s and its rarity, an item keeps what it rolled', async (id) => {
    const play = await playArmed({ affixes: { [id]: affixes.keen } });
    const sword = play.wear('sword', 'fine');
    await editArmed(play, { affixes: {}, rarities: {} });
    const { value, parts } = explainStat(play.game, play.leader, 'attack');
    expect([nameOf(play.game, sword), value, parts[1].source]).toEqual(['sword', 11, id]);
  });

  test('a skill that was learned, even in mid-battle, its point comes back', async () => {
    const play = await playArmed();
    play.leader.hero.experience = 10;
    play.must({ type: 'learn', hero: 'warden', skill: 'ember' }).wear('sword');
    await editArmed(play.must(BATTLE), {
      skills: without(skills, 'ember'),
      heroes: { warden: { ...heroes.warden, learns: [] } },
    });
    expect([knownSkills(play.game, play.leader), skillPoints(play.game, play.leader)]).toEqual([
      ['strike', 'shield-bash'],
      1,
    ]);
    expect(play.win().battle.outcome).toBe('victory');
  });

  test('the shop that the party is in, it leaves the counter', async () => {
    const play = (await playArmed()).must({ type: 'interact' });
    const { messages } = await editArmed(play, { shops: {}, ink: '=== maud ===\n-> END' });
    expect([messages, play.doing]).toEqual([[{ type: 'left-counter' }], 'exploring']);
  });

  test('the encounter and the foe of a battle, it can still be won', async () => {
    const play = (await playArmed()).must(BATTLE);
    await editArmed(play, { encounters: {}, foes: {} });
    play.win();
    expect(play.must({ type: 'claim-victory' }).doing).toBe('exploring');
  });

  test.each([
    [['ranger', 'warden'], 'ranger'],
    [['warden', 'ranger'], 'warden'],
    [['warden'], 'warden'],
  ])('from the party %j its %s, even in mid-battle, the rest go on with all its things', async (party, gone) => {
    const play = await playArmed({ party });
    play.wear('sword');
    const [left] = ['warden', 'ranger'].filter((id) => id !== gone);
    await editArmed(play.must(BATTLE), { heroes: without(heroes, gone), party: [left] });
    play.win();
    play.must({ type: 'claim-victory' });
    expect([play.state.party.map(({ id }) => id), play.bag]).toEqual([[left], ['sword']]);
    expect(play.must(BATTLE).battle.units[0].id).toBe(left);
  });

  test('a hero while the party is between maps, it arrives without them', async () => {
    const play = await playArmed({ party: ['warden', 'ranger'] });
    await editArmed(play.must(BATTLE).must({ type: 'retreat' }), { heroes: without(heroes, 'ranger') });
    expect(play.arrived().state.party).toHaveLength(1);
  });
});

test('the party follows an edit of its list and its names, but not in the name that the player chose', async () => {
  const play = await playArmed({ party: ['warden', 'ranger'], leaderName: 'Ann' });
  const renamed = Object.fromEntries(Object.entries(heroes).map(([id, hero]) => [id, { ...hero, name: `New ${id}` }]));
  const names = () => play.state.party.map(({ hero }) => hero.name);
  await editArmed(play, { party: ['warden', 'ranger'], heroes: renamed });
  expect(names()).toEqual(['Ann', 'New ranger']);
  await editArmed(play, { party: ['warden'] });
  expect(names()).toEqual(['Ann']);
  await editArmed(play, { party: ['warden', 'ranger'], heroes: renamed });
  expect(names()).toEqual(['Ann', 'New ranger']);
});
