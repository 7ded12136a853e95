import { describe, expect, test } from 'vitest';
import { FIGHTER } from '../check/small-game.ts';
import { endsIf, filling, item, named, prove, questUntil } from './support.ts';

const maps = { meadow: [['@..P']] };
const holdsKey = endsIf('holds("key")');
const endingOf = async (game) => (await prove({ maps, ...game })).ending;

describe('chance', () => {
  const loot = { maybe: { tags: ['rat'], entries: [{ item: 'key' }, { weight: 1000 }] } };

  test('is not counted on when there is one try', async () => {
    const K = named('Chest', 'box', { loot: 'maybe' });
    const { told } = await prove({ maps: { meadow: [['K.@.P'], { K }] }, loot, ink: holdsKey });
    expect(told[0][0]).toMatch(/^error: By bad luck the party can open the Chest "box" and by chance get no Brass key/);
  });

  test.each([
    [true, 'sure'],
    [false, 'losable'],
  ])('in the drops of a spawner whose "daily" is %s leaves the ending %s', async (daily, standing) => {
    const game = {
      maps: { meadow: [['N.@.P'], { N: named('Spawner', 'nest', { entity: 'rats', count: 3, daily }) }] },
      entities: { rats: { foe: { encounters: ['rats'] } } },
      foes: { rat: { ...FIGHTER, drops: { tag: 'rat' } } },
    };
    expect(await endingOf({ ...game, loot, ink: holdsKey })).toBe(standing);
  });

  test('is no risk when every draw will do', async () => {
    const game = {
      maps: { meadow: [['K.@.P'], { K: named('Chest', 'box', { loot: 'either' }) }] },
      items: { key: item('Key'), pick: item('Pick') },
      loot: { either: { entries: [{ item: 'key' }, { item: 'pick' }] } },
    };
    expect(await endingOf({ ...game, ink: endsIf('holds("key") or holds("pick")') })).toBe('sure');
    expect(await endingOf({ ...game, ink: endsIf('holds("key") and holds("pick")') })).toBe('never');
  });

  test('in ink counts as it does in loot', async () => {
    expect(await endingOf({ ink: endsIf('RANDOM(1, 6) == 6') })).toBe('sure');
    expect(await endingOf({ ink: endsIf('RANDOM(1, 6) == 7') })).toBe('never');
    expect(await endingOf({ ink: endsIf('greeting == 1 and RANDOM(1, 6) > 1') })).toBe('losable');
  });
});

describe('the clock', () => {
  const game = (weather: object) => ({ clock: { weather } });
  const ink = endsIf('time() == "night" and weather() == "fog"');

  test('can be waited on, for weather that the game has', async () => {
    expect(await endingOf({ ink, game: game({ clear: 9, fog: 1 }) })).toBe('sure');
    expect(await endingOf({ ink, game: game({ clear: 9, rain: 1 }) })).toBe('never');
    expect(await endingOf({ ink })).toBe('never');
  });

  test('can run out', async () => {
    const conditions = { early: { day: { atMost: 2 } } };
    const { told } = await prove({ maps, conditions, ink: endsIf('check("early")'), game: game({ clear: 1 }) });
    expect(told[0].at(-1)).toMatch(/^Wait for day 3/);
  });

  test('takes people indoors', async () => {
    const people = {
      miller: {
        name: 'Miller',
        figure: 'ann',
        dialogue: 'greeting',
        routine: [{ when: { time: 'night' }, away: true }],
      },
    };
    expect(await endingOf({ people, ink: endsIf('time() == "night"'), game: game({ clear: 1 }) })).toBe('never');
  });
});

