import { describe, expect, test } from 'vitest';
import { nameOf, valueOf } from '../../../../src/rules/items/properties.ts';
import { dropsOf, rollLoot } from '../../../../src/rules/loot/roll-loot.ts';
import { playArmed } from '../support/armoury.ts';
import { FOES } from '../support/cast.ts';

const kindsIn = ({ items }) => items.map(({ kind }) => kind);
const rolled = async (table, others = {}) =>
  rollLoot((await playArmed({ loot: { table, ...others } })).game, ['table']);

describe('a table', () => {
  test('gives all that is "always", then draws as often as it rolls, through the tables that it holds', async () => {
    const table = { always: [{ gold: 5 }, { item: 'key' }], rolls: 2, entries: [{ table: 'herbs', count: 2 }] };
    const haul = await rolled(table, { herbs: { entries: [{ item: 'mint', gold: 1 }] } });
    expect([haul.gold, kindsIn(haul)]).toEqual([9, ['key', 'mint', 'mint', 'mint', 'mint']]);
    expect(new Set(haul.items.map(({ id }) => id)).size).toBe(5);
  });

  test('never draws what weighs nothing, or whose filter fails', async () => {
    const entries = [
      { item: 'key', weight: 0 },
      { item: 'ruby', weight: 99, when: { time: 'night' } },
    ];
    expect(kindsIn(await rolled({ rolls: 50, entries }))).toEqual([]);
    expect(kindsIn(await rolled({ rolls: 50, entries: [...entries, { item: 'mint' }] }))).toEqual(
      Array(50).fill('mint'),
    );
  });

  test('may pick its item by filter', async () => {
    const haul = await rolled({ rolls: 50, entries: [{ item: { tag: 'herb' } }] });
    expect(new Set(kindsIn(haul))).toEqual(new Set(['mint', 'nettle']));
  });

  test('gives a unique once, and then the rest share its chance', async () => {
    const entries = [{ item: 'dawn', weight: 1000, count: 2 }, { item: 'mint' }];
    const play = await playArmed({ loot: { table: { rolls: 3, entries } } });
    expect(kindsIn(rollLoot(play.game, ['table']))).toEqual(['dawn', 'mint', 'mint']);
    expect(kindsIn(rollLoot(play.saveAndLoad().game, ['table']))).toEqual(['mint', 'mint', 'mint']);
  });
});

describe('an item’s rarity', () => {
  test.each([
    ['sword', 'plain', ['sword 20']],
    ['sword', 'fine', ['Keen sword 26', 'sword of Embers 28']],
    ['sword', 'rare', ['Keen sword of Embers 34']],
    ['coat', 'rare', ['coat of Embers 18']],
    ['mint', 'rare', ['mint 3']],
    ['dawn', 'rare', ['Dawn 90']],
  ])('gives the affixes that suit it, and they its name and price: a %s that is %s', async (kind, rarity, names) => {
    const play = await playArmed();
    const items = Array.from({ length: 30 }, () => play.give(kind, rarity));
    expect(new Set(items.map((it) => `${nameOf(play.game, it)} ${valueOf(it)}`))).toEqual(new Set(names));
  });
});

describe('both ways, a foe’s query picks tables and each table’s filter tests the foe and the game', () => {
  const gives = (item, tag, when) => ({ tags: [tag], when, always: [{ item }] });
  const options = {
    foes: {
      ...FOES,
      goblin: { ...FOES.goblin, drops: { tag: 'wild' } },
      ogre: { ...FOES.ogre, tags: ['big'], drops: { tag: 'wild' } },
    },
    loot: {
      herbs: gives('mint', 'wild'),
      clubs: gives('club', 'wild', { tag: 'big' }),
      gems: gives('opal', 'wild', { time: 'night' }),
      keys: gives('key', 'town'),
    },
  };

  test.each([
    ['goblin', 0, ['mint']],
    ['ogre', 0, ['mint', 'club']],
    ['goblin', 12, ['mint', 'opal']],
    ['archer', 0, []],
    ['constructor', 0, []],
  ])('%s, %i hours after nine, drops %j', async (foe, hours, kinds) => {
    expect(kindsIn(dropsOf((await playArmed(options)).later(hours).game, foe))).toEqual(kinds);
  });

  test('the spoils are shown at the victory, and given when it is claimed', async () => {
    const play = (await playArmed(options)).must({ type: 'start-battle', encounter: 'goblin' });
    play.win();
    const { spoils } = play.state.activity;
    expect([kindsIn(spoils), play.bag]).toEqual([['mint'], []]);
    expect(play.must({ type: 'claim-victory' }).state).toMatchObject({ bag: spoils.items, beaten: { goblin: 1 } });
  });
});

describe('over 100,000 seeded rolls, each outcome comes within four standard deviations of its share', () => {
  const ROLLS = 100_000;

  async function expectShares(loot, outcomeOf, shares) {
    const { game } = await playArmed({ loot });
    const counts = {};
    for (let left = ROLLS; left > 0; left--) {
      const outcome = outcomeOf(rollLoot(game, ['table']).items[0]);
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
    expect(Object.keys(counts).sort()).toEqual(Object.keys(shares).sort());
    for (const [outcome, share] of Object.entries(shares)) {
      const deviation = Math.sqrt(ROLLS * share * (1 - share));
      expect(Math.abs(counts[outcome] - ROLLS * share) / deviation, outcome).toBeLessThan(4);
    }
  }

  test('by weight, through nested tables and filters', () => {
    const loot = {
      table: { entries: [{ weight: 49 }, { item: 'key' }, { table: 'finds', weight: 50 }] },
      finds: { entries: [{ item: { tag: 'herb' }, weight: 4 }, { table: 'gems' }] },
      gems: { entries: [{ item: 'ruby', weight: 3 }, { item: 'opal' }] },
    };
    const shares = { nothing: 0.49, key: 0.01, mint: 0.2, nettle: 0.2, ruby: 0.075, opal: 0.025 };
    return expectShares(loot, (item) => item?.kind ?? 'nothing', shares);
  });

  test('by rarity, and then by affix', () => {
    const outcomeOf = ({ item }) => [item.rarity, ...item.affixes.map(({ id }) => id).sort()].join(' ');
    const shares = { plain: 0.6, 'fine keen': 0.15, 'fine embers': 0.15, 'rare embers keen': 0.1 };
    return expectShares({ table: { entries: [{ item: 'sword' }] } }, outcomeOf, shares);
  });
});
