import { describe, expect, test } from 'vitest';
import { assignBands } from '../../../../src/stage/map/assign-bands.ts';
import { grid, tileset } from '../../../e2e/pictures/tmx.ts';
import { artOf, element, filled, flat, layer, map, objects, property, single, sized, trees } from './support.ts';

const MARKERS = tileset(21, {}, sized(16, 16));
const CRATES = objects({}, [{ gid: 2, x: 40, y: 40 }]);

async function bandsOf(...content: string[]) {
  return [...assignBands(await artOf(map({}, flat(), trees(), MARKERS, content))).bands.values()];
}

describe('a map that declares depth', () => {
  const declared = (depth: string, name = '') => element('group', {}, property('depth', depth), single(1, { name }));

  test('is taken at its word, whatever its layers are named', async () => {
    const bands = await bandsOf(single(1, { name: 'Roof' }), declared('overhead', 'Floor'), declared('standing'));
    expect(bands).toEqual(['ground', 'overhead', 'standing']);
  });

  test('has objects that stand, and never shows its collision layer', async () => {
    expect(await bandsOf(declared('ground'), CRATES, single(1, { name: 'Collision' }))).toEqual(['ground', 'standing']);
  });
});

describe("a stranger's map", () => {
  test('has flat layers with plain names under the hero', async () => {
    expect(await bandsOf(filled(), single(2, { name: 'Tile Layer 2' }))).toEqual(['ground', 'ground']);
  });

  test.each(['Above Player', 'TreeTops_2', 'foreground', 'Roofs'])('has "%s" overhead', async (name) => {
    expect(await bandsOf(filled(), single(2, { name }))).toEqual(['ground', 'overhead']);
  });

  test.each(['Clover', 'Shopfront', 'Top ground'])('does not take "%s" for overhead', async (name) => {
    expect(await bandsOf(filled(), single(2, { name }))).toEqual(['ground', 'ground']);
  });

  test('never hides the hero under its only layer, or under one that covers the map', async () => {
    expect(await bandsOf(single(1, { name: 'Top' }))).toEqual(['ground']);
    expect(await bandsOf(filled(), filled({ name: 'Foreground' }))).toEqual(['ground', 'ground']);
  });

  test('has tall tiles and tile objects that stand, and what lies on them overhead', async () => {
    expect(await bandsOf(filled(), single(11), CRATES, single(2))).toEqual([
      'ground',
      'standing',
      'standing',
      'overhead',
    ]);
  });

  test('has nothing standing beneath a floor', async () => {
    expect(await bandsOf(filled(), CRATES, single(2, { name: 'Bridge' }))).toEqual(['ground', 'ground', 'ground']);
  });

  test('tells a floor from one roof tile when it is too large to count', async () => {
    const large = grid(300, 300);
    const layers = [
      large.layer({}, () => 1),
      large.layer({ name: 'Foreground' }, () => 1),
      large.layer({ name: 'Roof' }, (x, y) => x === 1 && y === 1 && 2),
    ];
    const { bands } = assignBands(await artOf(large.map({}, flat(), layers)));
    expect([...bands.values()]).toEqual(['ground', 'ground', 'overhead']);
  });

  test('leaves out hidden layers', async () => {
    expect(await bandsOf(filled(), filled({ visible: 0 }))).toHaveLength(1);
  });

  test('leaves out a collision layer of markers', async () => {
    expect(await bandsOf(filled(), single(21, { name: 'Collision' }))).toHaveLength(1);
    expect(await bandsOf(filled(), single(2, { name: 'collisions', opacity: 0.5 }))).toHaveLength(1);
  });

  test('shows a collision layer that holds its real walls', async () => {
    const manyTiles = layer({ name: 'Collision' }, (x, y) => y === 0 && 1 + (x % 8));
    expect(await bandsOf(filled(), single(2, { name: 'Collision' }))).toHaveLength(2);
    expect(await bandsOf(single(21), manyTiles)).toHaveLength(2);
    expect(await bandsOf(single(21, { name: 'Collision' }))).toHaveLength(1);
  });
});
