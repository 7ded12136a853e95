import type { Battle } from '../../../../src/rules/combat/battle.ts';
import { braziersOf } from '../../../../src/rules/combat/props.ts';
import { spread } from '../../../../src/rules/combat/reach.ts';
import { inSight } from '../../../../src/rules/combat/sight.ts';
import { manhattan } from '../../../../src/rules/vector.ts';
import { keyOf } from '../../../../src/rules/world/lattice.ts';
import { breachesOf } from '../../../../src/tools/assertions/invariant.ts';
import { OF_BATTLE } from '../../../../src/tools/assertions/of-battle.ts';

export const everyGoal = (ward: string) => [
  { kind: 'rout' },
  { kind: 'leader' },
  { kind: 'survive', rounds: 3 },
  { kind: 'protect', ward, rounds: 3 },
  { kind: 'reach', heroes: 2 },
  { kind: 'braziers', count: 3 },
];

const broken = (claims: Record<string, boolean>) => Object.keys(claims).filter((claim) => !claims[claim]);

/** What should hold between any two commands, and does not. */
export const flawsOf = (battle: Battle): string[] => breachesOf(OF_BATTLE, battle);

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
