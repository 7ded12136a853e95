import { worldOf } from '../../rules/context.ts';
import { planRoute } from '../../rules/explore/find-route.ts';
import type { Steps } from '../../rules/steps.ts';
import type { Point } from '../../rules/vector.ts';
import type { Run } from '../run.ts';

/** A few milliseconds' worth, and enough for most walks within the view. */
const STEPS_A_FRAME = 12;

/** Spreads the search for the leader's route over frames, so that the command which needs it holds none of them up. */
export class Wayfinder {
  private search: { steps: Steps<void>; setOff: () => void } | undefined;
  private stepsLeft = STEPS_A_FRAME;

  constructor(private readonly run: Pick<Run, 'content' | 'worlds' | 'state' | 'execute'>) {}

  /** Calls `setOff` once the way is known, which is mostly at once. It takes the place of any earlier search. */
  seek(place: Point, setOff: () => void): void {
    const { run } = this;
    const [leader] = run.state.party;
    this.search = { steps: planRoute(worldOf(run).terrain, leader.position, place), setOff };
    this.goOn();
    if (!this.search || !leader.route) return;
    // The way is sought from here, so the leader must stop. Steering drops a route, and no tick comes between these.
    run.execute({ type: 'steer', direction: { x: 0, y: 1 } });
    run.execute({ type: 'steer', direction: { x: 0, y: 0 } });
  }

  /** Call once a frame. */
  update(): void {
    if (this.run.state.activity.kind !== 'exploring') this.cancel();
    this.goOn();
    this.stepsLeft = STEPS_A_FRAME;
  }

  cancel(): void {
    this.search = undefined;
  }

  private goOn(): void {
    for (const { search } = this; search && this.stepsLeft > 0;) {
      this.stepsLeft--;
      if (!search.steps.next().done) continue;
      this.cancel();
      return search.setOff();
    }
  }
}
