import { describe, expect, test } from 'vitest';
import { fileKind } from '../../../src/tiled/file-kind.ts';
import { ListedFiles } from '../../../src/tiled/listed-files.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { baseName, extensionOf, folderOf, resolvePath } from '../../../src/tiled/paths.ts';
import { tileset, tmj, tmx } from './support.ts';

describe('paths', () => {
  test.each([
    ['maps/a.tmx', './b//c.png', 'maps/b/c.png'],
    ['maps/a.tmx', '../../b.png', '../b.png'],
    ['/a/b.tmx', '../../../c.png', '/c.png'],
    ['/a.tmx', 'c.png', '/c.png'],
    ['C:/a/b.tmx', '..\\..\\c.png', 'C:/c.png'],
    ['maps/a.tmx', 'D:\\art\\c.png', 'D:/art/c.png'],
    ['//nas/art/a.tmx', 'c.png', '//nas/art/c.png'],
    ['a.tmx', 'file:///C:/my%20art/c.png', 'C:/my art/c.png'],
    ['a.tmx', 'file:///art/100%.png', '/art/100%.png'],
  ])('in %s, %s is %s', (from, relative, path) => {
    expect(resolvePath(from, relative)).toBe(path);
  });

  test.each([
    ['a.b/c.d.TMX', 'a.b', 'c.d.TMX', '.tmx'],
    ['a.b/c', 'a.b', 'c', ''],
    ['c.tx', '', 'c.tx', '.tx'],
    ['/c.tx', '/', 'c.tx', '.tx'],
    ['C:/c.tx', 'C:/', 'c.tx', '.tx'],
  ])('%s comes apart', (path, ...parts) => {
    expect([folderOf(path), baseName(path), extensionOf(path)]).toEqual(parts);
  });
});

describe('listed files', () => {
  const files = new MemoryFiles({ 'a/B.txt': '', 'a/b.txt': '', 'a/c/d.txt': '', 'ab/e.txt': '' });

  test('are located in any letter case, the exact spelling first', async () => {
    const found = await Promise.all(['a/B.txt', 'a/b.txt', 'A/C/D.TXT', 'x'].map((path) => files.locate(path)));
    expect(found).toEqual(['a/B.txt', 'a/b.txt', 'a/c/d.txt', undefined]);
  });

  test('are listed by folder', async () => {
    expect(await files.list('a')).toEqual(['a/B.txt', 'a/b.txt', 'a/c/d.txt']);
    expect(await files.listShallow('a')).toEqual(['a/B.txt', 'a/b.txt']);
    expect(await files.list('')).toHaveLength(4);
  });

  test('name a file that cannot be read', async () => {
    const failing = new ListedFiles(['a.tmx'], () => Promise.reject(new Error('offline')));
    await expect(failing.read('a.tmx')).rejects.toThrow('a.tmx: The file cannot be read (offline).');
  });
});

test.each([
  ['a.TMX', '', 'map'],
  ['a.tsj', '', 'tileset'],
  ['a.tx', '', 'template'],
  ['a.world', '', 'world'],
  ['a.tiled-project', '', 'project'],
  ['a.png', '', undefined],
  ['a.json', tmj(), 'map'],
  ['a.json', '{"tilewidth":8,"image":"a.png"}', 'tileset'],
  ['a.json', '{"object":{}}', 'template'],
  ['a.json', '{"maps":[{"fileName":"a.tmx"}]}', 'world'],
  ['a.json', '{"name":"game","maps":["a"]}', undefined],
  ['a.json', '{"layers":[{"type":"tilelayer"', 'map'],
  ['a.json', '{"name":', undefined],
  ['a.xml', tmx(), 'map'],
  ['a.xml', tileset(), 'tileset'],
  ['a.xml', '<feed/>', undefined],
])('the kind of %s holding %j is %s', async (path, content, kind) => {
  expect(await fileKind(new MemoryFiles({ [path]: content }), path)).toBe(kind);
});
