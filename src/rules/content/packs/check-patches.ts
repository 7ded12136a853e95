import type { Problem } from '../../../tiled/problem.ts';
import type { DataFile } from '../data-file.ts';
import { asTable, membersOf, type JsonPath } from '../json.ts';
import { nearestName, suggest } from '../suggest.ts';
import { collision, pairsOf, type Claim } from './collision.ts';
import type { LayeredFile } from './layered-file.ts';
import { clashesOf } from './merge-patch.ts';

function claimOf(file: DataFile, path: JsonPath, value: unknown): Claim {
  return { ...file.problemAt(path, ''), verb: value === null ? 'removes' : asTable(value) ? 'changes' : 'sets' };
}

/** Where two packs' files of one name undo each other. */
export const collisionsIn = ({ patches }: LayeredFile): Problem[] =>
  pairsOf(patches.map(({ file }) => file).filter(({ written }) => asTable(written))).flatMap(([first, second]) =>
    clashesOf(first.written, second.written).flatMap(({ path, earlier, later }) =>
      collision(`"${path.join('.')}"`, claimOf(first, path, earlier), claimOf(second, path, later)),
    ),
  );

/** The ids that packs set to null, each with the file that first does so. */
export function removalsIn({ patches }: LayeredFile): { id: string; file: DataFile; known: string[] }[] {
  return patches
    .flatMap(({ file, beneath }) => {
      const known = [...membersOf(beneath).keys()];
      return [...membersOf(file.written)].flatMap(([id, value]) => (value === null ? { id, file, known } : []));
    })
    .filter(({ id, known }, index, all) => known.includes(id) || all.findIndex((it) => it.id === id) === index);
}

/** A slip in the id of something to remove would leave it in the game, silently. */
export const idleRemovalsIn = (layers: LayeredFile): Problem[] =>
  removalsIn(layers)
    .filter(({ id, known }) => !known.includes(id))
    .map(({ id, file, known }) => ({
      ...file.problemAt([id], `There is no "${id}" to remove.`, suggest(id, known)),
      severity: 'warning',
    }));

/** A slip in the id of something to change makes a new definition, which then lacks most of its fields. */
export const slipsIn = ({ patches }: LayeredFile, sound: object): Problem[] =>
  patches.flatMap(({ file, beneath }) =>
    [...membersOf(file.written)].flatMap(([id, value]) => {
      const known = membersOf(beneath);
      const meant =
        value === null || known.has(id) || Object.hasOwn(sound, id) ? undefined : nearestName(id, known.keys());
      if (meant === undefined) return [];
      const message = `There is no "${id}" to change, so this is a new definition.`;
      return { ...file.problemAt([id], message, `Did you mean "${meant}"?`), severity: 'warning' };
    }),
  );
