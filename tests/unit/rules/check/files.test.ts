import { expect, test } from 'vitest';
import { data, door, drawn, FIGHTER, picture, SETTINGS, SMALL_GAME, spawn, thing } from './small-game.ts';
import { problemsWith } from './support.ts';

const INK = 'public/data/dialogue/story.ink';
const inkWith = (line: string) => ({ [INK]: `=== greeting ===\n${line}\n-> END\n` });

test.each([
  ['figures/ann.png', picture(450, 128), 'error', 'It is 450×128, but .* 14 columns and 4 rows'],
  ['figures/ann.png', picture(448, 130), 'error', 'It is 448×130'],
  ['objects/chest.png', picture(128, 32), 'error', '5 frames'],
  ['effects/pop.png', picture(40, 16), 'error', 'row of squares'],
  ['portraits/ann.png', picture(64, 64), 'warning', '32×32'],
  ['icons/stick.png', '', 'error', 'cannot be read'],
])('art/%s holding %s', async (path, content, severity, text) => {
  expect(await problemsWith({ [`public/art/${path}`]: content })).toEqual([
    expect.stringMatching(`^${severity}: public/art/${path}: .*${text}`),
  ]);
});

test('a damaged sound or logo is an error', async () => {
  const problems = await problemsWith({
    ...data({ game: { ...SETTINGS, logo: 'logo.png' } }),
    'public/logo.png': 'text',
    'public/audio/music/good.ogg': 'OggS',
    'public/audio/sounds/bad.ogg': '<html>',
  });
  expect(problems).toEqual([expect.stringMatching(/^error: .*bad.ogg/), expect.stringMatching(/^error: .*logo.png/)]);
});

test.each([
  ...Object.keys(SMALL_GAME).filter((path) => path.startsWith('public/data/')),
  'maps/other.tmj',
  'maps/a.world',
])('a broken %s is blamed alone, and hides no problem elsewhere', async (path) => {
  const problems = await problemsWith({
    'maps/meadow.tmj': drawn(['@.....#.P', 'F.I.X.#..'], { I: thing('Chest', { item: 'spoon' }), X: thing('Lmap') }),
    'public/art/effects/pop.png': picture(40, 16),
    [path]: path === INK ? '=== greeting ===\n-> nowhere\n' : '{ "cut": ',
  });
  const others = problems.filter((line) => !line.startsWith(`error: ${path}`));
  expect(others.length).toBeLessThan(problems.length);
  expect(others).toEqual(['"Lamp"', 'Person cannot be', 'pop.png'].map((text) => expect.stringContaining(text)));
});

test('an encounter with a missing foe is blamed in its own file, and not on the map', async () => {
  const files = { ...data({ foes: { mouse: FIGHTER } }), 'maps/meadow.tmj': drawn(['@..F']) };
  expect(await problemsWith(files)).toEqual([expect.stringMatching(/encounters.json.*no foe "rat"/)]);
});

test('what lies beyond a broken map or door is not called unreachable', async () => {
  const meadow = (to) => ({ 'maps/meadow.tmj': drawn(['@.D#.y.C'], { D: door(to), y: spawn('yard') }) });
  expect(await problemsWith({ ...meadow('cellar'), 'maps/cellar.tmj': '{' })).toEqual([
    expect.stringContaining('cellar.tmj'),
  ]);
  expect(await problemsWith(meadow('cellar'))).toEqual([expect.stringContaining('no map "cellar"')]);
});

test('a world may hold only maps that are there', async () => {
  const maps = ['meadow', 'gone'].map((name, x) => ({
    fileName: `${name}.tmj`,
    x: x * 32,
    y: 0,
    width: 32,
    height: 16,
  }));
  expect(await problemsWith({ 'maps/a.world': JSON.stringify({ maps }) })).toEqual([
    expect.stringMatching(/^error: maps\/a.world: It holds maps\/gone.tmj/),
  ]);
});

test("the start's spawn is looked for on its map", async () => {
  expect(await problemsWith(data({ game: { ...SETTINGS, start: { map: 'meadow', spawn: 'stat' } } }))).toEqual([
    expect.stringMatching(/^error: public\/data\/game.json \(line 6, start.spawn\).*Did you mean "start"/),
  ]);
});

test('a flag that is awaited must be set by ink, a lamp or an encounter', async () => {
  const stages = ['asked', 'lit', 'won', 'wno'].map((flag) => ({ goal: 'Go', until: { not: { flag } } }));
  const problems = await problemsWith({
    ...inkWith('~ set_flag("asked")\n{flag("askde"): Again?} // flag("in a comment")'),
    ...data({
      quests: { go: { name: 'Go', stages } },
      encounters: { rats: { name: 'Rats', foes: ['rat'], flag: 'won' } },
    }),
    'maps/meadow.tmj': drawn(['@.L'], { L: thing('Lamp', { flag: 'lit' }) }),
  });
  expect(problems).toEqual([
    `warning: ${INK} (line 3): Nothing sets the flag "askde". Did you mean "asked"?`,
    expect.stringMatching(/^warning: .*quests.json .*stages.3.until.not.flag.*Did you mean "won"/),
  ]);
});

test('no flag is doubted when ink works out the names that it sets', async () => {
  expect(await problemsWith(inkWith('~ set_flag("met-" + leader())\n{flag("met-Ann"): Hello.}'))).toEqual([]);
});

test('a misspelled speaker is a warning, and narration with a colon is not', async () => {
  expect(await problemsWith(inkWith('Miller: Morning.\nNotice: closed.'))).toEqual([
    expect.stringMatching(/^warning: .*line 2.*Did you mean "miller"/),
  ]);
});
