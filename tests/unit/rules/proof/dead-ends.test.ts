import { describe, expect, test } from 'vitest';
import { door, spawn } from '../check/small-game.ts';
import { endsIf, filling, item, named, prove, questUntil } from './support.ts';

const K = named('Chest', 'box', { item: 'key' });
const G = filling('Gate', 'east', { key: 'key' });
const S = named('Sign', 'stall', { dialogue: 'stall' });
const STALL = '=== stall ===\n~ trade("stall")\nWares.\n-> END\n';
const LOST = 'and then the ending can never be reached.';

describe('a key behind its own door', () => {
  test('is an error, with the way to the door', async () => {
    const { told, ending } = await prove({ maps: { meadow: [['@..G....P', '###.###K#'], { G, K }] }, ink: endsIf() });
    expect(ending).toBe('never');
    expect(told).toEqual([
      [
        'error: This Gate can never be opened, because its key, "key" (Brass key), lies behind it: the party would have to open the Chest "box" in maps/meadow.tmj.',
        'Try the Gate "east", which stays shut',
      ],
      [
        'error: The ending can never be reached: the party can never get to where it would talk to Miller, in maps/meadow.tmj.',
      ],
    ]);
  });

  test('is no fault once the key is on the near side', async () => {
    const { told, summary } = await prove({ maps: { meadow: [['K@.G...P'], { G, K }] }, ink: endsIf() });
    expect(told).toEqual([]);
    expect(summary).toBe('Proved: the ending can always be reached, if battles are won.');
  });

  test('is found on another map, and so is a lever behind its own gate', async () => {
    const { told } = await prove({
      maps: {
        meadow: [['@..G..D'], { G: filling('Gate', 'east', { opensWhen: 'thrown' }), D: door('cellar') }],
        cellar: [['W.@.P'], { W: named('Switch', 'winch', { flag: 'thrown' }) }],
      },
      conditions: { thrown: { flag: 'thrown' } },
      ink: endsIf(),
    });
    expect(told[0][0]).toContain(
      'what opens it lies behind it: the party would have to throw the Switch "winch" in maps/cellar.tmj',
    );
  });

  test('is a warning when nothing needs what is locked away', async () => {
    const K = named('Chest', 'box', { item: 'key', key: 'key' });
    const { told, ending } = await prove({ maps: { meadow: [['K.@.P'], { K }] }, ink: endsIf() });
    expect(ending).toBe('sure');
    expect(told[0][0]).toMatch(/^warning: This Chest can never be opened, because its key, .* lies inside it/);
  });
});

