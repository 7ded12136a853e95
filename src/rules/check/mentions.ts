import type { Draft } from '../content/load-content.ts';
import { inkLines } from '../content/packs/replace-knots.ts';

export interface Mention {
  /** What the pattern's first group matched. */
  name: string;
  /** And its second. */
  second: string;
  file: string;
  place: string;
}

/** Each match in the game's ink, outside comments. */
export function mentionsIn(ink: Draft['ink'], pattern: RegExp): Mention[] {
  return [...ink].flatMap(([file, text]) =>
    inkLines(text).flatMap((line, index) =>
      [...line.matchAll(pattern)].map(([, name = '', second = '']) => ({
        name,
        second,
        file,
        place: `line ${index + 1}`,
      })),
    ),
  );
}
