import type { Cleanup } from '../../framework/scope.ts';
import { FACINGS, STEP } from '../../rules/facing.ts';
import { add, rectHolds, type Point } from '../../rules/vector.ts';
import type { Action } from '../../services/input/actions.ts';
import type { Input } from '../../services/input/input.ts';
import type { BattleStage } from '../../stage/battle/battle-stage.ts';
import { cellUnder } from '../combat/player/pick-cell.ts';

export interface Looking {
  /** A tile has been clicked or confirmed. */
  choose(cell: Point): void;
  cancel?(): void;
  passOn(action: Action): void;
}

/** A cursor for someone who is giving no orders, with which to point things out. */
export class Onlooker {
  /** There is none until it is moved, so that it does not look like a turn. */
  cursor: Point | undefined;

  constructor(
    private readonly input: Input,
    private readonly stage: BattleStage,
    /** Where the cursor sets out from. */
    private readonly home: () => Point,
  ) {}

  get cell(): Point {
    return this.cursor ?? this.home();
  }

  look(looking: Looking): Cleanup {
    const pointAt = (place: Point) => this.point(cellUnder(this.stage, place, () => true));
    return this.input.handle({
      set: 'battle',
      act: (action) => {
        const way = FACINGS.find((facing) => facing === action);
        if (way) {
          if (this.point(add(this.cell, STEP[way]))) this.stage.camera.reveal(this.cell);
        } else if (action === 'cancel') looking.cancel?.();
        else if (action !== 'confirm') looking.passOn(action);
        else if (this.cursor) looking.choose(this.cursor);
      },
      hover: pointAt,
      click: (place) => pointAt(place) && looking.choose(this.cell),
      drag: (step) => this.stage.camera.drag(step),
    });
  }

  private point(cell: Point): boolean {
    const isOnField = rectHolds(this.stage.shown.field.area, cell);
    if (isOnField) this.cursor = cell;
    return isOnField;
  }
}
