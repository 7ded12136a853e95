import type { Game } from '../../context.ts';
import { copy } from '../../copy.ts';
import { own } from '../../own.ts';
import type { Fight } from '../../state.ts';
import { clamp } from '../../vector.ts';
import type { Battle, Recruit, Unit } from '../battle.ts';
import { castOf } from './book.ts';
import { plainIdOf } from './variants.ts';

/** Brings a battle under way into line with edited definitions. What came before the edit cannot be rewound to. */
export function recastFight(game: Game, fight: Fight): void {
  const opening = copy(fight.opening);
  recast(game, fight.opening, opening);
  if (JSON.stringify(fight.opening) === JSON.stringify(opening)) return;
  recast(game, fight.battle, opening);
  fight.edited = copy(fight.battle);
  fight.log = [];
}

/** A definition that has been edited away is kept, since someone may be in the middle of using it. */
function recast(game: Game, battle: Battle, opening: Battle): void {
  const { roster, book } = copy(castOf(game, battle.encounter));
  for (const part of ['skills', 'statuses', 'temperaments', 'creatures'] as const)
    Object.assign(battle[part], book[part]);
  const recruits = [...roster.party, ...roster.foes, ...roster.reserves.map(({ recruit }) => recruit)];
  const named = (id: string) => recruits.find((it) => it.id === id);
  battle.reserves = battle.reserves.map((it) => ({ ...it, recruit: named(it.recruit.id) ?? it.recruit }));
  for (const unit of [...battle.units, ...(battle.turn.before?.units ?? [])]) {
    const recruit = unit.summoner === undefined ? named(unit.id) : own(roster.creatures, unit.kind);
    if (!recruit) continue;
    // No lantern changes hands.
    const hasItsOwn = unit.light === (opening.units.find(({ id }) => id === unit.id) ?? unit).light;
    refit(unit, hasItsOwn ? recruit : { ...recruit, light: unit.light });
  }
  // As a save would have it, without the fields that were left undefined.
  Object.assign(battle, copy(battle));
}

/** Everyone keeps their place, their part in the goal, their wounds, their cooldowns and their phase. */
function refit(unit: Unit, recruit: Recruit): void {
  const { id, side, part } = unit;
  // Named one by one, so that a field which has been edited away goes too.
  const { role, letter, temperament: usual } = recruit;
  const [wounds, deepest] = [unit.stats.health - unit.health, unit.stats.health - unit.lowest];
  const left = (lost: number) => (unit.health > 0 ? clamp(recruit.stats.health - lost, 1, recruit.stats.health) : 0);
  Object.assign(unit, recruit, {
    id,
    side,
    part,
    role,
    letter,
    temperament: usual,
    health: left(wounds),
    lowest: left(deepest),
  });
  const passed = recruit.phases.filter(({ below }) => unit.lowest * 100 < unit.stats.health * below);
  unit.phases = recruit.phases.slice(passed.length);
  for (const { skills = unit.skills, temperament = unit.temperament } of passed)
    Object.assign(unit, { skills, temperament });
  // A skill's id changes as a tweak comes or goes.
  const renamed = (old: string) => unit.skills.find((it) => plainIdOf(it) === plainIdOf(old)) ?? old;
  unit.cooldowns = Object.fromEntries(Object.entries(unit.cooldowns).map(([old, turns]) => [renamed(old), turns]));
}
