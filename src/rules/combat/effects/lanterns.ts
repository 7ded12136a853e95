import type { Point } from '../../vector.ts';
import { isHero, unitAt, type Battle, type BattleContext, type Unit } from '../battle.ts';
import { changeProp, flameAt, propAt } from '../props.ts';

/** Puts a unit's lantern on a cell. It is burning if it was, or if it is lit as it goes. */
export function partWithLantern(context: BattleContext, unit: Unit, cell: Point, lit = !unit.doused): void {
  const radius = unit.light;
  unit.light = 0;
  unit.doused = false;
  context.tell({ type: 'lantern-changed', unit: unit.id, change: 'parted', light: 0 });
  changeProp(context, 'placed', { kind: 'lantern', cell, radius, lit });
}

/** A hero's lantern goes out as they fall, and lies there for another to take up. */
export function dropLantern(context: BattleContext, unit: Unit): void {
  if (unit.light > 0 && isHero(unit) && !propAt(context.battle, unit.cell))
    partWithLantern(context, unit, unit.cell, false);
}

/** A hero with a hand free takes up the lantern that they stand on, and lights it. */
export function takeLantern(context: BattleContext, unit: Unit): void {
  const lantern = flameAt(context.battle, unit.cell);
  if (lantern?.kind !== 'lantern' || unit.light > 0 || unit.health === 0 || !isHero(unit)) return;
  unit.light = lantern.radius;
  changeProp(context, 'taken', lantern);
  context.tell({ type: 'lantern-changed', unit: unit.id, change: 'taken', light: unit.light });
}

/** Whether a cell has a lantern or a brazier, carried or not, that is burning, or else one that is cold. */
export function hasFlame(battle: Battle, cell: Point, lit: boolean): boolean {
  if (flameAt(battle, cell)?.lit === lit) return true;
  const bearer = unitAt(battle, cell);
  return bearer !== undefined && bearer.light > 0 && bearer.doused !== lit;
}

/** Lights every lantern and brazier on some cells, or puts them out. */
export function setFlames(context: BattleContext, cells: readonly Point[], lit: boolean): void {
  const { battle, tell } = context;
  const change = lit ? 'lit' : 'snuffed';
  for (const cell of cells) {
    const [flame, bearer] = [flameAt(battle, cell), unitAt(battle, cell)];
    if (flame && flame.lit !== lit) changeProp(context, change, { ...flame, lit });
    if (!bearer || bearer.light === 0 || bearer.doused !== lit) continue;
    bearer.doused = !lit;
    tell({ type: 'lantern-changed', unit: bearer.id, change, light: bearer.light });
  }
}
