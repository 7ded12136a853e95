import { Scope } from './scope.ts';

/** Made anew at each entry. What it puts in its scope is disposed as it exits. */
export abstract class State<Owner, Payload = unknown> {
  readonly scope = new Scope();

  constructor(protected readonly owner: Owner) {}

  /** The payload is that of the signal which led here. */
  enter(_payload: Payload): void {}

  update(_elapsedMs: number): void {}

  exit(): void {}
}

/** `enter` is restated as a property so that the compiler checks its payload strictly. */
export type StateType<Owner, Payload = never> = new (
  owner: Owner,
) => Pick<State<Owner>, 'scope' | 'update' | 'exit'> & { enter: (payload: Payload) => void };
