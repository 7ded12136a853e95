import { branch, unitNamed, type Battle, type Turn } from './battle.ts';
import { isOut } from './statuses.ts';

const turnsOpen = (battle: Battle): Turn[] =>
  battle.outcome
    ? []
    : [battle.turn, ...(battle.abreast ?? [])].filter(({ unit }) => !isOut(battle, unitNamed(battle, unit)));

/** The ids of all who could act now. */
export const unitsUp = (battle: Battle): string[] => turnsOpen(battle).map(({ unit }) => unit);

/**
 * A copy in which a unit is the active one, if it could act now. Whoever gives way to it keeps what is left of their
 * turn, but cannot take a move back, since that would undo what the other does.
 */
export function turnedTo(battle: Battle, unit: string): Battle {
  const turned = branch(battle);
  const wanted = turnsOpen(battle).find((turn) => turn.unit === unit);
  if (!wanted || wanted === battle.turn) return turned;
  const { before: _before, ...left } = battle.turn;
  return { ...turned, turn: { ...wanted }, abreast: [left, ...(battle.abreast ?? []).filter((it) => it !== wanted)] };
}
