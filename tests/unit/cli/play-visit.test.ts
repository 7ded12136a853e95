import { expect, test } from 'vitest';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { deskWith, slashed } from './desk.ts';
import { IMAGE, map, meadow, tileset, world } from './sample-files.ts';

const visited = async (site) =>
  (await site.manifest()).files.filter((path) => path.startsWith('visit/')).map((path) => path.slice('visit/'.length));

async function expectWholeInPage(site) {
  const source = await site.source();
  const { files, warnings } = await loadMap(source, (await site.manifest()).open);
  expect(warnings).toEqual([]);
  for (const path of files) await source.read(path);
}

test("a visit is the bundled public/ and the map's own files, from their common ancestor", async () => {
  const desk = await deskWith({ ...meadow('pack/sets'), 'pack/levels/one.tmx': map('../sets/grass.tsx') });
  expect(await (await desk.play('pack/levels/one.tmx')).manifest()).toEqual({
    files: [
      'public/art/ui/app-icon.png',
      'public/data/game.json',
      'visit/levels/one.tmx',
      'visit/sets/grass.png',
      'visit/sets/grass.tsx',
    ],
    open: 'visit/levels/one.tmx',
    live: true,
  });
});

test('a file property does not get its file served', async () => {
  const inside = '<properties><property name="f" type="file" value="photo.png"/></properties>';
  const desk = await deskWith({ ...meadow('.'), 'meadow.tmx': map('grass.tsx', { inside }), 'photo.png': 'private' });
  expect(await visited(await desk.play('meadow.tmx'))).toEqual(['grass.png', 'grass.tsx', 'meadow.tmx']);
});

test.each(['diary.txt', 'keys.json', '.hidden.png'])('naming %s as an image does not get it served', async (name) => {
  const desk = await deskWith({ 'a.tmx': map(), 'grass.tsx': tileset(name), [name]: '{ "private": 1 }' });
  expect(await visited(await desk.play('a.tmx'))).toEqual(['a.tmx', 'grass.tsx']);
});

test.each([
  ['types.xml', '<objecttypes><objecttype name="Door"/></objecttypes>', true],
  ['types.json', '[ { "color": "#fff", "name": "Door", "properties": [] } ]', true],
  ['keys.json', '{ "private": 1 }', false],
])('the project comes along, and its %s only if that holds object types', async (name, text, served) => {
  const project = JSON.stringify({ folders: ['.'], objectTypesFile: name });
  const desk = await deskWith({ ...meadow('levels'), 'p.tiled-project': project, [name]: text });
  const files = await visited(await desk.play('levels/meadow.tmx'));
  expect([files.includes('p.tiled-project'), files.includes(name)]).toEqual([true, served]);
});

test('a world that holds the map comes with its other maps, and no other world does', async () => {
  const desk = await deskWith({
    ...meadow('levels'),
    'levels/east.tmx': map(),
    'levels/far.tmx': map(),
    'near.world': world('levels/meadow.tmx', 'levels/east.tmx'),
    'far.world': world('levels/far.tmx'),
  });
  const files = ['levels/east.tmx', 'levels/grass.png', 'levels/grass.tsx', 'levels/meadow.tmx', 'near.world'];
  expect(await visited(await desk.play('levels/meadow.tmx'))).toEqual(files);
  const site = await desk.play('near.world');
  expect([await visited(site), (await site.manifest()).open]).toEqual([files, 'visit/near.world']);
});

test('an absolute path in a map works', async () => {
  const desk = await deskWith(meadow('sets'));
  desk.write({ 'levels/a.tmx': map(desk.at('sets/grass.tsx')) });
  await expectWholeInPage(await desk.play('levels/a.tmx'));
});

test('a path that leaves the folder and comes back works', async () => {
  const desk = await deskWith({ ...meadow('levels'), 'levels/meadow.tmx': map('../levels/grass.tsx') });
  await expectWholeInPage(await desk.play('levels/meadow.tmx'));
});

test('a map inside a hidden folder can be visited', async () => {
  await expectWholeInPage(await (await deskWith(meadow('.cache/pack'))).play('.cache/pack/meadow.tmx'));
});

test('a map that lacks only an image is served', async () => {
  const desk = await deskWith({ 'a.tmx': map(), 'grass.tsx': tileset() });
  expect(await visited(await desk.play('a.tmx'))).toEqual(['a.tmx', 'grass.tsx']);
});

test.each([
  ['a.tmx', map('grass.tsx', { orientation: 'isometric' }), 'isometric'],
  ['a.tmx', map('sets/gone.tsx'), 'tileset sets/gone.tsx is missing'],
  ['a.tmx', map('Q:/sets/gone.tsx'), 'tileset Q:/sets/gone.tsx is missing'],
  ['a.png', IMAGE, ''],
  ['a.world', world(), 'holds no maps'],
])('an unreadable %s is refused with the cause', async (name, text, cause) => {
  const { status, stderr } = await (await deskWith({ [name]: text })).run('play', name, '--no-open');
  expect(status).toBe(1);
  expect(slashed(stderr)).toMatch(new RegExp(`^error: ${name}.*${cause}.*\n$`));
});
