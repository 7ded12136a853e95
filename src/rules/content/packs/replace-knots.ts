import type { Problem } from '../../../tiled/problem.ts';
import { collision } from './collision.ts';
import { packOf } from './folders.ts';

const KNOT_HEADING = /^\s*={2,}\s*(?:function\s+)?([^\s=(]+)/;
const DECLARATION = /^\s*(?:VAR|CONST|LIST)\s+([^\s=]+)/;

/** The lines of some ink, with its comments blanked out. */
export const inkLines = (text: string): string[] =>
  text.replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => comment.replace(/[^\n]/g, '')).split('\n');

export const knotsIn = (text: string): string[] => inkLines(text).flatMap((line) => KNOT_HEADING.exec(line)?.[1] ?? []);

/** For each line, the knot or variable that it is part of. A variable is global wherever it is declared. */
function ownersOf(lines: string[]): (string | undefined)[] {
  let knot: string | undefined;
  return lines.map((line) => {
    const [heading, variable] = [KNOT_HEADING.exec(line)?.[1], DECLARATION.exec(line)?.[1]];
    if (heading !== undefined) knot = `the knot "${heading}"`;
    return variable === undefined ? knot : `the variable "${variable}"`;
  });
}

/**
 * Takes out each knot and variable that a later layer writes anew. Files come in the order of their layers, and
 * keep their line numbers.
 */
export function replaceKnots(sources: ReadonlyMap<string, string>): { ink: Map<string, string>; problems: Problem[] } {
  const files = [...sources].map(([file, text]) => ({ file, text, owners: ownersOf(inkLines(text)) }));
  const ink = new Map(sources);
  const problems: Problem[] = [];
  const claim = ({ file, owners }: (typeof files)[number], what: string) =>
    ({ file, place: `line ${owners.indexOf(what) + 1}`, verb: 'has' }) as const;
  files.forEach((earlier, index) => {
    const replaced = new Set<string | undefined>();
    for (const later of files.slice(index + 1).filter(({ file }) => packOf(file) !== packOf(earlier.file))) {
      for (const what of new Set(later.owners)) {
        if (what === undefined || !earlier.owners.includes(what)) continue;
        replaced.add(what);
        problems.push(...collision(what, claim(earlier, what), claim(later, what)));
      }
    }
    if (replaced.size === 0) return;
    const lines = inkLines(earlier.text).map((line, at) => (replaced.has(earlier.owners[at]) ? '' : line.trimEnd()));
    ink.set(earlier.file, lines.join('\n'));
  });
  return { ink, problems };
}
