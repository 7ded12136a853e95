import { defined } from '../content/content.ts';
import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import { statsOf } from '../entities/belongings.ts';
import { clamp } from '../vector.ts';
import type { Battle, Unit } from './battle.ts';

/** What a unit is, as against where it stands and how it fares. */
export type Recruit = Omit<Unit, 'health' | 'cell' | 'facing' | 'cooldowns' | 'readyAt'>;

const LETTERS = 'ABCDEFGHIJKLMNOP';

/** The party and an encounter's foes, as the content has them now. */
export function rosterOf({ content, state }: Game, encounter: string): Recruit[] {
  const heroes = state.party.map(({ id, hero }): Recruit => {
    return { ...defined(content.heroes, id), id, side: 'party', name: hero.name, stats: statsOf(content, state, id) };
  });
  const kinds = content.encounters[encounter]?.foes ?? [];
  const foes = kinds.map((kind, index): Recruit => {
    const foe = defined(content.foes, kind);
    const letter = LETTERS[kinds.slice(0, index).filter((other) => other === kind).length];
    const name = kinds.indexOf(kind) === kinds.lastIndexOf(kind) ? foe.name : `${foe.name} ${letter}`;
    return { ...foe, id: `${kind}#${index}`, side: 'foes', name };
  });
  return [...heroes, ...foes];
}

export const skillsOf = ({ content }: Game, roster: readonly Recruit[]): Battle['skills'] =>
  Object.fromEntries(roster.flatMap(({ skills }) => skills).map((id) => [id, defined(content.skills, id)]));

/** Brings a battle under way into line with edited definitions. Everyone keeps their place and their wounds. */
export function recastBattle(game: Game, battle: Battle): void {
  const roster = copy(rosterOf(game, battle.encounter));
  Object.assign(battle.skills, copy(skillsOf(game, roster)));
  for (const unit of battle.units) {
    const wounds = unit.stats.health - unit.health;
    Object.assign(
      unit,
      roster.find(({ id }) => id === unit.id),
    );
    if (unit.health > 0) unit.health = clamp(unit.stats.health - wounds, 1, unit.stats.health);
  }
}
