import type { Point } from '../model.ts';

/**
 * The cosine and sine of an angle, as x and y. `Math.sin` differs between engines in its last bits, where plain
 * arithmetic does not. Exact at multiples of 90°.
 */
export function direction(degrees: number): Point {
  const turned = degrees % 360;
  const quarters = Math.round(turned / 90);
  const radians = ((turned - quarters * 90) * Math.PI) / 180;
  const square = radians * radians;
  let cosine = 1;
  let sine = 1;
  // Taylor's series, from the smallest term: within 45°, nine terms reach the last bit.
  for (let power = 18; power > 0; power -= 2) {
    cosine = 1 - (cosine * square) / (power * (power - 1));
    sine = 1 - (sine * square) / (power * (power + 1));
  }
  sine *= radians;
  // Subtracting from zero, unlike negating, never gives -0.
  for (let turns = quarters & 3; turns > 0; turns--) [cosine, sine] = [0 - sine, cosine];
  return { x: cosine, y: sine };
}
