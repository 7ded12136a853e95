import { loadMap } from '../../tiled/load-map.ts';
import { forEachPaintedCell } from '../../tiled/painted-cells.ts';
import { ContentError } from '../../tiled/problem.ts';
import { type Command, parseCommandLine, UsageError } from '../command.ts';
import { pathFrom, statOf } from '../disk-paths.ts';
import { DiskSource } from '../disk-source.ts';
import { printLines } from '../print-lines.ts';
import { printProblems } from '../print-problems.ts';

export const tiles: Command = {
  name: 'tiles',
  usage: 'MAP',
  summary: 'Print a JSON line for each painted cell of a map.',

  async run(args) {
    const { path } = parseCommandLine(args, {});
    if (!path) throw new UsageError('Name a map.');
    if (statOf(path)?.isDirectory()) throw ContentError.of({ file: path, message: 'This is a folder, not a map.' });
    const map = await loadMap(new DiskSource('.'), pathFrom('.', path));
    printProblems(map.warnings);

    // Quoting each name once, and not once a cell, matters when there are millions.
    const quotedNames = new Map<string, string>();
    const quoted = (name: string) => quotedNames.get(name) ?? quotedNames.set(name, JSON.stringify(name)).get(name);
    printLines((print) =>
      forEachPaintedCell(map, ({ layer, x, y, tileset, id, flip }) =>
        print(`{"layer":${quoted(layer)},"x":${x},"y":${y},"tileset":${quoted(tileset)},"id":${id},"flip":"${flip}"}`),
      ),
    );
    return 0;
  },
};
