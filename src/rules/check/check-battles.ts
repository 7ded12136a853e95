import type { Problem } from '../../tiled/problem.ts';
import { mapIdOf } from '../content/content.ts';
import { targetFilter } from '../content/definitions/skills.ts';
import { membersOf, wordsIn } from '../content/json.ts';
import type { Draft } from '../content/load-content.ts';
import { soundIn } from '../content/read-table.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';
import { suggest } from '../content/suggest.ts';
import { partsOf } from '../content/walk-schema.ts';
import type { World } from '../world/world.ts';
import { checkArrival } from './check-spawns.ts';

const encountersIn = ({ data }: Draft) => Object.entries(soundIn(data.encounters, DATA_SCHEMAS.encounters.valueType));

export function* checkArenas(draft: Draft, worlds: ReadonlyMap<string, World>): Generator<Problem> {
  const file = draft.data.encounters;
  for (const [id, { arena }] of encountersIn(draft)) {
    const world = arena && worlds.get(mapIdOf(draft.catalogue, arena.map) ?? '');
    const fault = world && checkArrival(world, arena);
    if (file && fault) yield { ...file.problemAt([id, 'arena', 'spawn'], fault.message), ...fault };
  }
}

export function* checkWaves(draft: Draft): Generator<Problem> {
  const file = draft.data.encounters;
  for (const [id, { goal, waves }] of encountersIn(draft)) {
    const last = ('rounds' in goal ? goal.rounds : undefined) ?? Infinity;
    for (const [index, { round }] of waves.entries()) {
      if (!file || round <= last) continue;
      const message = `This wave never comes: the battle is won as round ${last} ends.`;
      const cure = 'Send it sooner, or give the goal more rounds.';
      yield { ...file.problemAt([id, 'waves', index, 'round'], message, cure), severity: 'warning' };
    }
  }
}

/** Tags and ids that a skill asks of its targets, and that no fighter has. */
export function* checkTargetFilters({ data: { skills, heroes, foes } }: Draft): Generator<Problem> {
  if (!skills || !heroes || !foes) return;
  const fighters = [...membersOf(heroes.written), ...membersOf(foes.written)];
  const known = {
    is: new Set(fighters.map(([id]) => id)),
    tag: new Set(fighters.flatMap(([, it]) => wordsIn(membersOf(it).get('tags')).map(({ name }) => name))),
  };
  for (const { value, path, forms } of partsOf(DATA_SCHEMAS.skills, skills.written)) {
    for (const key of forms.includes(targetFilter) ? (['is', 'tag'] as const) : []) {
      const name = membersOf(value).get(key);
      if (typeof name !== 'string' || known[key].has(name)) continue;
      const message = `No hero or foe has the ${key === 'is' ? 'id' : 'tag'} "${name}".`;
      yield { ...skills.problemAt([...path, key], message, suggest(name, known[key])), severity: 'warning' };
    }
  }
}
