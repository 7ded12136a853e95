import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { withClassReference } from '../../../src/cli/editors/class-reference.ts';
import { membersOf, tiledProject } from '../../../src/cli/editors/tiled-project.ts';
import { readProperties } from '../../../src/rules/content/read-properties.ts';
import { MAP_PROPERTIES, OBJECT_CLASSES } from '../../../src/rules/content/tiled-classes.ts';
import { loadMap } from '../../../src/tiled/load-map.ts';
import { MemoryFiles } from '../../../src/tiled/memory-files.ts';
import { ROOT } from '../../e2e/support/command.ts';
import { things, tmx } from '../tiled/support.ts';
import { scratchFolder, writeFiles } from './desk.ts';

const textOf = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const PROJECT = textOf('maps/lanternfall.tiled-project');
const firstObject = async (files) => (await loadMap(files, 'a.tmx')).layers[0].objects[0];

test('the committed project is current (if not: npm run classes)', () => {
  expect(JSON.parse(PROJECT)).toEqual(JSON.parse(tiledProject('bin/lanternfall.js', JSON.parse(PROJECT))));
});

test('the reference of classes is current (if not: npm run classes)', () => {
  const words = (page: string) => page.replace(/[\s-]+/g, ' ');
  const page = textOf('docs/classes.md');
  expect(words(page)).toBe(words(withClassReference(page)));
  expect(page.match(/(?<=^### ).*/gm)).toEqual(Object.keys(OBJECT_CLASSES));
});

test("bringing a project up to date keeps the author's own types, commands and settings", () => {
  const mine = { id: 40, name: 'Mood', type: 'enum' };
  const present = { folders: ['a'], commands: [{ name: 'Mine' }], propertyTypes: [mine, { id: 2, name: 'Door' }] };
  const { folders, commands, propertyTypes } = JSON.parse(tiledProject('x.js', present));
  expect([folders, commands[0], propertyTypes[0]]).toEqual([['a'], { name: 'Mine' }, mine]);
  expect(propertyTypes[1]).toMatchObject({ id: 2, name: 'Door', type: 'class' });
  expect(new Set(propertyTypes.map(({ id }) => id)).size).toBe(propertyTypes.length);
});

test.each([...Object.entries(OBJECT_CLASSES), ['Map', MAP_PROPERTIES]])(
  "the project's defaults for a %s mean the same as none",
  async (name, schema) => {
    const map = tmx(things(`<object type="${name}"/>`));
    const { properties } = await firstObject(new MemoryFiles({ 'a.tmx': map, 'a.tiled-project': PROJECT }));
    expect(Object.keys(properties)).toEqual(membersOf(schema).map((member) => member.name));
    const needed = { map: 'a', person: 'a', encounter: 'a', text: 'a', flag: 'a', dialogue: 'a', entity: 'a' };
    const read = (given) => readProperties(schema, given);
    expect(read(properties)).toEqual(read({}));
    expect(read({ ...properties, ...needed })).toEqual({ ...read(needed), value: read(needed).value ?? 'sound' });
  },
);

test.each(Object.entries(OBJECT_CLASSES))('the template for a %s has its class and defaults', async (name, schema) => {
  const folder = scratchFolder();
  const template = join(ROOT, `maps/templates/${name.toLowerCase()}.tx`);
  writeFiles(folder, { 'a.tmx': tmx(things(`<object template="${template}"/>`)) });
  const { className, properties, shape } = await firstObject(new DiskSource(folder));
  expect(className).toBe(name);
  expect(properties).toMatchObject(Object.fromEntries(membersOf(schema).map((member) => [member.name, member.value])));
  // Any other class would be drawn twice.
  expect(shape.kind === 'tile').toBe(name === 'Sign');
});
