import type { Facing } from '../facing.ts';
import type { Point } from '../vector.ts';

export type Flank = 'front' | 'side' | 'back';

export type BattleMessage =
  | { type: 'turn-began'; unit: string }
  | { type: 'moved'; unit: string; path: Point[] }
  | { type: 'move-undone'; unit: string; cell: Point; facing: Facing }
  | { type: 'turned'; unit: string; facing: Facing }
  | { type: 'skill-used'; unit: string; skill: string; target: Point; cells: Point[]; facing: Facing }
  /** `health` is what is left. A collision has no flank. */
  | { type: 'damaged'; unit: string; by: string; amount: number; health: number; flank?: Flank; shrouded?: boolean }
  | { type: 'healed'; unit: string; by: string; amount: number; health: number }
  | { type: 'pushed'; unit: string; to: Point }
  /** Into another unit, or else into a wall. */
  | { type: 'collided'; unit: string; other?: string }
  | { type: 'fell'; unit: string; by: string }
  | { type: 'battle-decided'; outcome: 'victory' | 'defeat' };
