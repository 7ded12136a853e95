import { describe, expect, test } from 'vitest';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { data, door, drawn, FIGHTER, pack, packMap, picture, switchedOn, thing } from '../check/small-game.ts';
import { gameWith, problemsWith } from '../check/support.ts';

const withPacks = (packs: Record<string, object>, base = {}) => ({
  ...base,
  ...switchedOn(...Object.keys(packs)),
  ...Object.assign({}, ...Object.entries(packs).map(([id, files]) => pack(id, files))),
});
const contentOf = (...game: Parameters<typeof withPacks>) => loadContent(gameWith(withPacks(...game)));
const problemsOf = (...game: Parameters<typeof withPacks>) => problemsWith(withPacks(...game));
const removing = (...removesMaps: string[]) => ({ 'pack.json': { name: 'Less', removesMaps } });
const greeting = (line: string) => ({ 'data/dialogue/more.ink': `=== greeting ===\n${line}\n-> END\n` });
const said = ({ story }, knot = 'greeting') => {
  const ink = Object.assign(story.open(), { allowExternalFunctionFallbacks: true });
  ink.ChoosePathString(knot);
  return ink.ContinueMaximally().trim();
};

describe('a pack', () => {
  test('adds, changes field by field and removes definitions', async () => {
    const { foes, items, game } = await contentOf({
      a: {
        'data/foes.json': { rat: { stats: { health: 20 } }, bat: FIGHTER },
        'data/items.json': { spoon: null },
        'data/game.json': { gold: 5 },
      },
    });
    expect(foes.rat.stats).toEqual({ ...FIGHTER.stats, health: 20 });
    expect([Object.keys(foes), items, game.gold, game.title]).toEqual([['rat', 'bat'], {}, 5, 'Meadow']);
  });

  test('replaces a list whole, and a removed field takes its default', async () => {
    const base = data({ foes: { rat: { ...FIGHTER, tags: ['small', 'grey'], gloam: true } } });
    const { foes } = await contentOf({ a: { 'data/foes.json': { rat: { tags: ['big'], gloam: null } } } }, base);
    expect(foes.rat).toMatchObject({ tags: ['big'], gloam: false });
  });

  test('does nothing, however broken, until it is switched on', async () => {
    expect(await problemsWith(pack('a', { 'data/foes.json': '{', 'maps/meadow.tmj': '{' }))).toEqual([]);
  });

  test('wins over those listed before it', async () => {
    const named = (name) => ({ 'data/foes.json': { rat: { name } } });
    expect((await contentOf({ b: named('B'), a: named('A') })).foes.rat.name).toBe('A');
  });

  test('rewords strings, and adds and replaces pictures', async () => {
    const icons = { 'art/icons/stick.png': picture(16, 16), 'art/icons/twig.png': picture(16, 16) };
    const { languages, assets } = await contentOf({ a: { ...icons, 'data/strings/en.json': { loading: 'Wait' } } });
    expect(languages).toEqual({ en: { loading: 'Wait' } });
    expect([...assets.icon.values()]).toEqual(Object.keys(icons).map((path) => `public/packs/a/${path}`));
  });

  test('replaces a knot or a variable, and keeps the rest of the file that had it', async () => {
    const story =
      'VAR cows = 1\n=== greeting ===\nVAR hens = 2\n/*\n=== old ===\n*/ Hi.\n=== tally ===\n{cows} {hens}\n-> END';
    const content = await contentOf(
      { a: { 'data/dialogue/more.ink': 'VAR cows = 7\n=== greeting ===\nEvening.\n-> tally\n' } },
      { 'public/data/dialogue/story.ink': story },
    );
    expect(said(content)).toBe('Evening.\n7 2');
  });

  test('cannot reach the prototype of a table', async () => {
    await contentOf({
      a: { 'data/foes.json': '{ "__proto__": { "leak": 1 }, "rat": { "__proto__": { "leak": 1 } } }' },
    });
    expect({}).not.toHaveProperty('leak');
  });
});

