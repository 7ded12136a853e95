import { findAssets } from '../../../../src/rules/content/assets.ts';
import { findMaps } from '../../../../src/rules/content/find-maps.ts';
import { ProblemList } from '../../../../src/rules/content/problem-list.ts';
import { DATA_SCHEMAS } from '../../../../src/rules/content/schemas.ts';
import { compileStory } from '../../../../src/rules/dialogue/compile-story.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { FOES, HEROES, SKILLS } from './cast.ts';
import { drawnMap } from './drawn-map.ts';
import { Play } from './play.ts';

const OBJECTS = ['chest', 'waylamp', 'gate', 'lever', 'brazier'].map((name) => `public/art/objects/${name}.png`);

const TABLES = {
  heroes: HEROES,
  foes: FOES,
  skills: SKILLS,
  encounters: {
    goblin: { name: 'A goblin', foes: ['goblin'], gold: 7, flag: 'goblin-beaten', placing: false },
    gang: { name: 'A gang', foes: ['goblin', 'goblin', 'archer', 'shade'], placing: false },
  },
  people: { maud: { name: 'Maud', figure: 'maud', dialogue: 'maud' } },
  items: { charm: { name: 'Charm', description: '-', icon: 'icon', bonus: { attack: 2 } } },
};

/**
 * A small game about some maps, given by path. It has a person, Maud, whose knot is `maud`.
 * An option named for a data file is that file as an author would write it, but `game` only adds to its own.
 */
export async function gameOf(maps: Record<string, string>, { ink = '', party = ['warden'], ...written } = {}) {
  const files = new MemoryFiles({ ...maps, 'maps/sheet.png': '', 'visit/sheet.png': '' });
  const places = await findMaps(files, new ProblemList());
  const [firstMap] = places.maps.keys();
  const game = { id: 'test', title: 'Test', start: { map: firstMap }, party, ...written.game };
  const data = { ...TABLES, ...written, game };
  const content = {
    ...places,
    ...Object.fromEntries(Object.entries(DATA_SCHEMAS).map(([name, schema]) => [name, schema.parse(data[name] ?? {})])),
    assets: findAssets(OBJECTS),
    story: await compileStory(new Map(ink ? [['public/data/dialogue/test.ink', ink]] : [])),
    strings: {},
  };
  return { content, worlds: new Atlas(files, content) };
}

/** A new game that has arrived at its start. */
export async function playOf(maps: Record<string, string>, options = {}) {
  const { content, worlds } = await gameOf(maps, options);
  await worlds.loadAll();
  return new Play({ content, worlds, state: newGame(content, { seed: 1, ...options }) }).arrived();
}

const pathOf = ({ visited }) => (visited ? 'visit/field.tmj' : 'maps/field.tmj');

export const playOn = (drawing: string, options = {}) =>
  playOf({ [pathOf(options)]: drawnMap(drawing, options) }, options);

export async function worldOn(drawing: string, options = {}) {
  const { content, worlds } = await gameOf({ [pathOf(options)]: drawnMap(drawing, options) }, options);
  return worlds.load(content.game.start.map);
}

/** Swaps in an edited map and content, as saving a file does. */
export async function edit(play: Play, drawing: string, options = {}) {
  const { content, worlds } = await gameOf({ 'maps/field.tmj': drawnMap(drawing, options) }, options);
  play.game = { content, worlds: await worlds.loadAll(), state: play.state };
  return play.do({ type: 'refresh' });
}
