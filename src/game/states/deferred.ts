import type { OnDemand } from '../../framework/on-demand.ts';
import { State, type StateType } from '../../framework/state.ts';
import type { Host } from '../host.ts';

/** Stands in for a state whose code may not have been fetched yet, and waits for that behind the curtain. */
export function deferred<Code, Payload>(
  code: OnDemand<Code>,
  pick: (code: Code) => StateType<Host, Payload>,
  /** For the trace, which knows a state by the name of its class. */
  name = 'Deferred',
): StateType<Host, Payload> {
  return class Deferred extends State<Host, Payload> {
    static override readonly name = name;
    private state: InstanceType<StateType<Host, Payload>> | undefined;

    override enter(payload: Payload): void {
      if (code.value) return this.become(code.value, payload);
      const { curtain, services } = this.owner;
      const { signal } = this.scope;
      void curtain.close();
      code.load().then(
        (loaded) => signal.aborted || services.signals.hold(() => this.become(loaded, payload)),
        (error: unknown) => signal.aborted || curtain.showFailure(error, () => this.enter(payload)),
      );
    }

    override update(elapsedMs: number): void {
      this.state?.update(elapsedMs);
    }

    override exit(): void {
      this.state?.exit();
    }

    private become(loaded: Code, payload: Payload): void {
      this.state = new (pick(loaded))(this.owner);
      this.scope.own(this.state.scope);
      this.state.enter(payload);
    }
  };
}
