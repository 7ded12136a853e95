import { describe, expect, test } from 'vitest';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { stockOf } from '../../../../src/rules/items/trade.ts';
import { knownSkills, skillPoints } from '../../../../src/rules/stats/skills.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { drawn, pack, packMap, SMALL_GAME, switchedOn, thing } from '../check/small-game.ts';
import { bytesOf, load, start } from './support.ts';
import { playVillage, reload, remove } from './village.ts';

const kinds = (items = []) => items.map(({ kind }) => kind);
const atStall = (play) => play.use('maud').next().next(0);

/** The leader wears a sword that is set with a ruby and an opal. */
async function armed() {
  const play = await playVillage();
  const sword = play.wear('sword', 'fine');
  for (const gem of ['ruby', 'opal']) play.must({ type: 'socket', gem: play.give(gem).id, item: sword.id });
  return play;
}

describe('an item whose definition is removed', () => {
  test('goes aside by the name that it had, leaves its gems, and is reported once', async () => {
    const play = await reload(await armed(), remove.item('sword'));
    expect(play.report).toEqual(['No longer in the game, and kept aside in case it returns: the item sword.']);
    expect([play.leader.contents, play.bag]).toEqual([[], ['ruby', 'opal']]);
    expect((await reload(play, remove.item('sword'))).changes).toEqual([]);
  });

  test.each([[['sword']], [['ruby']], [['opal', 'ruby', 'sword']]])('%j comes back just as it was', async (gone) => {
    const before = await armed();
    const back = await reload(await reload(before, ...gone.map(remove.item)));
    expect(back.state).toEqual(before.state);
    expect(back.changes.sort()).toEqual(gone.map((kind) => `brought-back items ${kind}`));
  });

  test('comes back to the bag if its slot has been filled', async () => {
    const play = await reload(await armed(), remove.item('sword'));
    play.wear('club');
    const back = await reload(play);
    expect([kinds(back.leader.contents), back.bag]).toEqual([['club'], ['sword']]);
  });

  test('comes back to the bag if what it was set in has been sold', async () => {
    const play = await reload(await armed(), remove.item('ruby'));
    const item = play.leader.contents[0].id;
    atStall(play).must({ type: 'unequip', item }).must({ type: 'sell', item });
    expect((await reload(play)).bag).toEqual(['ruby']);
  });

  test('leaves a shop’s stock without a word, and goes back to it', async () => {
    const play = await reload(atStall(await playVillage()), remove.item('ruby'));
    expect([play.doing, play.changes, kinds(stockOf(play.state, 'stall'))]).toEqual(['trading', [], ['sword', 'mint']]);
    expect(kinds(stockOf((await reload(play)).state, 'stall'))).toEqual(['sword', 'ruby', 'mint']);
  });
});

test('an item keeps what it rolled, though its definition is edited and its affix removed', async () => {
  const before = await playVillage((it) => delete it.affixes.embers);
  before.wear('sword', 'fine');
  const play = await reload(before, (it) => {
    it.items.sword.modifiers = [];
    it.affixes = {};
  });
  expect([play.stats.attack, play.changes]).toEqual([11, ['kept-aside affixes Keen']]);
});

test('a skill that is removed gives its point back, and is known again when it returns', async () => {
  const before = await playVillage();
  before.leader.hero.experience = 10;
  const play = await reload(before.must({ type: 'learn', hero: 'warden', skill: 'ember' }), remove.ember);
  expect([skillPoints(play.game, play.leader), play.changes]).toEqual([1, ['kept-aside skills Skill']]);
  const back = await reload(play);
  expect([knownSkills(back.game, back.leader).at(-1), back.changes]).toEqual(['ember', ['brought-back skills Skill']]);
});