describe("a pack's maps", () => {
  const places = ['meadow', 'field'].map((id, x) => ({
    fileName: `${id}.tmj`,
    x: x * 32,
    y: 0,
    width: 32,
    height: 16,
  }));
  const joined = { 'maps/field.tmj': drawn(['@.']), 'maps/land.world': JSON.stringify({ maps: places }) };

  test('are added, and checked like any other', async () => {
    const maps = { 'maps/meadow.tmj': packMap(['@.D'], { D: door('den') }), 'maps/den.tmj': packMap(['@.#..C']) };
    expect(await problemsOf({ a: maps })).toEqual([
      expect.stringMatching(/^error: public\/packs\/a\/maps\/den.tmj .*Chest cannot be reached/),
    ]);
  });

  test('take the place of those they replace, in a world and behind a door that names the file', async () => {
    const base = { ...joined, 'maps/meadow.tmj': drawn(['@D'], { D: door('maps/field.tmj') }) };
    const files = gameWith(withPacks({ a: { 'maps/field.tmj': packMap(['@C']) } }, base));
    const worlds = await new Atlas(files, await loadContent(files)).loadAll();
    expect(worlds.get('field').map.path).toBe('public/packs/a/maps/field.tmj');
    expect(['meadow', 'field'].map((id) => worlds.get(id).neighbours[0].map)).toEqual(['field', 'meadow']);
    expect(worlds.get('meadow').layout.entities[0].door.map).toBe('field');
  });

  test('a removed map leaves the game and its world', async () => {
    const { maps, worlds } = await contentOf({ a: removing('field') }, joined);
    expect([[...maps.keys()], worlds[0].maps.length]).toEqual([['meadow'], 1]);
    expect(await problemsOf({ a: removing('field') }, joined)).toEqual([]);
  });

  test("a world replaces the game's of the same name", async () => {
    const { worlds } = await contentOf({ a: { 'maps/land.world': { type: 'world', maps: [] } } }, joined);
    expect(worlds.map(({ path }) => path)).toEqual(['public/packs/a/maps/land.world']);
  });
});

describe('a fault is laid to the layer that wrote it', () => {
  const foes = (patch) => ({ 'data/foes.json': patch });
  const bystander = foes({ rat: { role: 'Pest' } });

  test.each([
    [foes({ rat: { stats: { health: 0 } } }), 'data/foes.json (line 4, rat.stats.health)'],
    [foes({ rat: { skills: ['pike'] } }), 'data/foes.json (line 4, rat.skills.0): There is no skill "pike"'],
    [foes({ rat: { name: null } }), 'data/foes.json (line 3, rat.name): "name" is missing'],
    [foes({ heron: { ...FIGHTER, name: undefined } }), 'data/foes.json (line 2, heron.name): "name" is missing'],
    [foes('{\n"rat": {},\n"rat": {} }'), 'data/foes.json (line 3): "rat" is given twice'],
    [foes('{\n"rat": }'), 'data/foes.json (line 2): This is not valid JSON'],
    [foes([]), 'data/foes.json (line 1): The file is wrong'],
    [foes({ rta: null }), 'data/foes.json (line 2, rta): There is no "rta" to remove. Did you mean "rat"?'],
    [{ 'data/foe.json': {} }, 'data/foe.json: The game does not read this file. Did you mean "foes.json"?'],
    [{ 'audio/music/a.ogg': 'OggS' }, 'audio/music/a.ogg: The game does not read this file'],
    [{ 'data/game.json': { packs: [] } }, 'data/game.json (line 2, packs): A pack cannot choose the packs'],
    [{ 'pack.json': { name: 'A', removeMaps: [] } }, 'pack.json (line 3, removeMaps): "removeMaps" means nothing'],
    [removing('medow'), 'pack.json (line 4, removesMaps.0): There is no map "medow" to remove'],
    [greeting('-> nowhere'), 'data/dialogue/more.ink (line 2)'],
    [{ 'art/figures/ann.png': picture(450, 128) }, 'art/figures/ann.png: It is 450×128'],
  ])('%j', async (files, text) => {
    expect(await problemsOf({ a: files, b: bystander })).toEqual([expect.stringContaining(`public/packs/a/${text}`)]);
  });

  test('a change to a misspelled id is known for one, and a whole new definition is not', async () => {
    expect(await problemsOf({ a: foes({ rta: { role: 'Pest' } }) })).toContainEqual(
      expect.stringContaining('There is no "rta" to change, so this is a new definition. Did you mean "rat"?'),
    );
    expect(await problemsOf({ a: foes({ bat: FIGHTER }) })).toEqual([]);
  });

  test('and not to a pack that changes something beside it', async () => {
    const base = data({ foes: { rat: { ...FIGHTER, name: undefined, figure: 'anne' } } });
    expect(await problemsOf({ a: bystander }, base)).toEqual(
      ['name', 'figure'].map((field) => expect.stringMatching(`^error: public/data/foes.json .*rat.${field}`)),
    );
  });

  test('what refers to something removed names the pack that removes it', async () => {
    const base = {
      'maps/meadow.tmj': drawn(['@.ID'], { I: thing('Chest', { item: 'spoon' }), D: door('field') }),
      'maps/field.tmj': drawn(['@.']),
    };
    expect(await problemsOf({ a: { ...removing('field'), 'data/items.json': { spoon: null } } }, base)).toEqual([
      expect.stringContaining('The item "spoon" is removed by public/packs/a/data/items.json.'),
      expect.stringContaining('The map "field" is removed by public/packs/a/pack.json.'),
    ]);
  });

  test.each([
    [['winter'], 'game.json (line 11, packs.0): There is no pack "winter" in public/packs. Did you mean "wintry"?'],
    [['wintry', 'wintry'], 'game.json (line 12, packs.1): The pack "wintry" is listed twice.'],
    [['../data'], 'game.json (line 11, packs.0): "packs" is wrong'],
    [['bare'], 'public/packs/bare/pack.json: The file is missing.'],
  ])('packs: %j', async (ids, text) => {
    const files = { ...switchedOn(...ids), ...pack('wintry', {}), 'public/packs/bare/data/foes.json': '{}' };
    expect(await problemsWith(files)).toEqual([expect.stringContaining(text)]);
  });
});

