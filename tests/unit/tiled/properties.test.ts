import { describe, expect, test } from 'vitest';
import { element, firstObject, load, SHEET, things, tileset, tmj, tmx, warnings } from './support.ts';

const all = (...properties: string[]) => `<properties>${properties.join('')}</properties>`;
const property = (name: string, value: string, type = 'string') => element('property', { name, type, value });
const setBy = (who: string, ...names: string[]) => all(...names.map((name) => property(name, who)));
const project = (classes: Record<string, object[]>, rest = {}) =>
  JSON.stringify({
    ...rest,
    propertyTypes: Object.entries(classes).map(([name, members]) => ({ name, type: 'class', members })),
  });
const says = (value: string) => project({ Town: [{ name: 'from', type: 'string', value }] });
const TOWN = tmx('', { class: 'Town' });

test.each([
  ['string', '007', '007'],
  ['string', '', ''],
  ['int', '-3', -3],
  ['float', '1e-2', 0.01],
  ['bool', 'true', true],
  ['bool', 'false', false],
  ['color', '#80112233', '#80112233'],
  ['color', '#112233', '#ff112233'],
  ['color', '', ''],
  ['file', '..\\audio\\a.ogg', 'audio/a.ogg'],
  ['file', '', ''],
  ['object', '12', 12],
  ['int', 'many', 'many'],
])('a property of type %s and value "%s" is %j', async (type, value, expected) => {
  for (const map of [tmx(all(property('p', value, type))), tmj({ properties: [{ name: 'p', type, value }] })]) {
    expect((await load({ 'maps/m': map })).properties).toEqual({ p: expected });
  }
});

test('a multi-line string is element text', async () => {
  expect((await load(tmx(all('<property name="p">a\r\n b</property>')))).properties).toEqual({ p: 'a\n b' });
});

test('before 1.2, JSON properties are a dictionary', async () => {
  const map = tmj({ properties: { a: '2', b: true, c: '2' }, propertytypes: { a: 'int' } });
  expect((await load(map)).properties).toEqual({ a: 2, b: true, c: '2' });
});

test('lists hold values of any type, in both formats', async () => {
  const record = `<item type="class">${all(property('n', '1', 'int'))}</item>`;
  const items = `<item value="a"/><item type="list"><item type="bool" value="true"/></item><item type="list"/>${record}`;
  const value = [
    { type: 'string', value: 'a' },
    { type: 'list', value: [{ type: 'bool', value: true }] },
    { type: 'list', value: [] },
    { type: 'class', value: { n: 1 } },
  ];
  const xml = tmx(all(element('property', { name: 'p', type: 'list' }, items)));
  for (const map of [xml, tmj({ properties: [{ name: 'p', type: 'list', value }] })]) {
    expect((await load(map)).properties).toEqual({ p: ['a', [true], [], { n: 1 }] });
  }
});

test('a property named __proto__ is only a property', async () => {
  const { properties } = await load(tmj({ properties: [{ name: '__proto__', type: 'class', value: { a: 1 } }] }));
  expect([Object.keys(properties), properties.a]).toEqual([['__proto__'], undefined]);
});

test('properties go weakest first: class default, tile, template, object', async () => {
  const defaults = ['a', 'b', 'c', 'd'].map((name) => ({ name, type: 'string', value: 'class' }));
  const object = await firstObject({
    'm.tmx': tmx(things(`<object template="t.tx">${setBy('object', 'd')}</object>`)),
    't.tx': `<template><tileset firstgid="1" source="t.tsx"/><object gid="1" type="Chest">${setBy('template', 'c', 'd')}</object></template>`,
    't.tsx': tileset(`${SHEET}<tile id="0" type="Rock">${setBy('tile', 'b', 'c', 'd')}</tile>`),
    'p.tiled-project': project({ Chest: defaults, Rock: [{ name: 'a', value: 'rock' }] }),
  });
  expect(object.properties).toEqual({ a: 'class', b: 'tile', c: 'template', d: 'object' });
});

describe('a project', () => {
  test('gives defaults to maps, layers, tilesets and tiles', async () => {
    const body = `${tileset(`${SHEET}<tile id="0" type="Town"/>`, { class: 'Town' })}<objectgroup class="Town"/>`;
    const map = await load({ 'm.tmx': tmx(body, { class: 'Town' }), 'p.tiled-project': says('project') });
    const owners = [map, map.layers[0], map.tilesets[0]?.tileset, map.tilesets[0]?.tileset.tiles.get(0)];
    expect(owners.map((owner) => owner?.properties.from)).toEqual(Array(4).fill('project'));
  });

  test('is the nearest one above the map', async () => {
    const files = { 'a/b/c/m.tmx': TOWN, 'far.tiled-project': says('far'), 'a/near.tiled-project': says('near') };
    expect((await load({ ...files, 'a/b/c/d/below.tiled-project': says('below') })).properties.from).toBe('near');
  });

  test('is the one whose folders hold the map, when two are as near', async () => {
    const holding = project({ Town: [{ name: 'from', value: 'b' }] }, { folders: ['maps'] });
    const map = await load({ 'maps/m.tmx': TOWN, 'a.tiled-project': says('a'), 'b.tiled-project': holding });
    expect(map.properties.from).toBe('b');
  });

  test('fills in the members that a class value leaves out, and gives JSON members their types', async () => {
    const classes = project({
      Glow: [
        { name: 'radius', type: 'int', value: 1 },
        { name: 'speed', type: 'int', value: 1 },
        { name: 'hum', type: 'file', value: 'hum.ogg' },
      ],
      Lamp: [
        { name: 'glow', type: 'class', propertyType: 'Glow', value: { radius: 2 } },
        { name: 'icon', type: 'file', value: '' },
      ],
    });
    const lamp = { name: 'p', type: 'class', propertytype: 'Lamp', value: { icon: 'i.png', glow: { speed: 3 } } };
    const map = await load({ 'maps/m.tmj': tmj({ properties: [lamp] }), 'p.tiled-project': classes });
    expect(map.properties.p).toEqual({ icon: 'maps/i.png', glow: { radius: 2, speed: 3, hum: 'hum.ogg' } });
  });

  test('may have a class that contains itself', async () => {
    const looping = project({ Town: [{ name: 'twin', type: 'class', propertyType: 'Town', value: {} }] });
    expect((await load({ 'm.tmx': TOWN, 'p.tiled-project': looping })).properties).toEqual({ twin: {} });
  });

  test.each([
    '<objecttypes><objecttype name="Foe"><property name="hp" type="int" default="5"/></objecttype></objecttypes>',
    '[{"name":"Foe","properties":[{"name":"hp","type":"int","value":5}]}]',
  ])('from before 1.9 has a file of object types (%#)', async (types) => {
    const files = { 'm.tmx': tmx(things('<object type="Foe"/>')), 'p.tiled-project': '{"objectTypesFile":"t"}' };
    expect((await firstObject({ ...files, t: types })).properties).toEqual({ hp: 5 });
  });

  test('that is broken is a warning, and the map still opens', async () => {
    expect(await warnings({ 'm.tmx': TOWN, 'p.tiled-project': '{"folders": [' })).toEqual([
      expect.stringMatching(/^p\.tiled-project.*truncated.*defaults are not applied/),
    ]);
  });
});
