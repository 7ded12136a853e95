import type { Battle, Recruit } from '../combat/battle.ts';
import { skillsEverOf } from '../combat/setup/roster.ts';
import { copy } from '../copy.ts';
import type { Fight } from '../state.ts';
import { isSameData } from './same-data.ts';

const SETTING = ['field', 'skills', 'statuses', 'temperaments', 'creatures'] as const;

/** Most of a battle's bulk, and what no command changes. */
export type Setting = Pick<Battle, (typeof SETTING)[number]>;
/** Only an expedition has heroes abreast, and it is never saved. */
export type Course = Omit<Battle, keyof Setting | 'abreast'>;

/** Later battles leave out as much of the setting as is the opening's. */
export interface StoredFight extends Omit<Fight, 'battle' | 'edited'> {
  battle: Course & Partial<Setting>;
  edited?: Course & Partial<Setting>;
}

export function packFight(fight: Fight): StoredFight {
  const { opening, edited, battle } = fight;
  const pack = (whole: Battle) => {
    const later: StoredFight['battle'] = { ...whole };
    for (const part of SETTING) if (isSameData(whole[part], opening[part])) delete later[part];
    return later;
  };
  return { ...fight, battle: pack(battle), edited: edited && pack(edited) };
}

function withSetting({ field, skills, statuses, temperaments, creatures }: Setting, later: StoredFight['battle']) {
  return { field, skills, statuses, temperaments, creatures, ...later };
}

export function unpackFight(stored: StoredFight): Fight {
  const { opening, edited, battle } = stored;
  return copy({ ...stored, battle: withSetting(opening, battle), edited: edited && withSetting(opening, edited) });
}

/** Whether each battle has the ground, the fighters and the definitions that it speaks of. */
export function isCoherent({ opening, edited = opening, battle }: StoredFight): boolean {
  return [opening, edited, battle].every((later) => {
    const { field, ground, units, reserves, creatures, skills, statuses, supplies, turn } = withSetting(opening, later);
    const everyone: Recruit[] = [...units, ...reserves.map(({ recruit }) => recruit), ...Object.values(creatures)];
    const used = [...everyone.flatMap(skillsEverOf), ...units.flatMap(({ omen }) => omen?.skill ?? [])];
    const borne = units.flatMap((unit) => unit.statuses.map(({ id }) => id));
    const toCome = everyone.flatMap(({ phases }) => phases.flatMap(({ status }) => status ?? []));
    return (
      ground.length === field.tiles.length &&
      units.some(({ id }) => id === turn.unit) &&
      [...used, ...Object.keys(supplies)].every((id) => Object.hasOwn(skills, id)) &&
      [...borne, ...toCome].every((id) => Object.hasOwn(statuses, id))
    );
  });
}
