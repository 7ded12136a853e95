import type { Effect } from '../content/schemas.ts';
import { facingToward, STEP } from '../facing.ts';
import { add, dot, same, subtract, type Point } from '../vector.ts';
import { unitAt, type Battle, type BattleContext, type Unit } from './battle.ts';
import type { Flank } from './battle-messages.ts';
import { stepCost } from './field.ts';
import { isShrouded } from './sight.ts';

const FLANK_PERCENT: Record<Flank, number> = { front: 100, side: 125, back: 150 };
const SHROUDED_PERCENT = 50;
const COLLISION_DAMAGE = 3;

/** One skill landing on one unit. */
export interface Blow {
  user: Unit;
  target: Unit;
  skill?: string;
  /** What a push drives away from. */
  origin: Point;
}

export function applyEffect(context: BattleContext, effect: Effect, blow: Blow): void {
  switch (effect.kind) {
    case 'damage':
      return damage(context, blow, effect.power);
    case 'heal':
      return heal(context, blow, effect.amount);
    case 'push':
      return push(context, blow, effect.tiles);
  }
}

/** A blow from an exact diagonal counts as the kinder of its two sides. */
function flankOf({ user, target }: Blow): Flank {
  const toUser = subtract(user.cell, target.cell);
  const ahead = dot(toUser, STEP[target.facing]);
  const aside = Math.abs(toUser.x) + Math.abs(toUser.y) - Math.abs(ahead);
  if (ahead >= aside) return 'front';
  return -ahead > aside ? 'back' : 'side';
}

/** What a blow of some power takes from its target. Play, the forecast and the AI all ask here. */
export function damageOf(
  battle: Battle,
  { user, target, skill = '' }: Omit<Blow, 'origin'>,
  power: number,
  flank: Flank,
): number {
  const percents = [
    FLANK_PERCENT[flank],
    isShrouded(battle, target) ? SHROUDED_PERCENT : 100,
    user.side === 'foes' ? battle.foePower : 100,
  ];
  // One division, at the end, so that an exact half is never a hair under and rounded down.
  const product = percents.reduce(
    (value, percent) => value * percent,
    (user.attacks?.[skill]?.[target.id] ?? user.stats.attack) * power - target.stats.defence * 100,
  );
  return Math.max(1, Math.round(product / 100_000_000));
}

function damage(context: BattleContext, blow: Blow, power: number): void {
  const flank = flankOf(blow);
  const shrouded = isShrouded(context.battle, blow.target);
  hurt(context, blow, damageOf(context.battle, blow, power, flank), { flank, shrouded });
}

function hurt({ tell }: BattleContext, { user, target }: Blow, amount: number, how = {}): void {
  target.health = Math.max(0, target.health - amount);
  tell({ type: 'damaged', unit: target.id, by: user.id, amount, health: target.health, ...how });
  if (target.health === 0) tell({ type: 'fell', unit: target.id, by: user.id });
}

function heal({ tell }: BattleContext, { user, target }: Blow, most: number): void {
  const amount = Math.min(most, target.stats.health - target.health);
  target.health += amount;
  tell({ type: 'healed', unit: target.id, by: user.id, amount, health: target.health });
}

function push(context: BattleContext, blow: Blow, tiles: number): void {
  const { battle, tell } = context;
  const { user, target, origin } = blow;
  const from = same(origin, target.cell) ? user.cell : origin;
  if (same(from, target.cell)) return;
  const way = facingToward(from, target.cell, user.facing);
  const isWalled = () => stepCost(battle.field, target.cell, way) === 0;
  const unitBehind = () => (isWalled() ? undefined : unitAt(battle, add(target.cell, STEP[way])));
  let left = tiles;
  for (; left > 0 && !isWalled() && !unitBehind(); left--) target.cell = add(target.cell, STEP[way]);
  if (left < tiles) tell({ type: 'pushed', unit: target.id, to: target.cell });
  if (left === 0) return;
  const other = unitBehind();
  tell({ type: 'collided', unit: target.id, other: other?.id });
  hurt(context, blow, COLLISION_DAMAGE);
  if (other) hurt(context, { ...blow, target: other }, COLLISION_DAMAGE);
}