describe('ink', () => {
  test.each([
    ['a variable', 'VAR asked = 0\n' + endsIf('asked == 3', '~ asked = MIN(asked + 1, 5)'), 'sure'],
    [
      'a variable that steps past its mark',
      'VAR asked = 0\n' + endsIf('asked == 3', '~ asked = MIN(asked + 2, 6)'),
      'never',
    ],
    ['a count of visits', endsIf('greeting > 4'), 'sure'],
    ['a sequence', '=== greeting ===\n{stopping:\n- One.\n- Two.\n- ~ end_game()\n}\n-> END', 'sure'],
    [
      'a fallback choice',
      '=== greeting ===\nWell?\n* [One.] -> greeting\n* [Two.] -> greeting\n* ->\n~ end_game()\n-> END',
      'sure',
    ],
    [
      'a fallback that a sticky choice hides',
      '=== greeting ===\nWell?\n* -> last\n+ [Bye.] -> END\n= last\n~ end_game()\n-> END',
      'never',
    ],
    [
      'a tunnel and a function',
      `${endsIf('flag("told")', '-> tale ->')}=== tale ===\n~ tell("told")\n->->\n=== function tell(it) ===\n~ set_flag(it)`,
      'sure',
    ],
    ['a thread', '=== greeting ===\n<- more\n+ [Bye.] -> END\n=== more ===\n+ [Done.]\n~ end_game()\n-> END', 'sure'],
  ])('is played with %s', async (_, ink, standing) => {
    expect(await prove({ maps, ink })).toMatchObject({ ending: standing, ...(standing === 'sure' && { told: [] }) });
  });

  test('sees a quest move on in the middle of a conversation', async () => {
    const ink =
      '=== greeting ===\n{stage("errand") == "done": -> END}\n~ set_flag("asked")\n{stage("errand") == "done":\n~ end_game()\n}\n-> END';
    expect(await endingOf({ ink, quests: { errand: questUntil({ flag: 'asked' }) } })).toBe('sure');
  });

  test('that names nothing as it runs is an error', async () => {
    const { told } = await prove({ maps, ink: 'VAR gift = "kye"\n=== greeting ===\n~ give_item(gift)\n-> END' });
    expect(told).toEqual([
      [expect.stringMatching(/^error: This conversation can fail: There is no item "kye"/), 'Talk to Miller'],
    ]);
  });

  test('can have someone step out of the way', async () => {
    const people = { miller: { name: 'Miller', figure: 'ann', dialogue: 'greeting' } };
    const cast = { A: named('Spot', 'aside'), E: named('Sign', 'end', { dialogue: 'end' }) };
    const game = (line: string) => ({
      people,
      maps: { meadow: [['@..P....E', 'A########'], cast] },
      ink: `=== greeting ===\n${line}\nHm.\n-> END\n=== end ===\n~ end_game()\n-> END`,
    });
    expect(await endingOf(game('~ walk("miller", "aside")'))).toBe('sure');
    expect(await endingOf(game('{flag("never"):\n~ walk("miller", "aside")\n}'))).toBe('never');
  });

  test('takes a pile one at a time', async () => {
    const game = (count: number) => ({
      maps: { meadow: [['K.@.P'], { K: named('Chest', 'box', { loot: 'pile' }) }] },
      loot: { pile: { always: [{ item: 'key', count }] } },
      ink: 'VAR paid = 0\n' + endsIf('paid == 5', '{take_item("key"):\n~ paid = MIN(paid + 1, 5)\n}'),
    });
    expect(await endingOf(game(5))).toBe('sure');
    expect(await endingOf(game(4))).toBe('never');
  });
});

describe('quests', () => {
  test('one that sticks is an error, at the stage where it does', async () => {
    const stages = [
      { goal: 'Find the key', until: { had: 'key' } },
      { goal: 'Beat two rats', until: { beaten: { foe: 'rat', count: 2 } } },
    ];
    const maps = { meadow: [['K.@.F'], { K: named('Chest', 'box', { item: 'key' }) }] };
    const { told, summary } = await prove({ maps, quests: { errand: { name: 'Errand', stages } } });
    expect(told).toEqual([
      [
        'error: The quest "errand" can never be done: it gets no further than "Beat two rats".',
        'Open the Chest "box" and get Brass key',
      ],
    ]);
    expect(summary).toBe('1 quest can never be reached. The game has no ending, so none was looked for.');
  });

  test('chapters, rewards, heroes who join, levels and fights lead on to each other', async () => {
    const proof = await prove({
      maps,
      game: {
        party: ['ann', 'bob'],
        levels: [10],
        chapters: [
          { id: 'one', name: 'One' },
          { id: 'two', name: 'Two', starts: { flag: 'won' } },
        ],
      },
      heroes: { ann: FIGHTER, bob: { ...FIGHTER, joins: { holds: 'key' } } },
      encounters: { rats: { name: 'Rats', foes: ['rat'], flag: 'won' } },
      quests: { errand: questUntil({ level: 2 }, { starts: { chapter: 'two' }, reward: { items: ['key'] } }) },
      conditions: { together: { hero: { is: 'bob' } } },
      ink: endsIf('check("together")', '~ fight("rats")'),
    });
    expect(proof).toMatchObject({ told: [], ending: 'sure', quests: { errand: 'sure' } });
  });

  test('a brew is made from what is gathered and what is bought', async () => {
    const game = (daily: boolean) => ({
      maps: { meadow: [['N.@.P'], { N: named('Spawner', 'bush', { entity: 'bush', daily }) }] },
      items: { herb: item('Herb', { value: 4 }), vial: item('Vial', { value: 4 }), brew: item('Brew') },
      entities: { bush: { object: 'chest', container: { loot: 'herb' } } },
      loot: { herb: { always: [{ item: 'herb' }] }, wares: { always: [{ item: 'vial' }] } },
      shops: { mill: { name: 'the mill', stock: 'wares' } },
      recipes: { brew: { craft: 'alchemy', makes: 'brew', ingredients: [{ item: 'herb' }, { item: 'vial' }] } },
      quests: { errand: questUntil({ had: 'brew' }) },
      ink: '=== greeting ===\n~ trade("mill")\nWares.\n-> END',
    });
    expect((await prove(game(true))).quests).toEqual({ errand: 'sure' });
    expect((await prove(game(false))).quests).toEqual({ errand: 'losable' });
  });
});

