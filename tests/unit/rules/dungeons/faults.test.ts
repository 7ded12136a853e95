import { expect, test } from 'vitest';
import { checkGame } from '../../../../src/rules/check/check-game.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { Floors } from '../../../../src/rules/dungeons/floors.ts';
import { hasDelve } from '../../../../src/rules/dungeons/plan.ts';
import type { FileSource } from '../../../../src/tiled/files.ts';
import { content, files } from './bundled-delve.ts';

const DELVE = 'public/data/delve.json';

/** The bundled game with one file edited, or with none of it. */
const withFile = (path: string, edit?: (text: string) => string): FileSource => ({
  list: (folder) => files.list(folder),
  locate: async (it) => (it === path && !edit ? undefined : files.locate(it)),
  read: async (it) => {
    const bytes = await files.read(it);
    return it === path && edit ? Buffer.from(edit(Buffer.from(bytes).toString())) : bytes;
  },
});

test('a game without delve.json has no Delve, and the maps in that folder are ordinary ones', async () => {
  const plain = await loadContent(withFile(DELVE));
  expect(hasDelve(plain)).toBe(false);
  expect(plain.maps.has('landing')).toBe(true);
  await expect(new Floors(files, plain).kit()).rejects.toThrow(`${DELVE}: This game has no Delve`);
});

test('every fault in delve.json is named with its place', async () => {
  const source = withFile(DELVE, (text) => {
    const delve = JSON.parse(text);
    Object.assign(delve.rooms, { stairs: ['stairhed'], rest: [] });
    delve.themes[0].foes = ['wolff'];
    delve.keys = [delve.keys[0], delve.keys[0]];
    delve.plans = [{ to: 4, wings: [['battle', 'battle', 'rest'], [], [], []] }];
    return JSON.stringify(delve);
  });
  const { message } = await loadContent(source).catch((error) => error);
  expect(message).toContain('rooms.stairs.0): There is no map "stairhed" in maps/delve');
  expect(message).toContain('Did you mean "stairhead"?');
  expect(message).toContain('Floors need a room of the kind "rest"');
  expect(message).toContain('themes.0.foes.0): There is no foe "wolff"');
  expect(message).toContain('4 wings need 3 of "keys"');
  expect(message).toContain('already opens another gate');
  expect(message).toContain('No plan is for floor 5');
});

test("a room's faults are laid to its own file", async () => {
  const path = 'maps/delve/reliquary.tmx';
  const source = withFile(path, (text) =>
    text
      .replace('name="north"', 'name="nort"')
      .replace(/name="south" type="Spot" x="\d+" y="\d+"/, 'name="south" type="Spot" x="32" y="32"')
      .replace('name="key" type="Chest"', 'type="Foe"')
      .replace('name="lit" type="bool" value="true"', 'name="sprite" value="brasier"')
      .replace(/(name="Wall tops".*\n.*\n)\d+/, '$10'),
  );
  const { problems } = await new Floors(source, content).kit().catch((error) => error);
  expect(new Set(problems.map(({ file }) => file))).toEqual(new Set([path]));
  expect(problems.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      'The room is open at its edge.',
      'There is no Spot named "north".',
      'The Spot "south" is not on the floor.',
      'A room of the kind "key" needs a Chest named "key".',
      'A room of the kind "key" may have no Foe.',
      expect.stringContaining('There is no object "brasier"'),
    ]),
  );
});

test("a Wang set or a theme's tileset that is not there is named", async () => {
  const { rock, themes, rooms } = content.delve;
  const delve = {
    ...content.delve,
    rooms: { entrance: rooms.entrance.slice(0, 1) },
    rock: { ...rock, face: 'Wall faces' },
    themes: [{ ...themes[0], tileset: 'maps/nowhere.tsx' }],
  };
  const { message } = await new Floors(files, { ...content, delve }).kit().catch((error) => error);
  expect(message).toContain('(rock.face): There is no Wang set "Wall faces" in maps/tilesets/cave.tsj. Did you mean');
  expect(message).toContain('(themes.0.tileset): There is no file maps/nowhere.tsx.');
});

test('a room is walked, and whatever is shut off in it is named', async () => {
  const wall = '<object id="99" type="Wall" x="32" y="0" width="100" height="200"/>';
  const source = withFile('maps/delve/hoard.tmx', (text) => text.replace('name="Things">', `name="Things">${wall}`));
  const { problems } = await checkGame(source);
  expect(new Set(problems.map(({ file }) => file))).toEqual(new Set(['maps/delve/hoard.tmx']));
  expect(problems.map(({ message }) => message)).toEqual(
    expect.arrayContaining([expect.stringContaining('The corridor from "west"'), 'This Chest cannot be reached.']),
  );
});
