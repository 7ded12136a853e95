import { expect, test } from 'vitest';
import { data, drawn, FIGHTER, picture, SKILL, thing } from './small-game.ts';
import { problemsWith } from './support.ts';

const SPOON = { name: 'Spoon', description: 'Bent.', icon: 'stick' };
const MILLER = { name: 'Miller', figure: 'ann', dialogue: 'greeting' };
const SHEETS = { 'public/art/objects/lever.png': picture(80, 16), 'public/art/objects/gate.png': picture(240, 32) };

const ink = (line: string) => ({ 'public/data/dialogue/story.ink': `=== greeting ===\n${line}\n-> END\n` });
const condition = (filter) => data({ conditions: { it: filter } });
const entry = (fields) => data({ loot: { it: { entries: [fields] } } });
const quest = (stage = {}, fields = {}) =>
  data({ quests: { go: { name: 'Go', stages: [{ id: 'ask', goal: 'Go', until: {}, ...stage }], ...fields } } });
const meadow = (...drawing: Parameters<typeof drawn>) => ({ ...SHEETS, 'maps/meadow.tmj': drawn(...drawing) });
const well = meadow(['@.P.w'], { w: thing('Spot', {}, { name: 'well' }) });
const routine = (at: string) => data({ people: { miller: { ...MILLER, routine: [{ when: {}, at }] } } });

test.each([
  [condition({ wether: 'rain' }), '(line 3, it.wether): "wether" means nothing here. Did you mean "weather"?'],
  [
    condition({ any: [{ not: { holds: { tga: 'a' } } }] }),
    'it.any.0.not.holds.tga): "tga" means nothing here. Did you mean "tag"?',
  ],
  [condition({ level: { atleast: 2 } }), '"atleast" means nothing here. Did you mean "atLeast"?'],
  [condition({ level: '5' }), '"level" is wrong: expected a number, or fields in { }.'],
  [condition({ weather: 'rian' }), '"weather" cannot be "rian". Did you mean "rain"?'],
  [condition({ time: ['day', 'nihgt'] }), 'it.time.1): "time" cannot be "nihgt". Did you mean "night"?'],
  [condition({ hero: { stats: { atack: 3 } } }), '"atack" means nothing here. Did you mean "attack"?'],
  [
    condition({ holds: { wears: { level: { above: 'x' } } } }),
    'it.holds.wears.level.above): "above" is wrong: expected a number.',
  ],
  [condition({ all: [{ holds: 'spon' }] }), '(line 5, it.all.0.holds): There is no item "spon"'],
  [condition({ holds: { rarity: ['rare'] } }), 'it.holds.rarity.0): There is no rarity "rare"'],
  [condition({ beaten: { foe: 'rta' } }), 'Did you mean "rat"?'],
  [{ ...quest(), ...condition({ done: ['go', 'og'] }) }, 'it.done.1): There is no quest "og"'],
  [
    { ...quest(), ...condition({ not: { reached: { quest: 'go', stage: 'aks' } } }) },
    'has no stage "aks". Did you mean "ask"?',
  ],
  [{ ...quest(), ...ink('{stage("go") == "aks": Well?}') }, '(line 2): The quest "go" has no stage "aks"'],
  [quest({ next: 'ned' }), 'The quest has no stage "ned". Did you mean "end"?'],
  [quest({ id: 'end' }), 'The id "end" is taken.'],
  [entry({ weight: -1 }), '(line 5, it.entries.0.weight): "weight" is wrong: it is -1, and must be at least 0.'],
  [entry({ gold: [-2, 1] }), 'it.entries.0.gold.0): "gold" is wrong: it is -2'],
  [entry({ count: [3, 1] }), '"count" is wrong: the least comes first.'],
  [entry({ count: 1.5 }), '"count" is wrong: expected a whole number'],
  [entry({ table: 'it' }), '(line 5, it.entries.0.table): These tables hold one another, in a cycle: it > it.'],
  [{ 'public/data/loot.json': '{ "a": {},\n"a": {} }' }, 'loot.json (line 2): "a" is given twice.'],
  [
    data({
      quests: {
        go: {
          name: 'Go',
          stages: [
            { goal: 'There', until: {} },
            { goal: 'Back', until: {}, next: '1' },
          ],
        },
      },
    }),
    'in a cycle: 1 > 2 > 1.',
  ],
  [data({ skills: { poke: { ...SKILL, after: ['poke'] } } }), 'in a cycle: poke > poke.'],
  [
    data({ skills: { poke: { ...SKILL, effects: [{ kind: 'heel' }] } } }),
    '"kind" cannot be "heel". Did you mean "heal"?',
  ],
  [data({ skills: { poke: { ...SKILL, effects: [{}] } } }), '"kind" is missing.'],
  [data({ heroes: { ann: { ...FIGHTER, equipment: ['spoon'] } } }), '"spoon" has no slot'],
  [ink('~ trade("mill")'), '(line 2): There is no shop "mill"'],
  [
    { ...well, ...routine('wel') },
    'routine.0.at): There is no Spot named "wel" in maps/meadow.tmj. Did you mean "well"?',
  ],
  [
    { ...well, ...quest({ marker: { map: 'meadow', object: 'wel' } }) },
    'marker.object): There is no object named "wel"',
  ],
  [{ ...well, ...ink('~ walk("miller", "wel")') }, '(line 2): There is no Spot named "wel" on any map.'],
  [{ ...well, ...ink('~ walk("miler", "well")') }, 'Did you mean "miller"?'],
  [ink('~ face("leader", "north")'), '"north" is no way to face.'],
  [meadow(['@.X'], { X: thing('Spawner', { entity: 'herb' }) }), 'There is no entity "herb"'],
  [meadow(['@.X'], { X: thing('Gate', { opensWhen: 'dusk' }) }), 'There is no condition "dusk"'],
  [meadow(['@.X'], { X: thing('Switch') }), '"flag" is missing.'],
])('an error: %#', async (files, text) => {
  const problems = await problemsWith(files);
  expect(problems).toEqual([expect.stringContaining(text)]);
  expect(problems[0]).toMatch(/^error: /);
});

