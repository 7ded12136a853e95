export interface Disposable {
  dispose(): void;
}

export type Cleanup = () => void;

/** A lifetime. What is created in it is disposed with it, newest first. */
export class Scope implements Disposable {
  private readonly cleanups: Cleanup[] = [];
  private readonly aborter = new AbortController();

  /** Aborts when the scope ends, so that work still under way can stop. */
  get signal(): AbortSignal {
    return this.aborter.signal;
  }

  defer(cleanup: Cleanup): void {
    if (this.signal.aborted) cleanup();
    else this.cleanups.push(cleanup);
  }

  own<T extends Disposable>(thing: T): T {
    this.defer(() => thing.dispose());
    return thing;
  }

  listen<K extends keyof WindowEventMap>(
    target: EventTarget,
    type: K,
    listener: (event: WindowEventMap[K]) => void,
  ): void {
    target.addEventListener(type, listener as EventListener);
    this.defer(() => target.removeEventListener(type, listener as EventListener));
  }

  dispose(): void {
    this.aborter.abort();
    try {
      for (let cleanup = this.cleanups.pop(); cleanup; cleanup = this.cleanups.pop()) cleanup();
    } finally {
      // One that throws must not keep the rest alive.
      if (this.cleanups.length > 0) this.dispose();
    }
  }
}
