import type { Game } from '../../context.ts';
import { copy } from '../../copy.ts';
import { own } from '../../own.ts';
import type { Fight } from '../../state.ts';
import { clamp } from '../../vector.ts';
import type { Battle, Recruit, Unit } from '../battle.ts';
import { castOf } from './book.ts';

/** Brings a battle under way into line with edited definitions. What came before the edit cannot be rewound to. */
export function recastFight(game: Game, fight: Fight): void {
  const before = JSON.stringify(fight.opening);
  recast(game, fight.opening);
  if (JSON.stringify(fight.opening) === before) return;
  recast(game, fight.battle);
  fight.edited = copy(fight.battle);
  fight.log = [];
}

/** A definition that has been edited away is kept, since someone may be in the middle of using it. */
function recast(game: Game, battle: Battle): void {
  const { roster, book } = copy(castOf(game, battle.encounter));
  for (const part of ['skills', 'statuses', 'temperaments', 'creatures'] as const)
    Object.assign(battle[part], book[part]);
  const recruits = [...roster.party, ...roster.foes, ...roster.reserves.map(({ recruit }) => recruit)];
  const named = (id: string) => recruits.find((it) => it.id === id);
  battle.reserves = battle.reserves.map((it) => ({ ...it, recruit: named(it.recruit.id) ?? it.recruit }));
  for (const unit of [...battle.units, ...(battle.turn.before?.units ?? [])]) {
    const recruit = unit.summoner === undefined ? named(unit.id) : own(roster.creatures, unit.kind);
    if (recruit) refit(battle, unit, recruit);
  }
}

/** Everyone keeps their place, their wounds and their phase, and no lantern changes hands. */
function refit({ props }: Battle, unit: Unit, recruit: Recruit): void {
  const { id, side, light } = unit;
  const [wounds, deepest] = [unit.stats.health - unit.health, unit.stats.health - unit.lowest];
  const left = (lost: number) => (unit.health > 0 ? clamp(recruit.stats.health - lost, 1, recruit.stats.health) : 0);
  Object.assign(unit, recruit, { id, side, health: left(wounds), lowest: left(deepest) });
  if (props.some(({ kind }) => kind === 'lantern')) unit.light = light;
  const passed = recruit.phases.filter(({ below }) => unit.lowest * 100 < unit.stats.health * below);
  unit.phases = recruit.phases.slice(passed.length);
  for (const { skills = unit.skills, temperament = unit.temperament } of passed)
    Object.assign(unit, { skills, temperament });
}
