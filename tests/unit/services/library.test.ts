import { expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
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
