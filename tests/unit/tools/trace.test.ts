import { expect, test } from 'vitest';
import { machineFor } from '../../../src/framework/state-machine.ts';
import { State } from '../../../src/framework/state.ts';
import { summarise } from '../../../src/tools/summarise.ts';
import { MOST_ENTRIES, Trace } from '../../../src/tools/trace/trace.ts';
import { tooled } from './support.ts';

class Door {}
class Shut extends State<unknown> {}
class Open extends State<unknown> {}

test('signals and transitions are traced in the order that they take effect', () => {
  const { signals, trace, traced } = tooled();
  trace.clear();
  const machine = machineFor(new Door(), signals).in(Shut).on('push', Open).start(Shut);
  signals.raise('push', { force: 2 });
  signals.raise('knock');
  machine.dispose();
  machineFor({}, signals).start(Open);
  expect(traced()).toEqual([
    'Door: start > Shut',
    'push force=2',
    'Door: Shut > Open, on push',
    'knock',
    'Door: Open > end',
    '(Open): start > Open',
  ]);
});

test("a run's commands, messages and cheats are traced, but not its ticks", async () => {
  const { play, say, trace, traced } = tooled();
  trace.clear();
  play.wait(10);
  await say('teleport cave');
  play.arrived();
  expect(traced().slice(0, 6)).toEqual([
    'teleport cave',
    'activity: exploring > travelling',
    'departed',
    'arrive',
    'activity: travelling > exploring',
    'arrived',
  ]);
});

test.each([
  ['signal', ['pause', 'fight']],
  ['signal message', ['pause', 'fight', 'fell unit=wolf']],
  ['FIGHT wolf', ['fight', 'fell unit=wolf', 'Journey: Exploring > Fighting']],
  ['state fight', ['Journey: Exploring > Fighting']],
  ['-signal -wolf', ['Journey: Exploring > Fighting']],
  ['signal -pause', ['fight']],
])('the filter "%s"', (filter, texts) => {
  const trace = new Trace(() => 0);
  trace.add('signal', 'pause');
  trace.add('signal', 'fight');
  trace.add('message', 'fell unit=wolf');
  trace.add('state', 'Journey: Exploring > Fighting');
  expect(trace.entries(filter.split(' ')).map(({ text }) => text)).toEqual(texts);
});

test('only the latest entries are kept', () => {
  const trace = new Trace(() => 0);
  for (let count = 1; count <= 2.5 * MOST_ENTRIES; count++) trace.add('signal', String(count));
  expect([trace.entries().length, trace.entries().at(-1).text]).toEqual([MOST_ENTRIES, String(2.5 * MOST_ENTRIES)]);
});

test('whatever a signal carries comes to one short line', () => {
  const ring = { to: { x: 1 / 3, y: 2 }, by: new Door(), many: Array.from({ length: 500 }) };
  ring.self = ring;
  expect(summarise('go', ring)).toBe(
    'go to=0.33,2 by=Door many=[500 of them] self={to=0.33,2 by=Door many=[500 of them] self={...}}',
  );
  expect(summarise('crash', new Error('wet\nwick'))).toBe('crash Error: wet wick');
  expect(summarise('say', 'a'.repeat(999)).length).toBeLessThan(170);
});