describe('a hero', () => {
  test('who is removed leaves their things, and comes back to them with all that they had learned', async () => {
    const before = await armed();
    before.leader.hero.learned.push('ember');
    const play = await reload(before, remove.hero('warden'));
    expect([play.leader.id, play.bag, play.changes]).toEqual(['ranger', ['sword'], ['kept-aside hero warden']]);
    play.leader.hero.experience = 30;
    const back = await reload(play);
    expect([back.leader.hero, kinds(back.leader.contents), back.bag, back.changes]).toEqual([
      { name: 'warden', experience: 30, learned: ['ember'] },
      ['sword'],
      [],
      ['brought-back hero warden'],
    ]);
  });

  test('who is added joins, and is equipped only the first time', async () => {
    const add = (it) => {
      it.party.push('lamplighter');
      it.heroes.lamplighter.equipment = ['club'];
    };
    const joined = await reload(await playVillage(), add);
    const again = await reload(await reload(joined), add);
    expect([joined.report, kinds(again.state.party[2].contents), again.bag]).toEqual([
      ['lamplighter has joined the party.'],
      ['club'],
      [],
    ]);
  });
});

test('when the shop that the party is in is removed, it leaves, and what it sold there is kept', async () => {
  const before = atStall(await playVillage());
  const play = await reload(before.must({ type: 'sell', item: before.give('dawn').id }), remove.stall);
  expect([play.doing, play.changes]).toEqual(['exploring', ['kept-aside shops Stall', 'counter-left']]);
  expect(kinds(stockOf((await reload(play)).state, 'stall'))).toContain('dawn');
});

describe('a quest', () => {
  const fetching = async () => (await playVillage()).flag('asked');
  const cutStage = (it) => it.quests.errand.stages.splice(1, 1);

  test('that is removed goes on from where it was when it returns', async () => {
    const play = await reload(await fetching(), (it) => (it.quests = {}));
    const back = await reload(play.wait(2));
    expect([play.changes, back.changes]).toEqual([['kept-aside quests Errand'], ['brought-back quests Errand']]);
    expect(back.state.quests.errand.stages).toEqual(['ask', 'fetch']);
  });

  test('whose stage is removed goes on without it, and pays nothing twice', async () => {
    const play = await reload(await fetching(), cutStage);
    expect(play.changes).toEqual(['kept-aside stage Errand']);
    expect([play.wait(1).state.quests.errand.stages, play.state.gold]).toEqual([['ask', 'return'], 100]);
    expect((await reload(play)).state.quests.errand.stages).toEqual(['ask', 'return']);
  });

  test('that has not moved on is at that stage again when it returns', async () => {
    const before = await fetching();
    before.state.flags = [];
    const back = await reload((await reload(before, cutStage)).wait(1));
    expect([back.state.quests, back.changes]).toEqual([before.state.quests, ['brought-back stage Errand']]);
  });
});

test('a pack can be switched off under a party on its map, and on again, with nothing lost', async () => {
  const files = {
    ...SMALL_GAME,
    'maps/meadow.tmj': drawn(['....', '.@..', '....']),
    ...pack('isle', {
      'data/items.json': { shell: { name: 'Shell', description: 'Pink.', icon: 'stick' } },
      'maps/isle.tmj': packMap(['.....', '.@.C.', '.....'], {
        C: thing('Chest', { item: 'shell' }, { name: 'chest' }),
      }),
    }),
  };
  const gameWith = async (...packs) => {
    const source = new MemoryFiles({ ...files, ...switchedOn(...packs) });
    const content = await loadContent(source);
    return { content, worlds: new Atlas(source, content) };
  };
  const before = (await start(await gameWith('isle'))).goTo('isle').use('chest');
  const off = await load(bytesOf(before), await gameWith());
  expect([off.state.map, off.bag, off.changes]).toEqual([
    'meadow',
    [],
    ['kept-aside map isle', 'kept-aside items Shell', 'displaced'],
  ]);
  const on = await load(bytesOf(off.wait(10)), await gameWith('isle'));
  expect([on.state.bag, on.goTo('isle').named('chest').on]).toEqual([before.state.bag, true]);
});
