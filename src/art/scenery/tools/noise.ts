/** A fixed value from 0 up to 1 for each pair of whole numbers. */
export function hash(x: number, y = 0, seed = 0): number {
  let bits = Math.imul(x, 374761393) ^ Math.imul(y, 668265263) ^ Math.imul(seed + 1, 1274126177);
  bits = Math.imul(bits ^ (bits >>> 13), 1103515245);
  bits = Math.imul(bits ^ (bits >>> 15), 2246822519);
  return ((bits ^ (bits >>> 16)) >>> 0) / 0x100000000;
}

/** A remainder that is never negative. */
export const wrap = (value: number, period: number): number => ((value % period) + period) % period;

const ease = (t: number) => t * t * (3 - 2 * t);

/** Smooth hills from 0 to 1, about one unit across, which repeat every `period` units. */
export function noise(x: number, y: number, seed = 0, period = 4096): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const [u, v] = [ease(x - column), ease(y - row)];
  const corner = (i: number, j: number) => hash(wrap(column + i, period), wrap(row + j, period), seed);
  return (corner(0, 0) * (1 - u) + corner(1, 0) * u) * (1 - v) + (corner(0, 1) * (1 - u) + corner(1, 1) * u) * v;
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
