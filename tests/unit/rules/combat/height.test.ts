import { describe, expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const on = (x: number) => ({ cell: at(x) });

describe('height', () => {
  test('adds to a blow from above, and takes from one from below', () => {
    expect(battleOn(`W ^ g`, { W: on(1) }).use('strike', 'g')).toEqual(['goblin takes 10, above']);
    expect(battleOn(`W ^ g`, { g: on(1) }).use('strike', 'g')).toEqual(['goblin takes 6, below']);
  });

  test('carries a long shot one tile further, downhill only', () => {
    expect(battleOn(`R ^ . . . . g`, { R: on(1) }).use('bow', 'g')).toEqual(['goblin takes 10, above']);
    expect(battleOn(`R . . . . g`).use('bow', 'g')).toEqual(['refused: out-of-range']);
    expect(battleOn(`R ^ . . . . . g`, { R: on(1) }).use('bow', 'g')).toEqual(['refused: out-of-range']);
  });

  test('does not lengthen a short reach', () => {
    expect(battleOn(`L ^ . . g`, { L: on(1) }).use('ember', 'g')).toEqual(['refused: out-of-range']);
  });
});

describe('a cliff', () => {
  test('can be walked neither up nor down', () => {
    expect(battleOn(`W / g`).move(1)).toEqual(['refused: unreachable']);
    expect(battleOn(`W / . g`, { W: on(1) }).move(2)).toEqual(['refused: unreachable']);
  });

  test('is climbed by way of a slope', () => {
    expect(battleOn(`W ^ / g`).move(2)).toEqual(['warden walks to 2,0']);
  });
});