describe('a needed item', () => {
  const game = (key: object, rest = {}) => ({
    maps: { meadow: [['K.@.S..G...P'], { G, K, S }] },
    items: { key: item('Brass key', key), pie: item('Pie') },
    shops: { stall: { name: 'the stall', stock: 'wares' } },
    loot: { wares: {} },
    ink: endsIf() + STALL,
    ...rest,
  });

  test('that can be sold', async () => {
    const { told, problems } = await prove(game({ value: 10 }));
    expect(told).toEqual([
      [
        `error: The item "key" (Brass key) can be sold, ${LOST}`,
        'Open the Chest "box" and get Brass key',
        'Read the Sign "stall"',
        'Sell Brass key at the stall',
      ],
    ]);
    expect(problems[0].file).toBe('public/data/items.json');
    expect(problems[0].steps[0]).toMatchObject({ file: 'maps/meadow.tmj', place: expect.stringContaining('"box"') });
  });

  test.each([
    ['it is worth nothing', {}, {}],
    [
      'no shop buys it',
      { value: 10 },
      { shops: { stall: { name: 'the stall', stock: 'wares', buys: { is: 'pie' } } } },
    ],
    ['the shop keeps a unique', { value: 10, unique: true }, {}],
    [
      'the shop may have another on any day',
      { value: 10 },
      { loot: { wares: { entries: [{ item: 'key' }, { weight: 999 }] } } },
    ],
  ])('is safe when %s', async (_, key, rest) => {
    expect(await prove(game(key, rest))).toMatchObject({ told: [], ending: 'sure' });
  });

  test('that can be used up', async () => {
    expect((await prove(game({ use: {} }))).told).toEqual([
      [
        `error: The item "key" (Brass key) can be used up, ${LOST}`,
        'Open the Chest "box" and get Brass key',
        'Use up Brass key',
      ],
    ]);
  });

  test('that can go into a recipe', async () => {
    const recipes = { pie: { craft: 'forge', makes: 'pie', ingredients: [{ item: 'key' }] } };
    expect((await prove(game({}, { recipes }))).told[0].at(-1)).toBe('Craft Pie and lose Brass key');
  });

  test('that can be thrown in a battle, if there is one', async () => {
    expect((await prove(game({ skill: 'poke' }))).told).toEqual([]);
    const maps = { meadow: [['K.@.F..G...P'], { G, K, F: named('Foe', 'rats', { encounter: 'rats' }) }] };
    const { told } = await prove(game({ skill: 'poke' }, { maps }));
    expect(told[0].at(-1)).toBe('Beat the Foe "rats" and use up Brass key in the battle');
  });

  test('is only a warning when just a quest needs it', async () => {
    const { told, summary } = await prove(
      game(
        { value: 10 },
        {
          maps: { meadow: [['K.@.S..G...L', '##P#########'], { G, K, S, L: named('Lamp', 'far', { flag: 'lit' }) }] },
          quests: { errand: questUntil({ flag: 'lit' }) },
        },
      ),
    );
    expect(told.map(([first]) => first)).toEqual([
      'warning: The item "key" (Brass key) can be sold, and then the quest "errand" can never be done.',
    ]);
    expect(summary).toBe(
      'Proved: the ending can always be reached, if battles are won. 1 quest can be reached, but can also be lost.',
    );
  });
});

describe('a one-way door', () => {
  const D = named('Door', 'chute', { map: 'cellar' });
  const ink = endsIf('holds("key")');

  test('strands a party that has left something behind', async () => {
    const { told } = await prove({ maps: { meadow: [['K.@..D'], { K, D }], cellar: [['@..P']] }, ink });
    expect(told).toEqual([[`error: This door leads one way only, ${LOST}`, 'Take the Door "chute" to cellar']]);
  });

  test('strands nobody when there is a way back', async () => {
    const cellar = [['U..@..P'], { U: door('meadow') }];
    expect((await prove({ maps: { meadow: [['K.@..D'], { K, D }], cellar }, ink })).told).toEqual([]);
  });

  test('or when it is there only for a party that is ready', async () => {
    const D = named('Door', 'chute', { map: 'cellar', when: 'ready' });
    const maps = { meadow: [['K.@..D'], { K, D }], cellar: [['@..P']] };
    expect((await prove({ maps, ink, conditions: { ready: { holds: 'key' } } })).told).toEqual([]);
  });

  test('is undone by travel between lamps, but only if the first had to be lit', async () => {
    const cellar = [['L.@..P']];
    const L = named('Lamp', 'home', { flag: 'lit' });
    expect((await prove({ maps: { meadow: [['K.@..D', '##L###'], { K, D, L }], cellar }, ink })).ending).toBe(
      'losable',
    );
    const G = filling('Gate', 'east', { opensWhen: 'lit' });
    const maps = { meadow: [['K.@.G..D', '##L#####'], { K, D, L, G }], cellar };
    expect((await prove({ maps, ink, conditions: { lit: { flag: 'lit' } } })).told).toEqual([]);
  });

  test('may be a gate that a trigger shuts', async () => {
    const cast = {
      K,
      G: filling('Gate', 'east', { opensWhen: 'calm' }),
      T: filling('Trigger', 'slam', { dialogue: 'slam' }),
    };
    const { told } = await prove({
      maps: { meadow: [['K.@.G..T..P'], cast] },
      conditions: { calm: { not: { flag: 'slammed' } } },
      ink: `${ink}=== slam ===\n~ set_flag("slammed")\nBang.\n-> END`,
    });
    expect(told).toEqual([
      [`error: The party can walk into the Trigger "slam", ${LOST}`, 'Walk into the Trigger "slam"'],
    ]);
  });

  test('that the party arrives in does not send it straight back', async () => {
    const landing = { ...spawn('start'), x: 8, y: 8 };
    const cellar = [['U.@.P'], { U: door('meadow'), '@': landing }];
    expect((await prove({ maps: { meadow: [['K.@..D'], { K, D }], cellar }, ink })).told).toEqual([]);
  });
});

