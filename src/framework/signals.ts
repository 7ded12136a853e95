import mitt, { type Emitter } from 'mitt';
import type { Cleanup } from './scope.ts';

/** Each signal's name, and what it carries. */
export type SignalMap = Record<string, unknown>;

type Payload<T> = undefined extends T ? [payload?: T] : [payload: T];

/** All that anything but a state machine may do with signals. */
export interface Raiser<Signals extends SignalMap> {
  raise<Name extends keyof Signals>(name: Name, ...payload: Payload<Signals[Name]>): void;
}

/** Looks on at the flow, and takes no part in it. */
export interface FlowObserver {
  /** Just before any machine hears it. */
  signalled(name: PropertyKey, payload: unknown): void;
  /** Just before a machine changes its state. One that starts has no `from`, and one that ends has no `to`. */
  moved(change: StateChange): void;
}

type Named = { readonly name: string };

export interface StateChange {
  owner: unknown;
  /** The state that the machine began in, which tells apart those whose owners have no name. */
  first: Named;
  from?: Named;
  to?: Named;
  signal?: PropertyKey;
}

/** Delivers one signal at a time: one that is raised meanwhile waits its turn. */
export class SignalBus<Signals extends SignalMap> implements Raiser<Signals> {
  readonly observers: FlowObserver[] = [];
  private readonly emitter: Emitter<Signals> = mitt();
  private readonly waiting: (() => void)[] = [];
  private holding = false;

  get listenerCount(): number {
    return [...this.emitter.all.values()].reduce((count, listeners) => count + listeners.length, 0);
  }

  raise<Name extends keyof Signals>(name: Name, ...[payload]: Payload<Signals[Name]>): void {
    const deliver = () => {
      for (const observer of this.observers) observer.signalled(name, payload);
      this.emitter.emit(name, payload as Signals[Name]);
    };
    this.hold(() => this.waiting.push(deliver));
  }

  /** Runs work now, and delivers the signals that it raises once it is done. */
  hold(work: () => void): void {
    if (this.holding) return work();
    this.holding = true;
    try {
      work();
      for (let deliver = this.waiting.shift(); deliver; deliver = this.waiting.shift()) deliver();
    } finally {
      this.holding = false;
      this.waiting.length = 0;
    }
  }

  /** For state machines alone. */
  listen<Name extends keyof Signals>(name: Name, listener: (payload: Signals[Name]) => void): Cleanup {
    this.emitter.on(name, listener);
    return () => this.emitter.off(name, listener);
  }
}
