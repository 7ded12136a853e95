/** Reuses short-lived things, so that a burst of them makes no garbage. */
export class Pool<T> {
  private readonly spare: T[] = [];

  constructor(
    private readonly create: () => T,
    private readonly reset: (thing: T) => void,
  ) {}

  take(): T {
    return this.spare.pop() ?? this.create();
  }

  give(thing: T): void {
    this.reset(thing);
    this.spare.push(thing);
  }
}
