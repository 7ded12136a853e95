import { describe, expect, test } from 'vitest';
import { areaOf } from '../../../../src/rules/combat/shapes.ts';
import { battleOn } from '../support/battle-on.ts';
import { skillOf } from '../support/cast.ts';
import { at } from '../support/drawing.ts';

/** A field of five by five, with the cells that a shape covers when it is aimed at the middle from the left. */
function drawn(shape: string) {
  const battle = battleOn(`. . . . .\n. . . . .\nW . . . .\n. . . . .\n. . . . g`);
  const cells = areaOf(battle.state, battle.unit('W'), skillOf({ shape, range: [1, 4] }), at(2, 2));
  const mark = (x, y) => (cells.some((cell) => cell.x === x && cell.y === y) ? 'x' : '.');
  return [0, 1, 2, 3, 4].map((y) => [0, 1, 2, 3, 4].map((x) => mark(x, y)).join('')).join(' ');
}

test.each([
  ['single', '..... ..... ..x.. ..... .....'],
  ['cross', '..... ..x.. .xxx. ..x.. .....'],
  ['square', '..... .xxx. .xxx. .xxx. .....'],
  ['wall', '..... ..x.. ..x.. ..x.. .....'],
  ['line', '..... ..... .xxxx ..... .....'],
  ['cone', '....x ..xxx .xxxx ..xxx ....x'],
])('a %s covers the rows %s', (shape, rows) => expect(drawn(shape)).toBe(rows));

test('a straight skill is aimed only along a row or a column', () => {
  const battle = battleOn(`W . o\n. g .`);
  expect(battle.cast({ straight: true }, 'g')).toEqual(['refused: out-of-range']);
  expect(battle.cast({ straight: true }, 'o')).toEqual(['ogre takes 4']);
});

describe('shapes', () => {
  test('a line goes through every foe in range, and spares allies', () => {
    expect(battleOn(`R g W . o g`).use('pierce', 'g')).toEqual(['ogre takes 4', 'goblin takes 8']);
  });

  test.each([`R g # o`, `R g ^ o`, `R g|o`])('a line stops where sight does: %s', (drawing) => {
    expect(battleOn(drawing).use('pierce', 'g')).toEqual(['goblin takes 8']);
  });

  test('a line is never aslant', () => {
    expect(battleOn(`R .\n. g`).use('pierce', 'g')).toEqual(['refused: out-of-range']);
  });

  test('a cross may be aimed at bare ground, and throws foes outward', () => {
    const battle = battleOn(`
      . . . . . .
      . . . g . .
      S . . . o .
      . . . W g .`);
    expect(battle.use('thunder', at(3, 2))).toEqual([
      'goblin takes 8',
      'goblin slides to 3,0',
      'ogre takes 4',
      'ogre slides to 5,2',
    ]);
  });

  test('a cross does not reach through a thin wall', () => {
    expect(battleOn(`S . .|g`).use('thunder', at(2))).toEqual(['refused: no-target']);
  });
});
