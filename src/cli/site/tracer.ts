import { extensionOf } from '../../tiled/paths.ts';
import { loadMap } from '../../tiled/load-map.ts';
import { loadWorld } from '../../tiled/load-world.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import type { DiskSource } from '../disk-source.ts';
import { RecordingSource } from './recording-source.ts';

/** What one map or world is made of. */
export interface Trace {
  path: string;
  readable: boolean;
  /** Itself included. For one that is broken: as far as it was read, and what it needed when it was last sound. */
  needs: string[];
  /** A world's maps. */
  maps: string[];
  climbs: ReadonlyMap<string, number>;
  /** With absolute paths. */
  problems: Problem[];
}

export const isWorld = (path: string) => extensionOf(path) === '.world';

async function load(source: RecordingSource, path: string) {
  if (isWorld(path)) {
    const world = await loadWorld(source, path);
    return { needs: [world.path], maps: world.maps.map((map) => map.path), problems: world.warnings ?? [] };
  }
  const map = await loadMap(source, path);
  return { needs: map.files, maps: [], problems: map.warnings };
}

/** The source's paths mean nothing to the user, in a message's text any more than at its head. */
function onDisk(problem: Problem, disk: DiskSource, paths: Iterable<string>): Problem {
  const named = [...paths]
    .filter((path) => problem.message.includes(` ${path}`))
    .sort((a, b) => b.length - a.length)[0];
  const message = named ? problem.message.replace(` ${named}`, () => ` ${disk.shown(named)}`) : problem.message;
  return { ...problem, file: disk.onDisk(problem.file), message };
}

/** Finds what maps and worlds refer to, and reads one again only when something that it is made of has changed. */
export class Tracer {
  private readonly known = new Map<string, { trace: Trace; source: RecordingSource; lastSound?: Trace }>();

  async trace(disk: DiskSource, path: string): Promise<Trace> {
    const before = this.known.get(path);
    if (before && (await before.source.holdsFor(disk))) return before.trace;

    const source = new RecordingSource(disk);
    const result = await load(source, path).then(
      (loaded) => ({ ...loaded, readable: true, climbs: source.climbs }),
      (error: unknown) => {
        if (!(error instanceof ContentError)) throw error;
        const { needs = [], maps = [], climbs = [] } = before?.lastSound ?? {};
        return {
          needs: [...new Set([...source.paths, ...needs])],
          maps,
          problems: error.problems,
          readable: false,
          climbs: new Map([...source.climbs, ...climbs]),
        };
      },
    );
    const trace = { ...result, path, problems: result.problems.map((problem) => onDisk(problem, disk, source.paths)) };
    this.known.set(path, { trace, source, lastSound: trace.readable ? trace : before?.lastSound });
    return trace;
  }

  async traceAll(disk: DiskSource, paths: Iterable<string>): Promise<Trace[]> {
    const traces: Trace[] = [];
    // One at a time, so that only one large map is in memory.
    for (const path of new Set(paths)) traces.push(await this.trace(disk, path));
    return traces;
  }
}
