import { describe, expect, test } from 'vitest';
import { Channel } from '../../../src/framework/channel.ts';
import { Pool } from '../../../src/framework/pool.ts';
import { Scope } from '../../../src/framework/scope.ts';

describe('a scope', () => {
  test('disposes what it holds once, newest first', () => {
    const [scope, log] = [new Scope(), []];
    scope.defer(() => log.push('older'));
    scope.own({ dispose: () => log.push('newer') });
    scope.dispose();
    scope.dispose();
    expect(log).toEqual(['newer', 'older']);
  });

  test('that has ended aborts its signal, and at once disposes what comes late', () => {
    const [scope, log] = [new Scope(), []];
    expect(scope.signal.aborted).toBe(false);
    scope.dispose();
    scope.own({ dispose: () => log.push('late') });
    expect([scope.signal.aborted, log]).toEqual([true, ['late']]);
  });

  test('listens only while it lasts', () => {
    const [scope, target, heard] = [new Scope(), new EventTarget(), []];
    scope.listen(target, 'click', ({ type }) => heard.push(type));
    target.dispatchEvent(new Event('click'));
    scope.dispose();
    target.dispatchEvent(new Event('click'));
    expect(heard).toEqual(['click']);
  });
});

test('a channel’s message skips one who has just left, and one who has just joined', () => {
  const [channel, heard] = [new Channel<string>(), []];
  const stopFirst = channel.subscribe(() => {
    stopFirst();
    stopLeaver();
    channel.subscribe((message) => heard.push(`joiner hears ${message}`));
  });
  const stopLeaver = channel.subscribe((message) => heard.push(`leaver hears ${message}`));
  channel.send('one');
  channel.send('two');
  expect(heard).toEqual(['joiner hears two']);
});

test('a pool makes a thing only when it has none spare, and resets what comes back', () => {
  let made = 0;
  const pool = new Pool(
    () => ({ id: ++made, age: 0 }),
    (spark) => (spark.age = 0),
  );
  pool.give(Object.assign(pool.take(), { age: 9 }));
  expect([pool.take(), pool.take()]).toEqual([
    { id: 1, age: 0 },
    { id: 2, age: 0 },
  ]);
});

test('a cleanup that throws keeps no other from running', () => {
  const [scope, log] = [new Scope(), []];
  scope.defer(() => log.push('cleaned'));
  scope.defer(() => JSON.parse('{'));
  expect(() => scope.dispose()).toThrow(SyntaxError);
  expect(log).toEqual(['cleaned']);
});

test('a message that a listener sends is heard by all after the one that caused it', () => {
  const [channel, heard] = [new Channel(), []];
  channel.subscribe((message) => message === 'cause' && channel.send('effect'));
  channel.subscribe((message) => heard.push(message));
  channel.send('cause');
  expect(heard).toEqual(['cause', 'effect']);
});