test.each([
  ['b', 'sure'],
  ['b, c', 'never'],
])('switches that also turn "%s" leave the ending %s', async (also, standing) => {
  const cast = {
    a: named('Switch', 'a', { flag: 'a', also }),
    c: named('Switch', 'c', { flag: 'c', also: 'a, b' }),
    G: filling('Gate', 'east', { opensWhen: 'set' }),
  };
  const conditions = { set: { all: [{ not: { flag: 'a' } }, { flag: 'c' }] } };
  expect(await endingOf({ maps: { meadow: [['a.@.G...P', '##c######'], cast] }, conditions, ink: endsIf() })).toBe(
    standing,
  );
});

describe('what is not proven', () => {
  test.each([
    ['places', 'places on the floor'],
    ['trials', 'trials of the rules'],
    ['steps', 'steps of search'],
  ])('at the bound on %s is a warning that says so', async (bound, words) => {
    const { told, summary } = await prove({ maps, ink: endsIf('greeting > 2') }, { [bound]: 3 });
    expect(told).toEqual([[`warning: The game is not proven: the search came to its bound of 3 ${words}.`]]);
    expect(summary).toBe(`Not proven: the search came to its bound of 3 ${words}.`);
  });

  test('includes a counter without end, but only if the story turns on it', async () => {
    const counting = (condition: string) => ({
      maps,
      ink: 'VAR asked = 0\n' + endsIf(condition, '~ asked++\nThat makes {asked}.'),
    });
    const { summary, problems } = await prove(counting('asked == 100'));
    expect(summary).toBe('Not proven: the ink variable "asked" takes more than 32 values.');
    expect(problems.map(({ severity }) => severity)).not.toContain('error');
    expect((await prove(counting('greeting > 1'))).told).toEqual([]);
  });

  test('includes a dead end that only a poor party meets', async () => {
    const { told, summary } = await prove({ maps, ink: endsIf('greeting == 1 and take_gold(5)') });
    expect(told[0][0]).toMatch(/^warning: Perhaps: /);
    expect(summary).toBe('Not proven: a dead end turns on whether the party can be that poor.');
  });

  test('is nothing, in a game with no goals', async () => {
    expect(await prove({ maps })).toMatchObject({
      told: [],
      summary: 'Nothing to prove: the game has no ending and no quests.',
    });
  });
});

test('forty things that can be done in any order cost little', async () => {
  const flags = Array.from({ length: 40 }, (_, index) => `lit-${index}`);
  const marks = flags.map((_, index) => String.fromCharCode(0x100 + index));
  const cast = Object.fromEntries(flags.map((flag, index) => [marks[index], named('Brazier', flag, { flag })]));
  const { ending, spent } = await prove({
    maps: { meadow: [['@' + '.'.repeat(38) + 'P', marks.join('')], cast] },
    conditions: { ablaze: { all: flags.map((flag) => ({ flag })) } },
    ink: endsIf('check("ablaze")'),
  });
  expect(ending).toBe('sure');
  expect(spent.steps).toBeLessThan(200_000);
});

describe('an item with many sources', () => {
  /** Four chests are never there, and the fifth is there once a lever is thrown. */
  const game = (lever: string) => {
    const locked = (when: string) => named('Chest', when, { item: 'gem', when });
    const cast = { N: locked('never'), Y: locked('thrown'), W: named('Switch', 'winch', { flag: lever }) };
    return {
      maps: { meadow: [['@...........', 'N#N#N#N#Y#W#'], cast] },
      items: { gem: item('Gem') },
      conditions: { never: { flag: 'a', not: { flag: 'a' } }, thrown: { flag: 'thrown' } },
      quests: { errand: questUntil({ had: 'gem' }) },
    };
  };

  test('is got from the one that works, however unlikely it looks', async () => {
    expect((await prove(game('thrown'))).quests).toEqual({ errand: 'sure' });
    expect((await prove(game('other'))).quests).toEqual({ errand: 'never' });
  });
});

test('the party walks over the edges of a world', async () => {
  const entry = (fileName: string, x: number) => ({ fileName, x, y: 0, width: 64, height: 16 });
  const game = (x: number) => ({
    maps: { meadow: [['@...']], cellar: [['.@.P']] },
    ink: endsIf(),
    files: {
      'maps/all.world': JSON.stringify({ type: 'world', maps: [entry('meadow.tmj', 0), entry('cellar.tmj', x)] }),
    },
  });
  expect(await endingOf(game(64))).toBe('sure');
  expect(await endingOf(game(640))).toBe('never');
});
