import type { Skill } from '../../content/schemas.ts';
import { FACINGS, STEP } from '../../facing.ts';
import { add, manhattan, same, type Point } from '../../vector.ts';
import { standing, unitAt, type Battle, type BattleContext, type Unit } from '../battle.ts';
import { damageOf, type Strike } from '../damage.ts';
import { cellsIn, cover, hasFire, isAflame, isFloor, isWalled, surfaceAt, tileAt, type Surface } from '../field.ts';
import { spread } from '../reach.ts';
import { giveStatus, hasStatus, isWet, liftStatus } from '../statuses.ts';
import { hurt } from './health.ts';
import { hasFlame, setFlames } from './lanterns.ts';
import { feelGround } from './tread.ts';

const SHOCK = { jumps: 2, percent: 60 };

type Element = Skill['element'];

/** Lays a surface on some cells, and lets whoever stands there feel it. */
export function changeGround(context: BattleContext, cells: Point[], surface: Surface, by?: string): void {
  if (cells.length === 0) return;
  cover(context.battle, cells, surface);
  context.tell({ type: 'ground-changed', cells, surface });
  for (const unit of cells.flatMap((cell) => unitAt(context.battle, cell) ?? [])) feelGround(context, unit, by);
}

export function isFuel(battle: Battle, cell: Point): boolean {
  const surface = surfaceAt(battle, cell);
  return !battle.raining && (surface === 'grass' || surface === 'oil') && isFloor(battle, cell);
}

/** Ice over deep water holds while it bears someone or something. */
function canMelt(battle: Battle, cell: Point): boolean {
  if (surfaceAt(battle, cell) !== 'ice') return false;
  const isLaden = unitAt(battle, cell) !== undefined || battle.props.some((prop) => same(prop.cell, cell));
  return tileAt(battle.field, cell)?.cost !== 0 || !isLaden;
}

export function changesGround(battle: Battle, element: Element, cells: readonly Point[]): boolean {
  if (element === 'frost') return cells.some((cell) => surfaceAt(battle, cell) === 'water' || isAflame(battle, cell));
  return (
    element === 'fire' && cells.some((it) => isFuel(battle, it) || canMelt(battle, it) || hasFlame(battle, it, false))
  );
}

/** Grass burns a cell at a time, and a slick of oil all at once. */
export function ignite(context: BattleContext, cells: readonly Point[], by?: string): void {
  const { battle } = context;
  const fuel = cells.filter((cell) => isFuel(battle, cell));
  if (fuel.length === 0) return;
  const caught = spread(battle, fuel, Infinity, { isBarred: (cell) => surfaceAt(battle, cell) !== 'oil' });
  changeGround(
    context,
    caught.map(({ cell }) => cell),
    'fire',
    by,
  );
}

export function smother(context: BattleContext, cells: readonly Point[]): void {
  changeGround(
    context,
    cells.filter((cell) => isAflame(context.battle, cell)),
    'ash',
  );
}

export function touchGround(context: BattleContext, element: Element, cells: readonly Point[], by: string): void {
  const { battle } = context;
  if (element === 'fire') {
    setFlames(context, cells, true);
    changeGround(
      context,
      cells.filter((cell) => canMelt(battle, cell)),
      'water',
      by,
    );
    ignite(context, cells, by);
  } else if (element === 'frost') {
    smother(context, cells);
    changeGround(
      context,
      cells.filter((cell) => surfaceAt(battle, cell) === 'water'),
      'ice',
      by,
    );
  }
}

/** The fuel that fire will have spread to when the round ends. */
export function fuelBesideFire(battle: Battle): Point[] {
  if (!hasFire(battle)) return [];
  const isBeside = (cell: Point) =>
    FACINGS.some((way) => isAflame(battle, add(cell, STEP[way])) && !isWalled(battle.field, cell, way));
  return cellsIn(battle.field.area).filter((cell) => isFuel(battle, cell) && isBeside(cell));
}

/** As a round ends, fire spreads by a cell. It burns for two rounds, and leaves ash. */
export function spreadFire(context: BattleContext): void {
  const { battle } = context;
  if (!hasFire(battle)) return;
  const caught = fuelBesideFire(battle);
  const covered = (surface: Surface) =>
    cellsIn(battle.field.area).filter((cell) => surfaceAt(battle, cell) === surface);
  changeGround(context, covered('embers'), 'ash');
  const dying = covered('fire');
  cover(battle, dying, 'embers');
  if (dying.length > 0) context.tell({ type: 'ground-changed', cells: dying, surface: 'embers' });
  ignite(context, caught);
}

/** What fire and frost do to someone, after their damage. */
export function touchFighter(context: BattleContext, element: Element, strike: Strike): void {
  const { battle } = context;
  const { user, target } = strike;
  if (element === 'fire') {
    liftStatus(context, target, 'frozen');
    if (surfaceAt(battle, target.cell) !== 'water') liftStatus(context, target, 'wet');
  } else if (element === 'frost') {
    liftStatus(context, target, 'burning');
    if (!isWet(battle, target) || hasStatus(target, 'frozen')) return;
    liftStatus(context, target, 'wet');
    giveStatus(context, target, { id: 'frozen', turns: 1, by: user.id });
  }
}

/**
 * From someone who was wet when struck, shock jumps to each of the wet near by, friend or foe, and on from them.
 * `shocked` is everyone whom the skill reaches otherwise.
 */
export function jumpShock(context: BattleContext, strike: Strike, shocked: Set<Unit>): void {
  const { battle, tell } = context;
  const { user } = strike;
  const chain = [strike.target];
  for (const link of chain) {
    for (const target of standing(battle)) {
      if (target === user || shocked.has(target) || !isWet(battle, target)) continue;
      if (manhattan(link.cell, target.cell) > SHOCK.jumps || target.health === 0) continue;
      shocked.add(target);
      chain.push(target);
      tell({ type: 'shock-jumped', unit: target.id, from: link.cell });
      const jump = { ...strike, target, power: Math.round((strike.power * SHOCK.percent) / 100), isIndirect: true };
      hurt(context, target, { by: user.id, cause: 'shock', ...damageOf(battle, jump) });
    }
  }
}
