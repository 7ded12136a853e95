import type { Skill, Stats } from '../content/schemas.ts';
import type { Facing } from '../facing.ts';
import { same, type Point } from '../vector.ts';
import type { BattleMessage } from './battle-messages.ts';
import type { Field } from './field.ts';

export type Side = 'party' | 'foes';

export interface Unit {
  id: string;
  /** The id of its definition. */
  kind: string;
  side: Side;
  name: string;
  role?: string;
  figure: string;
  stats: Stats;
  /** By skill and then by target, where enchantments make its attack other than the stat. */
  attacks?: Record<string, Record<string, number>>;
  /** Zero once it has fallen. */
  health: number;
  cell: Point;
  facing: Facing;
  skills: string[];
  /** By skill, how many more of its turns must begin before that can be used. */
  cooldowns: Record<string, number>;
  gloam: boolean;
  /** The radius of the light that it carries, in tiles. */
  light: number;
  /** When on the timeline its next turn comes. */
  readyAt: number;
}

export interface Turn {
  unit: string;
  moved: boolean;
  acted: boolean;
  /** Where the unit stood, for as long as its move can be taken back. */
  before?: Pick<Unit, 'cell' | 'facing'>;
}

/** A whole battle, as plain data. It holds its own ground and skills, so it needs nothing else to be played. */
export interface Battle {
  encounter: string;
  field: Field;
  skills: Record<string, Skill>;
  units: Unit[];
  turn: Turn;
  /** The percentage of their damage that foes deal. */
  foePower: number;
  outcome?: 'victory' | 'defeat';
}

/** What a battle rule is given while a command runs. */
export interface BattleContext {
  battle: Battle;
  tell: (message: BattleMessage) => void;
}

export const standing = ({ units }: Battle): Unit[] => units.filter(({ health }) => health > 0);

export const unitAt = ({ units }: Battle, cell: Point): Unit | undefined =>
  units.find((unit) => unit.health > 0 && same(unit.cell, cell));

export const opponentsOf = (battle: Battle, { side }: Unit): Unit[] =>
  standing(battle).filter((unit) => unit.side !== side);

export function unitNamed({ units }: Battle, id: string): Unit {
  const unit = units.find((it) => it.id === id);
  if (!unit) throw new Error(`No unit is named "${id}".`);
  return unit;
}

export const activeUnit = (battle: Battle): Unit => unitNamed(battle, battle.turn.unit);

/** A copy to try things on. The ground and the skills never change, so they are shared. */
export const branch = (battle: Battle): Battle => ({
  ...battle,
  units: battle.units.map((unit) => ({ ...unit, cooldowns: { ...unit.cooldowns } })),
  turn: { ...battle.turn },
});
