import { defined } from '../content/content.ts';
import { isTileEffect, type Effect } from '../content/definitions/skills.ts';
import type { Skill } from '../content/schemas.ts';
import { add, type Point } from '../vector.ts';
import { cooldownOf } from './actions.ts';
import { rangeOf } from './aim.ts';
import { branch, isHero, unitNamed, type Battle, type Unit } from './battle.ts';
import { floorOf, indexOf } from './field.ts';
import { reachable } from './reach.ts';
import { omenCells, resolveSkill } from './resolve-skill.ts';
import { areaOf } from './shapes.ts';
import { hasTrait } from './statuses.ts';

const isBlow = (effect: Effect) => !isTileEffect(effect) && !effect.self && effect.kind !== 'heal';
const isHostile = ({ affects, effects }: Skill) => affects !== 'allies' && effects.some(isBlow);

/** The floor that some units could strike on their next turns, from wherever they can walk to as things stand. */
export function threatenedBy(battle: Battle, units: readonly Unit[]): Point[] {
  const struck = new Set<number>();
  for (const { id } of units.filter((it) => it.health > 0 && !hasTrait(battle, it, 'stunned'))) {
    const trial = branch(battle);
    const unit = unitNamed(trial, id);
    // Whoever is still choosing where to stand may leave the way open by it.
    for (const other of trial.units) if (other.side !== unit.side && mayYetMove(battle, other)) other.health = 0;
    for (const cell of cellsStruck(trial, unit)) struck.add(indexOf(battle.field, cell));
  }
  return floorOf(battle).filter((cell) => struck.has(indexOf(battle.field, cell)));
}

const mayYetMove = ({ placing, turn }: Battle, unit: Unit) =>
  placing ? isHero(unit) : unit.id === turn.unit && !turn.moved;

/** A blow that was announced lands first, and may clear a way or take its user elsewhere. It changes the battle. */
function cellsStruck(battle: Battle, unit: Unit): Point[] {
  const { omen } = unit;
  const cells = withinReach(battle, unit);
  if (!omen) return cells;
  const foretold = isHostile(defined(battle.skills, omen.skill)) ? omenCells(battle, unit) : [];
  resolveSkill({ battle, tell: () => {} }, unit, omen.skill, add(unit.cell, omen.offset));
  return [...cells, ...foretold, ...withinReach(battle, unit)];
}

function withinReach(battle: Battle, unit: Unit): Point[] {
  const skills = unit.skills
    .filter((id) => cooldownOf(unit, id) <= 1)
    .map((id) => defined(battle.skills, id))
    .filter((skill) => !skill.announced && isHostile(skill));
  return reachable(battle, unit).flatMap(({ cell }) =>
    skills.flatMap((skill) =>
      rangeOf(battle, cell, skill).flatMap((target) => areaOf(battle, { cell }, skill, target)),
    ),
  );
}
