import type { Disposable } from './scope.ts';
import type { SignalBus, SignalMap } from './signals.ts';
import type { StateType } from './state.ts';

interface Transition<Owner, Signals> {
  /** Absent when it leaves any state. */
  from: StateType<Owner> | undefined;
  signal: keyof Signals;
  to: StateType<Owner>;
}

export interface StateMachine extends Disposable {
  update(elapsedMs: number): void;
}

/** `machineFor(door, signals).in(Shut).on('push', Open).in(Open).on('pull', Shut).start(Shut)` */
export function machineFor<Owner, Signals extends SignalMap>(
  owner: Owner,
  signals: SignalBus<Signals>,
): MachineBuilder<Owner, Signals> {
  return new MachineBuilder(owner, signals);
}

export class MachineBuilder<Owner, Signals extends SignalMap> {
  private readonly transitions: Transition<Owner, Signals>[] = [];
  private from: StateType<Owner> | undefined;

  constructor(
    private readonly owner: Owner,
    private readonly signals: SignalBus<Signals>,
  ) {}

  /** The transitions that follow leave this state. */
  in(state: StateType<Owner>): this {
    this.from = state;
    return this;
  }

  /** The transitions that follow leave any state which has none of its own for the signal. */
  anywhere(): this {
    this.from = undefined;
    return this;
  }

  on<Name extends keyof Signals>(signal: Name, to: StateType<Owner, Signals[Name]>): this {
    if (this.transitions.some((other) => other.from === this.from && other.signal === signal)) {
      throw new Error(`${this.from?.name ?? 'Any state'} has two transitions on "${String(signal)}".`);
    }
    this.transitions.push({ from: this.from, signal, to });
    return this;
  }

  start(first: StateType<Owner, undefined>): StateMachine {
    return new RunningMachine(this.owner, this.signals, this.transitions, first);
  }
}

class RunningMachine<Owner, Signals extends SignalMap> implements StateMachine {
  private active: InstanceType<StateType<Owner>> | undefined;
  private isDisposed = false;

  constructor(
    private readonly owner: Owner,
    private readonly signals: SignalBus<Signals>,
    private readonly transitions: readonly Transition<Owner, Signals>[],
    private readonly first: StateType<Owner>,
  ) {
    signals.hold(() => this.enter(first, undefined));
  }

  update(elapsedMs: number): void {
    this.signals.hold(() => this.active?.update(elapsedMs));
  }

  dispose(): void {
    if (!this.isDisposed) this.report();
    this.isDisposed = true;
    this.leave();
  }

  private leave(): void {
    const leaving = this.active;
    this.active = undefined;
    leaving?.exit();
    leaving?.scope.dispose();
  }

  private report(to?: StateType<Owner>, signal?: keyof Signals): void {
    const { owner, first, active } = this;
    for (const observer of this.signals.observers)
      observer.moved({ owner, first, from: active?.constructor, to, signal });
  }

  private enter(type: StateType<Owner>, payload: unknown, cause?: keyof Signals): void {
    this.report(type, cause);
    this.leave();
    if (this.isDisposed) return;
    const state = new type(this.owner);
    this.active = state;
    for (const [signal, to] of this.waysOutOf(type)) {
      const follow = (carried: unknown) => {
        // Another machine may have ended this one on the same signal.
        if (this.active === state) this.enter(to, carried, signal);
      };
      state.scope.defer(this.signals.listen(signal, follow));
    }
    // The builder has matched each signal's payload to its target.
    state.enter(payload as never);
  }

  private waysOutOf(type: StateType<Owner>): Map<keyof Signals, StateType<Owner>> {
    const leaving = (state?: StateType<Owner>) => this.transitions.filter(({ from }) => from === state);
    return new Map([...leaving(undefined), ...leaving(type)].map(({ signal, to }) => [signal, to]));
  }
}
