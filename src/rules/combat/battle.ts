import type { Phase, Skill, Stats, StatusDefinition, Temperament } from '../content/schemas.ts';
import type { FighterEffect } from '../content/definitions/skills.ts';
import type { Facing } from '../facing.ts';
import { same, type Point } from '../vector.ts';
import type { BattleMessage } from './battle-messages.ts';
import type { Lay } from './field.ts';

export type Side = 'party' | 'foes';

export interface Status {
  id: string;
  /** How many more of its bearer's turns must end. */
  turns: number;
  by?: string;
}

/** What a unit is, as against where it stands and how it fares. */
export interface Recruit {
  id: string;
  /** The id of its definition. */
  kind: string;
  side: Side;
  name: string;
  /** Tells it from others of its kind. */
  letter?: string;
  role?: string;
  figure: string;
  tags: readonly string[];
  /** Without its statuses. */
  stats: Stats;
  /** By skill and then by kind of target, where enchantments make its attack other than the stat. */
  attacks?: Record<string, Record<string, number>>;
  skills: readonly string[];
  gloam: boolean;
  /** The radius of the lantern that it carries, in tiles. */
  light: number;
  temperament?: string;
  /** Those still to come. */
  phases: readonly Phase[];
  /** What the goal makes of it. */
  part?: 'leader' | 'ward';
  summoner?: string;
}

/** What it holds is replaced and never changed in place, so a shallow copy of a unit is a whole one. */
export interface Unit extends Recruit {
  /** Zero once it has fallen. */
  health: number;
  /** The least that its health has been. */
  lowest: number;
  cell: Point;
  facing: Facing;
  /** By skill, how many more of its turns must begin before that can be used. */
  cooldowns: Readonly<Record<string, number>>;
  statuses: readonly Status[];
  /** Its lantern has been snuffed. */
  doused: boolean;
  /** A blow that it has announced, aimed from wherever it then stands. */
  omen?: { skill: string; offset: Point };
  /** When on the timeline its next turn comes. */
  readyAt: number;
  /** The last round in which it was hastened. */
  hastenedIn?: number;
}

export type Flame = { kind: 'lantern' | 'brazier'; cell: Point; radius: number; lit: boolean; entity?: string };
export type Trap = { kind: 'trap'; cell: Point; side: Side; by: string; skill: string; effects: FighterEffect[] };
export type Prop = Readonly<Flame | Trap>;

export type Goal =
  | { kind: 'rout' | 'leader' | 'braziers' }
  | { kind: 'survive' | 'protect'; rounds?: number }
  | { kind: 'reach'; cells: Point[]; heroes: number };

export type Outcome = 'victory' | 'defeat' | 'fled' | 'standoff';

export interface Turn {
  unit: string;
  moved: boolean;
  acted: boolean;
  /** The unit has chosen which way to face. */
  faced?: boolean;
  /** All that a move can change, for as long as it can be taken back. */
  before?: Pick<Battle, 'units' | 'props' | 'quietSince' | 'turn'>;
}

/** A whole battle, as plain data. It holds its own ground and definitions, so it needs nothing else to be played. */
export interface Battle extends Lay {
  encounter: string;
  skills: Record<string, Skill>;
  statuses: Record<string, StatusDefinition>;
  temperaments: Record<string, Temperament>;
  /** What can be summoned, by kind. */
  creatures: Record<string, Recruit>;
  goal: Goal;
  /** The percentage of their damage that foes deal. */
  foePower: number;
  raining: boolean;
  inescapable: boolean;
  ambush?: Side;

  units: Unit[];
  props: readonly Prop[];
  /** Foes who have yet to arrive, and near where they will. */
  reserves: readonly { round: number; recruit: Recruit; near: Point }[];
  /** How many uses the bag holds, by skill. */
  supplies: Readonly<Record<string, number>>;
  /** Until the battle is joined, the cells among which the party may be placed. */
  placing?: Point[];
  turn: Turn;
  /**
   * Where there is such a list, heroes who are next to each other on the timeline begin their turns together, and
   * may take them in any order. It holds those turns, but for the present one.
   */
  abreast?: readonly Turn[];
  /** When on the timeline the present turn is. */
  time: number;
  round: number;
  /** The last round in which anyone was brought lower than before, or a wave arrived. */
  quietSince: number;
  outcome?: Outcome;
}

/** What a battle rule is given while a command runs. */
export interface BattleContext {
  battle: Battle;
  tell: (message: BattleMessage) => void;
}

export const standing = ({ units }: Battle): Unit[] => units.filter(({ health }) => health > 0);

export function unitAt({ units }: Battle, cell: Point): Unit | undefined {
  for (const unit of units) if (unit.health > 0 && same(unit.cell, cell)) return unit;
  return undefined;
}

export const opponentsOf = ({ units }: Battle, { side }: Pick<Unit, 'side'>): Unit[] =>
  units.filter((unit) => unit.health > 0 && unit.side !== side);

export function unitNamed({ units }: Battle, id: string): Unit {
  const unit = units.find((it) => it.id === id);
  if (!unit) throw new Error(`No unit is named "${id}".`);
  return unit;
}

export const activeUnit = (battle: Battle): Unit => unitNamed(battle, battle.turn.unit);

/** One whom the player commands. */
export const isHero = ({ side, part, summoner }: Recruit): boolean =>
  side === 'party' && part !== 'ward' && summoner === undefined;

/** A copy to try things on. Only units and the turn are changed in place, so all else is shared. */
export const branch = (battle: Battle): Battle => ({
  ...battle,
  units: battle.units.map((unit) => ({ ...unit })),
  turn: { ...battle.turn },
});

const LETTERS = 'ABCDEFGHIJKLMNOP';

/** Told apart from so many earlier ones of its kind. */
export function lettered(recruit: Recruit, earlier: number): Recruit {
  const letter = LETTERS[earlier % LETTERS.length];
  return { ...recruit, letter, name: `${recruit.name} ${letter}` };
}

/** A recruit as it takes the field. */
export const enlist = (recruit: Recruit, place: Pick<Unit, 'cell' | 'facing' | 'readyAt'>): Unit => ({
  ...recruit,
  ...place,
  health: recruit.stats.health,
  lowest: recruit.stats.health,
  cooldowns: {},
  statuses: [],
  doused: false,
});