describe('two packs collide', () => {
  const spoon = (patch) => ({ 'data/items.json': { spoon: patch } });
  const field = { 'maps/field.tmj': packMap(['@.']) };
  const icon = { 'art/icons/stick.png': picture(16, 16) };
  const wording = (loading) => ({ 'data/strings/en.json': { loading } });
  const world = { 'maps/land.world': { type: 'world', maps: [] } };

  test.each([
    [
      spoon({ value: 1 }),
      spoon({ value: 2 }),
      'sets "spoon.value", which "a" sets too (public/packs/a/data/items.json, line 3)',
    ],
    [spoon({ value: 1 }), spoon(null), 'removes "spoon", which "a" changes'],
    [spoon(null), spoon({ value: 1 }), 'changes "spoon", which "a" removes'],
    [wording('A'), wording('B'), 'sets "loading", which "a" sets too'],
    [field, field, 'has the map "field", which "a" has too'],
    [field, removing('field'), 'removes the map "field", which "a" has'],
    [removing('field'), field, 'has the map "field", which "a" removes'],
    [world, world, 'has the world "land"'],
    [greeting('A.'), greeting('B.'), 'has the knot "greeting", which "a" has too'],
    [icon, icon, 'has the icon "stick", which "a" has too'],
  ])('%#: %j', async (a, b, text) => {
    const problems = await problemsOf({ a, b }, { 'maps/field.tmj': drawn(['@.']) });
    const collisions = problems.filter((line) => line.includes('collide'));
    expect(collisions).toEqual([expect.stringContaining(`The packs "a" and "b" collide: "b" ${text}`)]);
    expect(collisions[0]).toMatch(/^warning: public\/packs\/b\//);
  });

  test.each([
    [spoon({ value: 1 }), spoon({ name: 'Ladle' })],
    [spoon({ value: 1 }), spoon({ value: 1 })],
    [spoon(null), spoon(null)],
    [{ ...greeting('A.'), ...icon }, wording('B')],
  ])('but not over different things, nor when they agree: %#', async (a, b) => {
    expect(await problemsOf({ a, b })).toEqual([]);
  });
});
