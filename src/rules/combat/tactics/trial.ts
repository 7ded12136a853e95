import type { Battle, BattleContext, Unit } from '../battle.ts';

const unheard = () => {};

/**
 * Units differ in which fields they have, which makes spreading them slow, and the AI copies thousands. With every
 * field spelt out they all have one shape. The type holds the list complete.
 */
export const copyOf = (unit: Unit): { [Key in keyof Required<Unit>]: Unit[Key] } => ({
  id: unit.id,
  kind: unit.kind,
  side: unit.side,
  name: unit.name,
  letter: unit.letter,
  role: unit.role,
  figure: unit.figure,
  tags: unit.tags,
  stats: unit.stats,
  attacks: unit.attacks,
  skills: unit.skills,
  gloam: unit.gloam,
  light: unit.light,
  temperament: unit.temperament,
  phases: unit.phases,
  part: unit.part,
  summoner: unit.summoner,
  health: unit.health,
  lowest: unit.lowest,
  cell: unit.cell,
  facing: unit.facing,
  cooldowns: unit.cooldowns,
  statuses: unit.statuses,
  doused: unit.doused,
  readyAt: unit.readyAt,
  hastenedIn: unit.hastenedIn,
  omen: unit.omen,
});

/** A copy of a battle on which to try the rules, with nobody listening. */
export const trialOf = (battle: Battle): BattleContext => ({
  battle: { ...battle, units: battle.units.map(copyOf), turn: { ...battle.turn } },
  tell: unheard,
});
