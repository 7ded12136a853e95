/** Work that can be put down between steps, each of them small beside a frame. */
export type Steps<Result> = Generator<void, Result, void>;

/** Takes every step at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
