import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Chores } from '../../../src/server/chores.ts';

test('chores are done in order, with a turn of the event loop between each and the next', async () => {
  const chores = new Chores();
  const done: string[] = [];
  chores.add(() => (done.push('first'), chores.add(() => done.push('third'))));
  chores.add(() => done.push('second'));
  const seen = [];
  for (let turn = 0; turn < 3; turn++) seen.push(await nextTurn().then(() => done.join()));
  expect(seen).toEqual(['first', 'first,second', 'first,second,third']);
});