test.each([
  [entry({ when: { any: [{ flag: 'won' }] } }), 'it.entries.0.when.any.0.flag): Nothing sets the flag "won".'],
  [condition({ holds: { tag: 'axe' } }), 'it.holds.tag): Nothing in items.json has the tag "axe".'],
  [
    entry({ item: { is: ['spoon', 'spon'] } }),
    'item.is.1): Nothing in items.json has the id "spon". Did you mean "spoon"?',
  ],
  [
    data({ foes: { rat: { ...FIGHTER, tags: ['pest'], drops: { tag: 'pest' } } } }),
    'Nothing in loot.json has the tag "pest".',
  ],
  [quest({ until: { is: 'rat' } }), '"is" has no subject here'],
  [data({ entities: { herb: { container: {} } } }), 'entities.json (line 2, herb): "herb" has nothing to draw.'],
  [data({ loots: {} }), 'loots.json: The game does not read this file. Did you mean "loot.json"?'],
])('a warning: %#', async (files, text) => {
  const problems = await problemsWith(files);
  expect(problems).toEqual([expect.stringContaining(text)]);
  expect(problems[0]).toMatch(/^warning: /);
});

test('names that are all there draw no remark', async () => {
  const files = {
    ...meadow(['@.P.w.s'], { w: thing('Spot', {}, { name: 'well' }), s: thing('Switch', { flag: 'thrown' }) }),
    ...routine('well'),
    ...ink('~ walk("miller", "start")\n~ face("leader", "up")\n{stage("go") != "done": Well?}'),
    ...quest({ marker: { map: 'meadow', object: 'well' }, reward: { flag: 'asked' } }, { reward: { flag: 'paid' } }),
    ...condition({
      all: ['thrown', 'asked', 'paid'].map((flag) => ({ flag })),
      reached: { quest: 'go', stage: 'ask' },
    }),
    ...data({
      items: { spoon: { ...SPOON, tags: ['tin'], modifiers: [{ stat: 'attack', against: { is: 'rat' } }] } },
      foes: { rat: { ...FIGHTER, tags: ['pest'], drops: { is: 'scraps' } } },
      loot: { scraps: { when: { tag: 'pest' }, entries: [{ item: { tag: 'tin' } }] } },
    }),
  };
  expect(await problemsWith(files)).toEqual([]);
});

test('a wrong part of a filter or a file hides no other fault in it', async () => {
  const loot = { a: { always: [{ table: 'a' }] }, b: { when: { holds: { levle: 1, done: 'go' } } } };
  expect(await problemsWith(data({ loot }))).toEqual(
    ['"level"', 'no quest "go"', 'a > a'].map((text) => expect.stringContaining(text)),
  );
});

test('tables that multiply beyond reason are blamed where they first do', async () => {
  const holding = (table, rolls) => ({ rolls: [1, rolls], entries: [{ table }] });
  const nest = (rolls) => ({
    a: holding('b', 1),
    b: holding('c', rolls),
    c: { always: [{ item: 'spoon', count: 50 }] },
  });
  expect(await problemsWith(data({ loot: nest(20) }))).toEqual([]);
  expect(await problemsWith(data({ loot: nest(21) }))).toEqual([
    expect.stringMatching(/^error: .*, b\): This table could give 1050 things at once/),
  ]);
});

test.each([{ foe: { encounters: ['mice'] } }, { person: 'baker' }, { object: 'chest', container: { loot: 'no' } }])(
  'a spawner of the broken %j leaves the rest of its map to be checked',
  async (it) => {
    const files = { ...data({ entities: { it } }), ...meadow(['@X#..C'], { X: thing('Spawner', { entity: 'it' }) }) };
    expect(await problemsWith(files)).toEqual([
      expect.stringContaining('Chest cannot be reached'),
      expect.stringMatching(/entities.json .*There is no/),
    ]);
  },
);

test.each([thing('Gate', { key: 'spoon' }), thing('Gate', { opensWhen: 'it' }), thing('Chest', { when: 'it' })])(
  'what lies behind %j counts as reachable',
  async (X) => {
    const passage = meadow(['#@#', '#.#', '#X#', '#.#', '#.#', '#.#', '#C#'], { X });
    expect(await problemsWith({ ...condition({ time: 'night' }), ...passage })).toEqual([]);
  },
);

test('what lies behind a chest that never goes does not', async () => {
  expect(await problemsWith(meadow(['#@#', '#.#', '#C#', '#.#', '#.#', '#.#', '#C#']))).toEqual([
    expect.stringContaining('cannot be reached'),
  ]);
});
