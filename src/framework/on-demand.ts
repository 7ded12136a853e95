/** Something that is fetched when it is first asked for, and again only after a failure. */
export class OnDemand<T> {
  /** Once it has come. */
  value: T | undefined;
  private coming: Promise<T> | undefined;

  constructor(private readonly fetch: () => Promise<T>) {}

  load(): Promise<T> {
    return (this.coming ??= this.fetch().then(
      (value) => (this.value = value),
      (error: unknown) => {
        this.coming = undefined;
        throw error;
      },
    ));
  }
}
