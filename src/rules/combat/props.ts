import { same, type Point } from '../vector.ts';
import type { BattleMessage } from './battle-messages.ts';
import type { Battle, BattleContext, Flame, Prop, Trap, Unit } from './battle.ts';

type Change = Extract<BattleMessage, { type: 'prop-changed' }>['change'];

/** A cell holds one at most. */
export function propAt({ props }: Battle, cell: Point): Prop | undefined {
  for (const prop of props) if (same(prop.cell, cell)) return prop;
  return undefined;
}

export function flameAt(battle: Battle, cell: Point): Flame | undefined {
  const prop = propAt(battle, cell);
  return prop?.kind === 'trap' ? undefined : prop;
}

/** A side steps over its own. */
export function trapFor(battle: Battle, { side }: Pick<Unit, 'side'>, cell: Point): Trap | undefined {
  const prop = propAt(battle, cell);
  return prop?.kind === 'trap' && prop.side !== side ? prop : undefined;
}

export const braziersOf = ({ props }: Battle): Flame[] => props.filter((it): it is Flame => it.kind === 'brazier');

export function propsAfter(props: readonly Prop[], change: Change, prop: Prop): Prop[] {
  const others = props.filter(({ cell }) => !same(cell, prop.cell));
  return change === 'taken' || change === 'sprung' ? others : [...others, prop];
}

export function changeProp({ battle, tell }: BattleContext, change: Change, prop: Prop): void {
  battle.props = propsAfter(battle.props, change, prop);
  tell({ type: 'prop-changed', change, prop });
}
