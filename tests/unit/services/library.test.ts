import { expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { filesForTitle } from '../../../src/cli/site/title-files.ts';
import { Library } from '../../../src/services/files/library.ts';

async function openLibrary() {
  const disk = new DiskSource('.');
  const manifest = { files: [...(await disk.list('maps')), ...(await disk.list('public'))], live: true };
  const [saved, fetched] = [new Map(), []];
  let report;
  const library = new Library({
    manifest: async () => manifest,
    read: async (path) => fetched.push(path) && (saved.get(path) ?? disk.read(path)),
    watch: (listener) => (report = listener) && (() => {}),
  });
  await library.open();
  library.adopt(await library.draft());
  const save = (path, text) => {
    saved.set(path, new TextEncoder().encode(text));
    report({ manifest, changed: [path] });
  };
  return { library, save, fetched };
}

test('only what was saved is fetched again', async () => {
  const { library, save, fetched } = await openLibrary();
  fetched.length = 0;
  save('public/data/game.json', JSON.stringify({ ...library.content.game, title: 'Saved' }));
  expect((await library.draft()).content.game.title).toBe('Saved');
  expect(fetched).toEqual(['public/data/game.json']);
});

test('a saved map keeps the content, and is itself read afresh', async () => {
  const { library, save } = await openLibrary();
  await library.edition.worlds.load('village');
  save('maps/village.tmx', '<map');
  const draft = await library.draft();
  expect(draft.content).toBe(library.content);
  await expect(draft.worlds.load('village')).rejects.toThrow('maps/village.tmx');
  expect((await library.edition.worlds.load('village')).id).toBe('village');
});

test('a broken definition leaves the last good edition in place', async () => {
  const { library, save } = await openLibrary();
  save('public/data/foes.json', '{ "wolf"');
  await expect(library.draft()).rejects.toThrow('public/data/foes.json');
  expect(library.content.foes).toHaveProperty('wolf');
});

test('a pack that is switched on or saved takes effect', async () => {
  const { library, save } = await openLibrary();
  save('public/data/game.json', JSON.stringify({ ...library.content.game, packs: ['wolf-winter'] }));
  library.adopt(await library.draft());
  expect(library.content.foes.wolf.name).toBe('Winter wolf');
  save('public/packs/wolf-winter/data/foes.json', '{ "wolf": { "name": "Thaw wolf" } }');
  expect((await library.draft()).content.foes.wolf.name).toBe('Thaw wolf');
});

test("a picture's URL changes when it is saved", async () => {
  const { library, save } = await openLibrary();
  const before = library.urlOf('public/art/icons/bow.png');
  save('public/art/icons/bow.png', '');
  expect(library.urlOf('public/art/icons/bow.png')).not.toBe(before);
});

async function openBuiltSite({ isAltered = false } = {}) {
  const disk = new DiskSource('.');
  const files = [...(await disk.list('maps')), ...(await disk.list('public'))];
  const own = new Map(await Promise.all(files.map(async (path) => [path, await disk.read(path)])));
  const [forTitle, fetched, lost] = [await filesForTitle(own), [], new Set()];
  const read = async (path) =>
    lost.has(path) ? Promise.reject(new Error('lost')) : fetched.push(path) && own.get(path);
  const library = new Library({ isAltered, manifest: async () => ({ files, forTitle }), read });
  await library.open();
  library.adopt(await library.draft());
  return { library, forTitle, fetched, lost };
}

test("a built site's title needs only the files that its manifest lists, and no dialogue or language", async () => {
  const { library, forTitle, fetched } = await openBuiltSite();
  await library.edition.worlds.load('title');
  expect(fetched).toEqual(forTitle);
  expect(fetched.filter((path) => /\.ink$|strings/.test(path))).toEqual([]);
  expect(Object.keys(library.content.languages)).toEqual(['es']);
  expect(() => library.content.story.open()).toThrow('not been read');
});

test('once the rest is read, even after a failure, a built game is the same as any other', async () => {
  const [{ library, lost }, whole] = [await openBuiltSite(), (await openLibrary()).library.content];
  const { wording } = library;
  lost.add('public/data/dialogue/maud.ink');
  await expect(library.readTheRest()).rejects.toThrow('maud.ink');
  lost.clear();
  await library.readTheRest();
  const comparable = ({ story, ...rest }) => ({
    ...rest,
    ...story,
    open: story.open().ToJson(),
    shapeOf: story.shapeOf('maud'),
  });
  expect(comparable(library.content)).toEqual(comparable(whole));
  expect(library.wording).not.toBe(wording);
});

test('a built site that has been altered is read and checked in full', async () => {
  const { library } = await openBuiltSite({ isAltered: true });
  expect(library.content.story.knots).toContain('maud');
});
