import { lowest } from '../../best.ts';
import type { Refusal } from '../../commands.ts';
import { defined } from '../../content/content.ts';
import type { TileEffect } from '../../content/definitions/skills.ts';
import { FACINGS, facingToward, STEP } from '../../facing.ts';
import { add, manhattan, same, type Point } from '../../vector.ts';
import { enlist, lettered, unitAt, type Battle, type BattleContext, type Recruit, type Unit } from '../battle.ts';
import { isAflame, isFloor, isWalled, surfaceAt } from '../field.ts';
import { changeProp, propAt } from '../props.ts';
import { hasStatus, liftStatus, statOf } from '../statuses.ts';
import { waitOf } from '../timeline.ts';
import { changeGround, ignite, isFuel, smother } from './elements.ts';
import { hasFlame, partWithLantern, setFlames } from './lanterns.ts';
import { relocate } from './shove.ts';
import { tread } from './tread.ts';

/** One skill landing on the ground. */
export interface Landing {
  user: Unit;
  target: Point;
  cells: readonly Point[];
}

const isFree = (battle: Battle, cell: Point) => isFloor(battle, cell) && !unitAt(battle, cell);

/** On the cell itself, or with someone there, on the free one beside it that is nearest. */
function landingOf(battle: Battle, { user, target }: Landing): Point | undefined {
  if (same(target, user.cell)) return target;
  if (!unitAt(battle, target)) return isFloor(battle, target) ? target : undefined;
  const sides = FACINGS.filter((way) => !isWalled(battle.field, target, way)).map((way) => add(target, STEP[way]));
  const free = sides.filter((cell) => same(cell, user.cell) || isFree(battle, cell));
  return lowest(free, (cell) => manhattan(cell, user.cell));
}

function takesSpill(battle: Battle, cell: Point, surface: 'water' | 'oil'): boolean {
  const present = surfaceAt(battle, cell);
  if (!isFloor(battle, cell) || present === 'ice' || present === 'water') return false;
  return surface === 'water' || (present !== 'oil' && !isAflame(battle, cell));
}

/** Whoever lights a lantern or a brazier is careful of the ground beneath it. */
const isTinder = (battle: Battle, cell: Point) =>
  isFuel(battle, cell) && !unitAt(battle, cell)?.light && !propAt(battle, cell);

function isAlight(battle: Battle, cell: Point): boolean {
  const unit = unitAt(battle, cell);
  return hasFlame(battle, cell, true) || isAflame(battle, cell) || (unit !== undefined && hasStatus(unit, 'burning'));
}

const calledBy = ({ units }: Battle, { id }: Unit, kind: string) =>
  units.filter((it) => it.summoner === id && it.kind === kind && it.health > 0).length;

/** Why an effect cannot land. `no-target` means only that it would do nothing, and the skill's others still may. */
export function checkTileEffect(battle: Battle, effect: TileEffect, landing: Landing): Refusal | undefined {
  const { user, target, cells } = landing;
  const anywhere = (test: (cell: Point) => boolean) => (cells.some(test) ? undefined : 'no-target');
  switch (effect.kind) {
    case 'leap':
      if (statOf(battle, user, 'move') === 0 && user.stats.move > 0) return 'rooted';
      if (!landingOf(battle, landing)) return 'no-room';
      return unitAt(battle, target) ? 'no-target' : undefined;
    case 'lantern':
      if (user.light === 0) return 'no-lantern';
      return isFloor(battle, target) && !propAt(battle, target) ? undefined : 'no-room';
    case 'kindle':
      return anywhere((cell) => hasFlame(battle, cell, false) || isTinder(battle, cell));
    case 'snuff':
      return anywhere((cell) => isAlight(battle, cell));
    case 'spill':
      return anywhere((cell) => takesSpill(battle, cell, effect.surface));
    case 'trap':
      return anywhere((cell) => isFree(battle, cell) && !propAt(battle, cell)) && 'no-room';
    case 'summon':
      if (calledBy(battle, user, effect.creature) >= effect.most) return 'too-many';
      return anywhere((cell) => isFree(battle, cell)) && 'no-room';
  }
}

export function applyToTiles(context: BattleContext, effect: TileEffect, landing: Landing, skill: string): void {
  const { battle } = context;
  const { user, target, cells } = landing;
  // An announced blow was aimed a turn ago, and an earlier effect may have changed the ground since.
  const refusal = checkTileEffect(battle, effect, landing);
  if (refusal && refusal !== 'no-target') return;
  switch (effect.kind) {
    case 'leap': {
      const to = landingOf(battle, landing);
      return to && user.health > 0 && !same(to, user.cell) ? relocate(context, 'leap', user, [user, to]) : undefined;
    }
    case 'lantern':
      return partWithLantern(context, user, target, true);
    case 'kindle':
      setFlames(context, cells, true);
      return ignite(
        context,
        cells.filter((cell) => isTinder(battle, cell)),
        user.id,
      );
    case 'snuff':
      setFlames(context, cells, false);
      for (const unit of cells.flatMap((cell) => unitAt(battle, cell) ?? [])) liftStatus(context, unit, 'burning');
      return smother(context, cells);
    case 'spill': {
      const soaked = cells.filter((cell) => takesSpill(battle, cell, effect.surface));
      return changeGround(context, soaked, effect.surface, user.id);
    }
    case 'trap':
      for (const cell of cells.filter((it) => isFree(battle, it) && !propAt(battle, it))) {
        changeProp(context, 'placed', {
          kind: 'trap',
          cell,
          side: user.side,
          by: user.id,
          skill,
          effects: effect.effects,
        });
      }
      return;
    case 'summon': {
      const room = user.health > 0 ? effect.most - calledBy(battle, user, effect.creature) : 0;
      for (const cell of cells.filter((it) => isFree(battle, it)).slice(0, room)) {
        const id = `${effect.creature}@${battle.units.length}`;
        const creature = defined(battle.creatures, effect.creature);
        const kin = [...battle.units, ...battle.reserves.map((it) => it.recruit)].filter(
          (it) => it.kind === creature.kind,
        );
        bringOn(
          context,
          { ...(kin.length > 0 ? lettered(creature, kin.length) : creature), id, side: user.side, summoner: user.id },
          cell,
        );
      }
    }
  }
}

/** A latecomer acts after half its usual wait. */
export function bringOn(context: BattleContext, recruit: Recruit, cell: Point): void {
  const { battle, tell } = context;
  const opponents = battle.units.filter(({ side, health }) => side !== recruit.side && health > 0);
  const facing = facingToward(cell, lowest(opponents, (it) => manhattan(it.cell, cell))?.cell ?? cell);
  const unit = enlist(recruit, { cell, facing, readyAt: battle.time + Math.ceil(waitOf(recruit.stats.speed) / 2) });
  battle.units = [...battle.units, unit];
  tell({ type: 'entered', unit: unit.id, as: { ...unit } });
  tread(context, unit);
}