describe('a choice', () => {
  const maps = { meadow: [['@..P']] };
  const asking = (mark: string) =>
    endsIf(
      'flag("friends")',
      `{flag("feud"): -> END}
      ${mark} [Make friends.]
      ~ set_flag("friends")
      + [Not now.]
      + [Insult him.]
      ${mark === '*' ? '~ set_flag("feud")' : 'He shrugs.'}
      -`,
    );

  test('that strands the player is an error, at its line', async () => {
    const { told, problems } = await prove({ maps, ink: asking('*') });
    expect(told).toEqual([
      [`error: The player can choose "Insult him.", ${LOST}`, 'Talk to Miller and choose "Insult him."'],
    ]);
    expect(problems[0]).toMatchObject({ file: 'public/data/dialogue/story.ink', place: 'line 11' });
  });

  test('that can be thought better of is none', async () => {
    expect((await prove({ maps, ink: asking('+') })).told).toEqual([]);
  });

  test('that is offered only once can be wasted', async () => {
    const ink = `=== greeting ===
      Well?
      * [Show him the key.]
        {holds("key"):
          ~ end_game()
        }
      + [Nothing.]
      - -> END`;
    const { told } = await prove({ maps: { meadow: [['K.@..P'], { K }] }, ink });
    expect(told[0].slice(1)).toEqual(['Talk to Miller and choose "Show him the key."']);
  });

  test('that ends the game strands no quest', async () => {
    const quests = { errand: questUntil({ had: 'key' }) };
    const proof = await prove({ maps: { meadow: [['K.@..P'], { K }] }, ink: endsIf(), quests });
    expect(proof).toMatchObject({ told: [], quests: { errand: 'sure' } });
  });

  test('that leads into a conversation with no way out', async () => {
    const ink = '=== greeting ===\nWell?\n+ [Go.]\n~ end_game()\n-> END\n+ [Stay.]\n- (more) And?\n+ [More.] -> more';
    const { told } = await prove({ maps, ink });
    expect(told[0][0]).toBe('error: This conversation can fail: it goes round for ever, with no way out.');
    expect(told[0][1]).toContain('choose "Stay."');
  });
});

test('the steps leave out all that is not needed', async () => {
  const switches = Object.fromEntries(['a', 'b', 'c'].map((flag) => [flag, named('Switch', flag, { flag })]));
  const { told } = await prove({
    maps: {
      meadow: [
        ['@........G..D', 'a#b#c#L#K####'],
        {
          ...switches,
          K,
          G: filling('Gate', 'east', { opensWhen: 'set' }),
          D: named('Door', 'chute', { map: 'cellar' }),
        },
      ],
      cellar: [['@..P']],
    },
    conditions: { set: { all: [{ flag: 'a' }, { not: { flag: 'b' } }, { flag: 'c' }] } },
    ink: endsIf('holds("key")'),
  });
  expect(told[0].slice(1).sort()).toEqual([
    'Take the Door "chute" to cellar',
    'Throw the Switch "a"',
    'Throw the Switch "c"',
  ]);
});
