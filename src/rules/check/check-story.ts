import type { Problem } from '../../tiled/problem.ts';
import type { Draft } from '../content/load-content.ts';
import { soundIn } from '../content/read-table.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { slipFor, suggest } from '../content/suggest.ts';
import { stageIdOf } from '../quests/stages.ts';
import { mentionsIn } from './mentions.ts';

/** Ink that compares a quest's stage with one that it does not have. */
export function checkStageNames({ ink, data }: Draft): Problem[] {
  const quests = Object.entries(soundIn(data.quests, DATA_SCHEMAS.quests.valueType));
  const stages = new Map(quests.map(([id, quest]) => [id, [...quest.stages.map(stageIdOf), 'done']]));
  return mentionsIn(ink, /\bstage\(\s*"([^"{]*)"\s*\)\s*[=!]=\s*"([^"{]+)"/g).flatMap(
    ({ name, second, file, place }) => {
      const known = stages.get(name);
      if (!known || known.includes(second)) return [];
      const message = `The quest "${name}" has no stage "${second}".`;
      return { severity: 'error', file, place, message, cure: suggest(second, known) };
    },
  );
}

/** A line whose speaker is misspelled would be shown as narration, name and all. */
export function checkSpeakers({ ink, catalogue: { people, heroes } }: Draft): Problem[] {
  if (!people || !heroes) return [];
  const known = [...Object.keys(people), ...Object.keys(heroes)];
  return mentionsIn(ink, /^\s*([\w-]+):\s/g).flatMap(({ name, file, place }) => {
    const meant = known.includes(name) ? undefined : slipFor(name, known);
    const message = `Nobody has the id "${name}", so this line is narration.`;
    return meant ? { severity: 'warning', file, place, message, cure: `Did you mean "${meant}"?` } : [];
  });
}
