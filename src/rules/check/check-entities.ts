import type { Problem } from '../../tiled/problem.ts';
import type { Draft } from '../content/load-content.ts';
import { soundIn } from '../content/read-table.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';

/** Definitions that would make something unseen. It is only a warning, since a hidden cache may be meant. */
export function checkEntities({ data: { entities } }: Draft): Problem[] {
  return Object.entries(soundIn(entities, DATA_SCHEMAS.entities.valueType)).flatMap(([id, thing]) => {
    if (!entities || (thing.object ?? thing.figure ?? thing.foe ?? thing.person)) return [];
    const cure = 'Give it an "object", a "figure", a "foe" or a "person".';
    return { ...entities.problemAt([id], `"${id}" has nothing to draw.`, cure), severity: 'warning' };
  });
}
