import type { Facing } from '../facing.ts';
import type { Point } from '../vector.ts';
import type { Outcome, Prop, Status, Unit } from './battle.ts';
import type { Surface } from './field.ts';

export type Flank = 'front' | 'side' | 'back';

/** Why a blow did more or less than its power says. */
export type Factor = 'side' | 'back' | 'above' | 'below' | 'shrouded' | 'cover' | 'damped' | 'open' | 'guarded';

/** What hurt, when it was not a skill's own blow. */
export type Cause = 'collision' | 'fall' | 'water' | 'fire' | 'trap' | 'shock' | 'counter' | 'status';

export type Shift = 'push' | 'pull' | 'leap' | 'swap';

export interface Wound {
  /** Nobody, for what the ground does unaided. */
  by?: string;
  amount: number;
  factors?: Factor[];
  cause?: Cause;
  status?: string;
}

export interface Aim {
  unit: string;
  skill: string;
  target: Point;
  cells: Point[];
  facing: Facing;
}

export type BattleMessage =
  | { type: 'placed'; unit: string; to: Point }
  | { type: 'battle-joined' }
  | { type: 'round-began'; round: number }
  | { type: 'turn-began'; unit: string; time: number }
  | { type: 'turn-lost'; unit: string }
  | { type: 'moved'; unit: string; path: Point[] }
  | { type: 'move-undone'; unit: string; cell: Point; facing: Facing }
  | { type: 'turned'; unit: string; facing: Facing }
  | ({ type: 'skill-used' | 'announced' } & Aim)
  | { type: 'interrupted'; unit: string; skill: string }
  /** `health` is what is left. */
  | ({ type: 'damaged'; unit: string; health: number } & Wound)
  | { type: 'healed'; unit: string; by?: string; amount: number; health: number }
  | { type: 'shifted'; unit: string; how: Shift; from: Point; to: Point }
  /** Into another unit, or else into a wall. */
  | { type: 'collided'; unit: string; other?: string }
  | { type: 'held-firm'; unit: string }
  | { type: 'shock-jumped'; unit: string; from: Point }
  | { type: 'status-gained'; unit: string; status: Status }
  | { type: 'status-lost'; unit: string; status: string }
  | { type: 'delayed'; unit: string; percent: number; readyAt: number }
  | { type: 'ground-changed'; cells: Point[]; surface: Surface }
  | { type: 'prop-changed'; change: 'placed' | 'lit' | 'snuffed' | 'taken' | 'sprung'; prop: Prop }
  | { type: 'lantern-changed'; unit: string; change: 'taken' | 'parted' | 'lit' | 'snuffed'; light: number }
  | { type: 'entered'; unit: string; as: Unit }
  | { type: 'phase-changed'; unit: string; says: string }
  | { type: 'fell'; unit: string; by?: string }
  | { type: 'battle-decided'; outcome: Outcome };
