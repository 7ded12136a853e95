import { describe, expect, test } from 'vitest';
import { GameMode } from '../../../src/framework/game-mode.ts';
import { SignalBus } from '../../../src/framework/signals.ts';
import { machineFor } from '../../../src/framework/state-machine.ts';
import { State } from '../../../src/framework/state.ts';

/** A state that writes what happens to it in its owner's log, and then does whatever the owner has for that line. */
const stateNamed = (name) =>
  class extends State {
    enter(payload) {
      this.scope.defer(() => this.note('cleaned'));
      this.note(payload ? `entered with ${payload}` : 'entered');
    }
    update(ms) {
      this.note(`updated by ${ms}`);
    }
    exit() {
      this.note('left');
    }
    note(what) {
      this.owner.when[`${name} ${what}`]?.();
      this.owner.log.push(`${name} ${what}`);
    }
  };
const [Shut, Open, Broken] = ['shut', 'open', 'broken'].map(stateNamed);

function door(signals = new SignalBus()) {
  const owner = { log: [], when: {} };
  const builder = machineFor(owner, signals).anywhere().on('kick', Broken);
  const machine = builder.in(Shut).on('push', Open).in(Open).on('pull', Shut).on('kick', Open).start(Shut);
  const logOf = (act) => {
    owner.log.length = 0;
    act();
    return owner.log;
  };
  return { ...owner, signals, machine, logOf, raise: (...signal) => logOf(() => signals.raise(...signal)) };
}

describe('a state machine', () => {
  test('enters its first state at once, and updates only the active one', () => {
    const { log, machine } = door();
    machine.update(16);
    expect(log).toEqual(['shut entered', 'shut updated by 16']);
  });

  test('leaves and cleans up one state before it enters the next, with the signal’s payload', () => {
    expect(door().raise('push', 'force')).toEqual(['shut left', 'shut cleaned', 'open entered with force']);
  });

  test('ignores a signal that leads out of another state', () => {
    expect(door().raise('pull')).toEqual([]);
  });

  test('takes a way out of anywhere, unless the state has its own', () => {
    expect(door().raise('kick').at(-1)).toBe('broken entered');
    const { raise } = door();
    raise('push');
    expect(raise('kick')).toEqual(['open left', 'open cleaned', 'open entered']);
  });

  test('refuses two ways out of a state on one signal', () => {
    const builder = machineFor({}, new SignalBus()).in(Shut).on('push', Open);
    expect(() => builder.on('push', Broken)).toThrow('two transitions on "push"');
  });

  test('leaves its state once when disposed, and no listener behind', () => {
    const { machine, signals, logOf } = door();
    for (let count = 0; count < 20; count++) signals.raise(count % 2 ? 'pull' : 'push');
    expect(signals.listenerCount).toBe(2);
    expect(logOf(() => [machine.dispose(), machine.dispose(), machine.update(1)])).toEqual([
      'shut left',
      'shut cleaned',
    ]);
    expect(signals.listenerCount).toBe(0);
  });

  test('does not follow a signal on which another machine has ended it', () => {
    const outer = door();
    const inner = door(outer.signals);
    outer.when['shut left'] = () => inner.machine.dispose();
    expect(inner.raise('push')).toEqual(['shut left', 'shut cleaned']);
  });

  test('does not hear the signal on which it was made', () => {
    const outer = door();
    let inner;
    outer.when['open entered'] = () => (inner = door(outer.signals));
    outer.raise('push');
    expect(inner.log).toEqual(['shut entered']);
  });
});

describe('a signal', () => {
  test.each(['shut left', 'open entered'])('raised as %s waits for the transition to finish', (moment) => {
    const { when, signals, raise } = door();
    when[moment] = () => signals.raise('pull');
    expect(raise('push')).toEqual([
      'shut left',
      'shut cleaned',
      'open entered',
      'open left',
      'open cleaned',
      'shut entered',
    ]);
  });

  test('raised in an update waits for the update to finish', () => {
    const { when, signals, machine, logOf } = door();
    when['shut updated by 1'] = () => signals.raise('push');
    expect(logOf(() => machine.update(1))).toEqual(['shut updated by 1', 'shut left', 'shut cleaned', 'open entered']);
  });

  test('reaches every listener before the next one reaches any', () => {
    const [signals, heard] = [new SignalBus(), []];
    signals.listen('first', () => signals.raise('second'));
    for (const name of ['first', 'second']) signals.listen(name, () => heard.push(name));
    signals.raise('first');
    expect(heard).toEqual(['first', 'second']);
  });

  test('still gets through after a state has thrown', () => {
    const { when, signals, raise } = door();
    when['open entered'] = () => {
      signals.raise('kick');
      throw new Error('Jammed.');
    };
    expect(() => raise('push')).toThrow('Jammed.');
    expect(raise('pull')).toEqual(['open left', 'open cleaned', 'shut entered']);
  });
});

test('a game mode runs its machine, and ends it before its pause menu', () => {
  const owner = { log: [], when: {} };
  class Mode extends GameMode {
    createMachine = () => machineFor(owner, new SignalBus()).start(Shut);
    createPauseMenu = () => ({ dispose: () => owner.log.push('menu gone') });
  }
  const mode = new Mode().start();
  mode.update(5);
  mode.dispose();
  expect(owner.log).toEqual(['shut entered', 'shut updated by 5', 'shut left', 'shut cleaned', 'menu gone']);
});

test('a machine that is disposed as a state exits enters no other', () => {
  const [signals, owner] = [new SignalBus(), { log: [], when: {} }];
  const machine = machineFor(owner, signals).in(Shut).on('push', Open).in(Open).on('pull', Shut).start(Shut);
  owner.when['shut left'] = () => machine.dispose();
  signals.raise('push');
  expect([owner.log, signals.listenerCount]).toEqual([['shut entered', 'shut left', 'shut cleaned'], 0]);
});
