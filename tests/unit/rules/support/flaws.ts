import { standing, type Battle } from '../../../../src/rules/combat/battle.ts';
import { isFloor } from '../../../../src/rules/combat/field.ts';
import { outcomeOf } from '../../../../src/rules/combat/goals.ts';
import { braziersOf } from '../../../../src/rules/combat/props.ts';
import { spread } from '../../../../src/rules/combat/reach.ts';
import { inSight } from '../../../../src/rules/combat/sight.ts';
import { manhattan } from '../../../../src/rules/vector.ts';
import { keyOf } from '../../../../src/rules/world/lattice.ts';

export const everyGoal = (ward: string) => [
  { kind: 'rout' },
  { kind: 'leader' },
  { kind: 'survive', rounds: 3 },
  { kind: 'protect', ward, rounds: 3 },
  { kind: 'reach', heroes: 2 },
  { kind: 'braziers', count: 3 },
];

const broken = (claims: Record<string, boolean>) => Object.keys(claims).filter((claim) => !claims[claim]);
const areApart = (things) => new Set(things.map(({ cell }) => keyOf(cell))).size === things.length;

/** What should hold between any two commands, and does not. */
export function flawsOf(battle: Battle): string[] {
  const { units, props, turn, outcome, ground, field } = battle;
  const living = standing(battle);
  return broken({
    'everyone stands on floor': living.every(({ cell }) => Number.isInteger(cell.x) && isFloor(battle, cell)),
    'nobody shares a cell': areApart(living),
    'no prop shares a cell': areApart(props),
    'nobody shares an id': new Set(units.map(({ id }) => id)).size === units.length,
    'health is whole and in bounds': units.every(
      ({ health, stats }) => Number.isInteger(health) && health >= 0 && health <= stats.health,
    ),
    'the fallen keep nothing': units.every((it) => it.health > 0 || (it.statuses.length === 0 && !it.omen)),
    'no summons outlives its summoner': living.every(
      (it) => !it.summoner || living.some(({ id }) => id === it.summoner),
    ),
    'every tile has a surface': ground.length === field.tiles.length,
    'the bag owes nothing': Object.values(battle.supplies).every((count) => count >= 0),
    'the turn is someone’s who stands': outcome !== undefined || living.some(({ id }) => id === turn.unit),
    'a battle that is over says so': outcome !== undefined || outcomeOf(battle) === undefined,
  });
}

/** The same for a battle that has just begun on a map, which must also be one that can be fought and won on foot. */
export function flawsOfField({ battle, terrain }): string[] {
  const { units, goal, field, placing = [], reserves } = battle;
  const onFoot = spread(battle, [units[0].cell], Infinity).map(({ cell }) => cell);
  const joined = new Set(onFoot.map(keyOf));
  const areJoined = (cells) => cells.every((cell) => joined.has(keyOf(cell)));
  const isAtHand = ({ cell }) => onFoot.some((it) => manhattan(it, cell) <= 1 && inSight(field, it, cell));
  const braziers = braziersOf(battle);
  return [
    ...flawsOf(battle),
    ...broken({
      'the map’s walls count': !field.throughWalls && onFoot.every((cell) => terrain.fits(terrain.centreOf(cell))),
      'everyone can walk to everyone': areJoined([
        ...units.map(({ cell }) => cell),
        ...placing,
        ...reserves.map(({ near }) => near),
      ]),
      'the way out can be walked to': goal.kind !== 'reach' || (goal.cells.length > 0 && areJoined(goal.cells)),
      'the braziers can be lit': goal.kind !== 'braziers' || (braziers.length > 0 && braziers.every(isAtHand)),
    }),
  ];
}
