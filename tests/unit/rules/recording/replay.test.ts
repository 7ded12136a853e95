import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { RecordingFault } from '../../../../src/rules/recording/recording-fault.ts';
import { HEROES, SKILLS } from '../support/cast.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { forAll } from '../support/for-all.ts';
import { faultOf, FIELD, INK, playBack, recordedPlay, shortRun, THINGS } from './support.ts';

const played = await shortRun();
const recording = played.recorder.run();
const battle = played.recorder.battle();

const field = (drawing = FIELD, options = {}) => ({
  maps: { 'maps/field.tmj': drawnMap(drawing, { things: THINGS, ...options }) },
});
const CHARM = { name: 'Charm', description: '-', icon: 'icon', bonus: { attack: 2 } };
const everySkill = (change: object) =>
  Object.fromEntries(Object.entries(SKILLS).map(([id, skill]) => [id, { ...skill, ...change }]));
const FLOWERS = FIELD.replace(/[^\s]/g, '_').replace('_', '*');

test('a recording of another game names both', async () => {
  expect(await faultOf(() => playBack(recording, { game: { id: 'other' } }))).toMatch(
    /another game: "test", not "other"/,
  );
});

test.each([
  ['a number', { items: { charm: { ...CHARM, value: 9 } } }, 'public/data/items.json'],
  ['a table that is gone', { items: {} }, 'public/data/items.json'],
  ['a new table', { conditions: { always: {} } }, 'public/data/conditions.json'],
  ['the order of a table', { heroes: Object.fromEntries(Object.entries(HEROES).reverse()) }, 'public/data/heroes.json'],
  ['the purse', { game: { gold: 1 } }, 'public/data/game.json'],
  ['the dialogue', { ink: INK.replace('3', '4') }, 'public/data/dialogue'],
  ['a wall', field(FIELD.replace('# .', '. #')), 'maps/field'],
  ['rough ground', field(FIELD.replace('.', ',')), 'maps/field'],
  ['a hole', field(FIELD.replace('.', '_')), 'maps/field'],
  ["a tile's shape", field(FIELD, { tiles: { '#': { shapes: [{ width: 4, height: 4 }] } } }), 'maps/field'],
  ["a chest's gold", field(FIELD, { things: { ...THINGS, c: { type: 'Chest', gold: 6 } } }), 'maps/field'],
  ['the dark', field(FIELD, { values: { ambient: '#101010' } }), 'maps/field'],
  ['two parts', { items: {}, maps: { 'maps/cave.tmj': drawnMap('@ . .') } }, 'public/data/items.json, maps/cave'],
])('a change to %s is other content, and is named', async (_, edit, parts) => {
  expect(await faultOf(() => playBack(recording, edit))).toBe(
    `The recording was made with other content. What differs: ${parts}.`,
  );
});

test('a map that the game lacks is other content', async () => {
  expect(await faultOf(() => playBack({ ...recording, maps: ['field', 'moon'] }))).toMatch(/differs: maps\/moon\./);
});

test.each([
  [
    'line endings and spaces',
    {
      maps: {
        'maps/field.tmj': JSON.stringify(JSON.parse(field().maps['maps/field.tmj']), null, 2).replaceAll('\n', '\r\n'),
      },
    },
  ],
  ['a comment in ink', { ink: `// Maud\n${INK}` }],
  ['the title and credits', { game: { title: 'Other', credits: [{ heading: 'By', text: 'Me' }] } }],
  [
    'names and icons',
    { skills: everySkill({ name: 'Other', description: 'Else', icon: 'new', look: { sound: 'pop' } }) },
  ],
  ['a figure', { people: { maud: { name: 'Old Maud', figure: 'crone', dialogue: 'maud' } } }],
  ["a map's title", field(FIELD, { values: { title: 'The Field' } })],
  ['one plain tile for another', field(FIELD.replace('.', '*'), { tiles: { '*': {} } })],
  ['a layer of flowers', field(FIELD, { tiles: { '*': {} }, layers: [{ drawing: FLOWERS, name: 'Flowers' }] })],
  ['a map that is not visited', { maps: { 'maps/attic.tmj': drawnMap('@ # .') } }],
])('%s may change, and recordings still end as recorded', async (_, edit) => {
  for (const each of [recording, battle]) await expect(playBack(each, edit)).resolves.toBeDefined();
});

test('of a map beyond an edge, only the ground counts', async () => {
  const sides = [
    { fileName: 'field.tmj', x: 0, y: 0, width: 144, height: 80 },
    { fileName: 'attic.tmj', x: 144, y: 0, width: 48, height: 16 },
  ];
  const joined = (attic: string) => ({
    maps: { 'maps/all.world': JSON.stringify({ type: 'world', maps: sides }), 'maps/attic.tmj': drawnMap(attic) },
  });
  const stood = (await recordedPlay(joined('@ . .'))).arrived().recorder.run();
  await playBack(stood, joined('. @ .'));
  expect(await faultOf(() => playBack(stood, joined('# @ .')))).toMatch(/differs: maps\/attic\./);
});

test('a refused command is named, with its step', async () => {
  const commands = [{ type: 'arrive' }, 5, { type: 'leave' }];
  expect(await faultOf(() => playBack({ ...recording, commands }))).toMatch(/at step 7 the rules refuse "leave"/);
});

test.each([
  ['a tick more', { commands: [...recording.commands, 1] }],
  ['another start', { start: { ...recording.start, gold: 100 } }],
  ['another end', { end: '0'.repeat(16) }],
])('with %s it ends in another state', async (_, change) => {
  expect(await faultOf(() => playBack({ ...recording, ...change }))).toMatch(/ends in another state/);
});

test.each([{ bag: null }, { map: 'moon' }, { party: [{}] }, { places: 7, flags: 7 }])(
  'a start with %j is damaged, though no command follows',
  async (change) => {
    const broken = { ...battle, start: { ...battle.start, ...change }, commands: [] };
    expect(await faultOf(() => playBack(broken))).toMatch(/damaged: the rules cannot start/);
  },
);

test('a state that fails only later is damaged, at that step', async () => {
  const start = { ...recording.start, activity: { kind: 'travelling', to: { map: 'moon' } } };
  expect(await faultOf(() => playBack({ ...recording, start }))).toMatch(/damaged.*at step 1\./);
});

const pathsIn = (value: unknown, path: string[] = []): string[][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, member]) => [[...path, key], ...pathsIn(member, [...path, key])])
    : [];

test.each([
  ['run', recording],
  ['battle', battle],
])("whatever is broken in a %s's start, nothing but a fault comes of it", (_, whole) => {
  const paths = pathsIn(whole.start).filter(({ length }) => length <= 4);
  const junk = fc.constantFrom(undefined, null, 'junk', -1, [], {});
  return forAll(60, fc.tuple(fc.constantFrom(...paths), junk), async ([path, value]) => {
    const start = copy(whole.start);
    path.slice(0, -1).reduce((part, key) => part[key], start)[path.at(-1)] = value;
    await playBack({ ...whole, start }).catch((error) => expect(error).toBeInstanceOf(RecordingFault));
  });
});
