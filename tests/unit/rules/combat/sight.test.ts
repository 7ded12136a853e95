import { describe, expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

describe('sight', () => {
  test.each([
    ['a wall', `R # g`],
    ['a hill', `R ^ g`],
    ['a thin wall', `R .|g`],
    ['a slanting wall', `R #\n# g`],
  ])('is blocked by %s', (_, drawing) => expect(battleOn(drawing).use('bow', 'g')).toEqual(['refused: out-of-sight']));

  test.each([
    ['water', `R ~ g`],
    ['a fence', `R .:g`],
    ['other fighters', `R W o g`],
    ['a corner', `R #\n. g`],
  ])('passes %s', (_, drawing) => expect(battleOn(drawing).use('bow', 'g')[0]).toMatch(/^goblin takes/));

  test('passes a hill for one who stands as high', () => {
    expect(battleOn(`R ^ ^ g`, { R: { cell: at(1) } }).use('bow', 'g')).toEqual(['goblin takes 10, above']);
  });

  test('nobody strikes through a thin wall', () => {
    expect(battleOn(`W|g`).use('strike', 'g')).toEqual(['refused: out-of-sight']);
  });
});

test('a lobbed skill needs no sight', () => {
  expect(battleOn(`R # g`).cast({ lobbed: true }, 'g')).toEqual(['goblin takes 8']);
});

describe('cover', () => {
  test.each([`R . .:g`, `R . & g`])('softens a shot from its side: %s', (drawing) => {
    expect(battleOn(drawing).use('bow', 'g')).toEqual(['goblin takes 5, cover']);
  });

  test.each([
    ['behind the target', `R . g #`],
    ['of water', `R . ~ g`],
    ['a tile off', `R & . g`],
  ])('is none %s', (_, drawing) => expect(battleOn(drawing).use('bow', 'g')).toEqual(['goblin takes 8']));

  test('is no help against a blow from next door, a lob, or a shot from above', () => {
    expect(battleOn(`W:g`).use('strike', 'g')).toEqual(['goblin takes 8']);
    expect(battleOn(`R . & g`).cast({ lobbed: true }, 'g')).toEqual(['goblin takes 8']);
    expect(battleOn(`R ^ & g`, { R: { cell: at(1) } }).use('bow', 'g')).toEqual(['goblin takes 10, above']);
  });
});
