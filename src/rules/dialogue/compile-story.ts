import type { Story } from 'inkjs/full';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import { hashOf } from '../recording/hash.ts';
import { EXTERNAL_DECLARATIONS } from './externals.ts';

export interface CompiledStory {
  /** Absent when the game has no dialogue. */
  open?: () => Story;
  knots: ReadonlySet<string>;
  startsBattles?: boolean;
  /** A hash of a knot without its words. While it holds, a place in the knot is still the same place. */
  shapeOf?: (knot: string) => string;
  warnings: Problem[];
  /** It has been put off, and nothing is known of it until `readStoryOf` is done. */
  isUnread?: boolean;
}

/** Compiles ink files, given by path, into one story in which any knot may lead to any other. */
export async function compileStory(sources: ReadonlyMap<string, string>): Promise<CompiledStory> {
  if (sources.size === 0) return { knots: new Set(), warnings: [] };
  const { Compiler, CompilerOptions, Story: Runtime } = await import('inkjs/full');
  const problems: Problem[] = [];
  const main = [...[...sources.keys()].map((path) => `INCLUDE ${path}`), EXTERNAL_DECLARATIONS].join('\n');
  const options = new CompilerOptions(null, [], true, (message) => problems.push(problemOf(message)), {
    ResolveInkFilename: (name) => name,
    // Every file is included already, so an author's own INCLUDE lines, which Inky needs, add nothing.
    LoadInkFileContents: (name) => (sources.get(name) ?? '').replace(/^[ \t]*(INCLUDE|EXTERNAL)[ \t].*$/gm, ''),
  });
  try {
    const story = new Compiler(main, options).Compile();
    const knots = [...story.mainContentContainer.namedContent.keys()].filter((name) => name !== 'global decl');
    const json = story.ToJson() ?? '';
    const startsBattles = [...sources.values()].some((ink) => /\bfight\s*\(/.test(ink));
    const shapeOf = shapesIn(json);
    return { open: () => new Runtime(json), knots: new Set(knots), startsBattles, shapeOf, warnings: problems };
  } catch (error) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    throw new ContentError(errors.length > 0 ? errors : [problemOf(`ERROR: ${String(error)}`)]);
  }
}

/** Worked out when first asked for. Compiled ink marks words with a caret, and its root ends with its knots. */
function shapesIn(json: string): (knot: string) => string {
  let shapes: Map<string, string> | undefined;
  const wordless = (_: string, value: unknown) => (typeof value === 'string' && value.startsWith('^') ? '^' : value);
  const read = () => {
    const { root } = JSON.parse(json) as { root: (object | null)[] };
    const knots = Object.entries(root.at(-1) ?? {});
    return new Map(knots.map(([name, knot]) => [name, hashOf([JSON.stringify(knot, wordless)])]));
  };
  return (knot) => (shapes ??= read()).get(knot) ?? '';
}

function problemOf(text: string): Problem {
  const [, kind, file, place, message] = /^(\w+): (?:'(.*?)' )?(?:(line \d+): )?(.*)$/s.exec(text) ?? [];
  return {
    severity: kind === 'ERROR' ? 'error' : 'warning',
    file: file ?? 'public/data/dialogue',
    place,
    message: message ?? text,
  };
}
