import { describe, expect, test } from 'vitest';
import { nameOf, valueOf } from '../../../../src/rules/items/properties.ts';
import { ARMOURY, playArmed } from '../support/armoury.ts';

const equip = ({ id }, hero = 'warden') => ({ type: 'equip', hero, item: id });
const socket = (gem, into) => ({ type: 'socket', gem: gem.id, item: into.id });
const use = (item, target) => ({ type: 'use-item', item: item.id, target: target.id });
const worn = ({ leader }) => leader.contents.map(({ kind }) => kind);

describe('equipment', () => {
  test('is worn from the start where a hero’s definition says so', async () => {
    const play = await playArmed({ heroes: { warden: { ...ARMOURY.heroes.warden, equipment: ['sword', 'coat'] } } });
    expect(play.stats).toMatchObject({ attack: 10, defence: 1 });
  });

  test('changes places with what was in its slot, and comes off into the bag', async () => {
    const play = await playArmed();
    const [coat] = ['coat', 'club', 'sword'].map((kind) => play.wear(kind));
    expect([worn(play), play.bag]).toEqual([['coat', 'sword'], ['club']]);
    play.must({ type: 'unequip', item: coat.id });
    expect([worn(play), play.bag]).toEqual([['sword'], ['club', 'coat']]);
  });

  test('waits for its requirement', async () => {
    const play = await playArmed();
    const dawn = play.give('dawn');
    expect(play.refusalOf(equip(dawn))).toBe('requirement-unmet');
    play.leader.hero.experience = 10;
    expect(worn(play.must(equip(dawn)))).toEqual(['dawn']);
  });

  test('must have a slot, be in the bag and go to one of the party, out of battle', async () => {
    const play = await playArmed();
    const [sword, club] = [play.wear('sword'), play.give('club')];
    const commands = [
      equip(play.give('mint')),
      equip(sword),
      equip(club, 'ranger'),
      { type: 'unequip', item: club.id },
    ];
    expect(commands.map((it) => play.refusalOf(it))).toEqual(['unsuitable', ...Array(3).fill('nothing-there')]);
    expect(play.must({ type: 'start-battle', encounter: 'goblin' }).refusalOf(equip(club))).toBe('not-now');
  });
});

describe('sockets', () => {
  async function set(kind, ...gems) {
    const play = await playArmed();
    const item = play.wear(kind);
    for (const gem of gems) play.must(socket(play.give(gem), item));
    return { play, item, name: () => nameOf(play.game, item) };
  }

  test('take gems, which count for the wearer and for the price', async () => {
    const { play, item } = await set('coat', 'ruby', 'opal');
    expect([play.stats.attack, play.stats.health, valueOf(item), play.bag]).toEqual([9, 25, 26, []]);
  });

  test('take nothing else, and no more than there is room for', async () => {
    const { play, item } = await set('sword', 'ruby', 'ruby');
    const opal = play.give('opal');
    const commands = [
      socket(opal, item),
      socket(opal, play.give('club')),
      socket(opal, opal),
      socket(play.give('mint'), item),
    ];
    expect(commands.map((it) => play.refusalOf(it))).toEqual(['no-socket', 'no-socket', 'unsuitable', 'unsuitable']);
  });

  test('that spell a pattern make a named item, until a gem comes out', async () => {
    const { play, item, name } = await set('sword', 'ruby', 'opal');
    expect([name(), play.stats.attack]).toEqual(['Sunrise', 8 + 2 + 1 + 5]);
    play.must({ type: 'unsocket', item: item.id });
    expect([name(), play.stats.attack, play.bag]).toEqual(['sword', 8 + 2 + 1, ['opal']]);
  });

  test.each([
    ['sword', 'opal', 'ruby'],
    ['coat', 'ruby', 'opal'],
  ])('spell nothing in a %s with %s and then %s', async (kind, ...gems) => {
    expect((await set(kind, ...gems)).name()).toBe(kind);
  });
});

describe('a poison', () => {
  test('goes on a suitable weapon, is used up, and wears off', async () => {
    const play = await playArmed();
    play.must(use(play.give('venom'), play.wear('sword')));
    expect([play.bag, play.stats.attack, play.later(2).stats.attack]).toEqual([[], 13, 10]);
  });

  test('goes on nothing else, and a tonic goes only in a hero', async () => {
    const play = await playArmed();
    const [venom, club] = [play.give('venom'), play.wear('club')];
    const commands = [
      ...[club, play.wear('coat'), play.leader, venom].map((target) => use(venom, target)),
      use(play.give('tonic'), club),
      use(play.give('mint'), play.leader),
    ];
    expect(commands.map((it) => play.refusalOf(it))).toEqual(Array(6).fill('unsuitable'));
  });

  test('takes the place of an oil, and leaves a lasting enchantment alone', async () => {
    const play = await playArmed();
    const sword = play.wear('sword');
    for (const kind of ['oil', 'rune', 'venom']) play.must(use(play.give(kind), sword));
    expect(sword.enchantments.map(({ name }) => name)).toEqual(['rune', 'venom']);
  });

  test('that ran out while its weapon lay in a shop is gone when that is bought back', async () => {
    const play = await playArmed({ game: { gold: 99 } });
    const sword = play.give('sword');
    play
      .must(use(play.give('venom'), sword))
      .must({ type: 'interact' })
      .must({ type: 'sell', item: sword.id });
    play.must({ type: 'leave' }).later(3).must({ type: 'interact' }).must({ type: 'buy', item: sword.id });
    expect(play.must(equip(sword)).stats.attack).toBe(10);
  });
});
