import { describe, expect, test } from 'vitest';
import { damageOf } from '../../../../src/rules/combat/damage.ts';
import { forecast } from '../../../../src/rules/combat/forecast.ts';
import { explainStat } from '../../../../src/rules/stats/explain-stat.ts';
import { attack, item, ITEMS, playArmed } from '../support/armoury.ts';
import { FOES } from '../support/cast.ts';

async function wearing(...modifiers) {
  const play = await playArmed({
    items: { ...ITEMS, ring: item('ring', { slot: 'trinket', modifiers }) },
    foes: { ...FOES, shade: { ...FOES.shade, tags: ['gloam'] } },
  });
  play.wear('ring');
  return play;
}

const use = (play, kind, target = play.leader) =>
  play.must({ type: 'use-item', item: play.give(kind).id, target: target.id });

describe('a stat', () => {
  test('takes its flat changes first, then all its percentages added together', async () => {
    const play = await wearing({ stat: 'attack', percent: 50 }, attack(2), { stat: 'attack', percent: 30 });
    expect(play.stats.attack).toBe((8 + 2) * 1.8);
  });

  test('stays in its range', async () => {
    const play = await wearing(
      { stat: 'health', flat: -99 },
      { stat: 'move', flat: 99 },
      { stat: 'speed', percent: -100 },
      attack(-20, { percent: -200 }),
    );
    expect(play.stats).toMatchObject({ health: 1, move: 20, speed: 1, attack: 0 });
  });

  test('says where each of its parts comes from', async () => {
    const play = await playArmed();
    const sword = play.wear('sword', 'rare');
    play.must({ type: 'socket', gem: play.give('ruby').id, item: sword.id });
    use(play, 'venom', sword).leader.hero.experience = 30;
    const { parts, ...whole } = explainStat(play.game, play.leader, 'attack');
    expect(whole).toEqual({ base: 8, growth: 1, value: 16 });
    expect(parts.map(({ source, modifier, counts }) => `${source} ${modifier.flat} ${counts}`).sort()).toEqual([
      'Keen 1 true',
      'of Embers 4 false',
      'ruby 1 true',
      'sword 2 true',
      'venom 3 true',
    ]);
  });

  test('owes nothing to a weapon in the bag', async () => {
    const play = await playArmed();
    play.give('sword');
    expect(play.stats.attack).toBe(8);
  });

  test('on an item is rolled when that is made, over the whole of its range', async () => {
    const play = await playArmed();
    const rolled = Array.from({ length: 60 }, () => play.give('axe').item.modifiers[0].flat);
    expect(new Set(rolled)).toEqual(new Set([1, 2, 3]));
  });
});

describe('an enchantment', () => {
  test('that is timed wears off, and says so once', async () => {
    const play = use(await playArmed(), 'tonic');
    expect([play.later(0.9).stats.attack, play.later(0.1).wait(5).stats.attack]).toEqual([12, 8]);
    expect(play.heard('wore-off')).toEqual([{ type: 'wore-off', name: 'tonic' }]);
  });

  test('that is lasting does not', async () => {
    expect(use(await playArmed(), 'elixir').later(1000).stats.health).toBe(24);
  });

  test('is renewed by a second dose, not doubled', async () => {
    const play = use(use(await playArmed(), 'tonic').later(0.5), 'tonic');
    expect([play.stats.attack, play.later(0.9).stats.attack]).toEqual([12, 12]);
  });

  test('wears off a gem that has since been set', async () => {
    const polish = item('polish', { use: { on: { tag: 'gem' }, hours: 1, modifiers: [attack(5)] } });
    const play = await playArmed({ items: { ...ITEMS, polish } });
    const ruby = play.give('ruby');
    use(play, 'polish', ruby).must({ type: 'socket', gem: ruby.id, item: play.wear('sword').id });
    expect([play.stats.attack, play.later(1).stats.attack]).toEqual([16, 11]);
  });

  test('counts only while its filter holds', async () => {
    const play = await wearing(attack(4, { when: { time: 'night', tag: 'knight' } }));
    expect([play.stats.attack, play.later(12).stats.attack]).toEqual([8, 12]);
  });
});

describe('in battle', () => {
  const begin = (play, encounter = 'gang') => play.must({ type: 'start-battle', encounter }).battle;

  test('a hero has the stats that their equipment gives', async () => {
    const [warden] = begin(await wearing({ stat: 'health', percent: 50 }, { stat: 'move', flat: 1 })).units;
    expect(warden).toMatchObject({ health: 30, stats: { health: 30, move: 4 } });
  });

  test('an enchantment tells only for its skills, and against its foes', async () => {
    const play = await wearing(attack(2, { skills: { is: 'shield-bash' } }), attack(10, { against: { tag: 'gloam' } }));
    const battle = begin(play);
    const [user, goblin, , , shade] = battle.units;
    const blows = (skill) =>
      [goblin, shade].map((target) => damageOf(battle, { user, target, skill, power: 100, isIndirect: true }).amount);
    expect([blows('strike'), blows('shield-bash')]).toEqual([
      [8, 18],
      [10, 20],
    ]);
  });

  test('the forecast shows the enchanted blow that then lands', async () => {
    const play = await wearing(attack(5, { against: { is: 'goblin' } }));
    const battle = begin(play, 'goblin');
    const [warden, goblin] = battle.units;
    Object.assign(goblin, { cell: { x: warden.cell.x, y: 1 - warden.cell.y }, facing: warden.cell.y ? 'down' : 'up' });
    const command = { type: 'use-skill', skill: 'strike', target: goblin.cell };
    const { messages } = forecast(battle, [command]);
    expect(messages).toContainEqual(expect.objectContaining({ type: 'damaged', amount: 13 }));
    expect(play.do(command).messages).toEqual(messages);
  });
});
