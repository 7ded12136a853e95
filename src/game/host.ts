import type { Run } from '../modes/run.ts';
import type { Saver } from '../modes/saving/saver.ts';
import type { Attempt } from '../modes/trial/attempt.ts';
import type { Errands } from '../rules/autopilot/errands.ts';
import type { LoadingCurtain } from '../screens/loading-curtain.ts';
import type { ProblemsOverlay } from '../screens/problems-overlay.ts';
import type { Seat } from '../services/network/seat.ts';
import type { Services } from '../services/services.ts';
import type { Scenes } from '../stage/composites.ts';
import type { Display } from '../stage/display.ts';
import type { Director } from './director.ts';
import type { Launch } from './launch.ts';

/** A journey that is still under way, as the tools see it. */
export interface OpenJourney {
  readonly saver: Saver;
  /** A mode that is started after this is set plays by it. */
  autopilot: Errands | undefined;
}

/** The GameInstance, as its states see it. */
export interface Host {
  readonly services: Services;
  readonly display: Display;
  readonly director: Director;
  readonly curtain: LoadingCurtain;
  readonly problems: ProblemsOverlay;
  /** Fetches in idle time what play needs and the title does not. */
  fetchAhead(): void;
  launch: Launch;
  /** What is on screen, for a crash report and the tools. */
  onStage: { scenes?: Partial<Scenes>; run?: Run; attempt?: Attempt; journey?: OpenJourney };
  /** While the player is in a room, for the tools. */
  seat?: Seat;
}
