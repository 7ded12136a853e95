const PASSES = 5;

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Of all the process's threads together, so that it is what one core would take, however busy the machine is. */
export function cpuSecondsOf(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** Other work on the machine only ever adds time, so each of a pass's times is judged by its quickest pass. */
export function quickestOf(pass: () => number[]): number[] {
  const passes = Array.from({ length: PASSES }, pass);
  return passes[0].map((_, index) => Math.min(...passes.map((times) => times[index])));
}

export const percentile = (times: number[], percent: number): number =>
  times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1];
