import { Scope, type Disposable } from './scope.ts';
import type { StateMachine } from './state-machine.ts';

/** What a pause menu tells its mode. The mode decides what pausing means. */
export interface Pausable {
  pause(): void;
  resume(): void;
}

/** One way of playing. It owns its machine, and through its scope its controllers, HUD and pause menu. */
export abstract class GameMode implements Pausable, Disposable {
  protected readonly scope = new Scope();
  private machine: StateMachine | undefined;

  /** Call once the composite has loaded. */
  start(): this {
    this.scope.own(this.createPauseMenu());
    this.machine = this.scope.own(this.createMachine());
    return this;
  }

  update(elapsedMs: number): void {
    this.machine?.update(elapsedMs);
  }

  dispose(): void {
    this.scope.dispose();
  }

  abstract pause(): void;
  abstract resume(): void;
  protected abstract createMachine(): StateMachine;
  protected abstract createPauseMenu(): Disposable;
}
