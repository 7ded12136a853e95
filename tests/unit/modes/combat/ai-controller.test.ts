import { expect, test } from 'vitest';
import { AiController } from '../../../../src/modes/combat/ai-controller.ts';
import { chooseCommands } from '../../../../src/rules/combat/tactics.ts';
import { battleOn } from '../../rules/support/battle-on.ts';

/** Each look at its clock finds so many milliseconds gone. */
function framesToDecide(msPerLook: number) {
  const { state } = battleOn(`R . . . .\n. . . g g`);
  const given = [];
  let [now, frames] = [0, 0];
  const ai = new AiController({ execute: (command) => void given.push(command) }, state, () => (now += msPerLook));
  for (ai.possess(); given.length === 0; frames++) ai.update(Infinity);
  ai.update(Infinity);
  expect(given).toEqual(chooseCommands(state));
  return frames;
}

test('on a quick machine the AI decides within a frame', () => expect(framesToDecide(0)).toBe(1));

test('on a slow one it spreads the same decision over several', () => expect(framesToDecide(5)).toBeGreaterThan(2));

test('however slow the machine, each frame gets some thinking done', () =>
  expect(framesToDecide(50)).toBeLessThan(100));
