import type { Run } from '../modes/run.ts';
import type { Attempt } from '../modes/trial/attempt.ts';
import type { LoadingCurtain } from '../screens/loading-curtain.ts';
import type { ProblemsOverlay } from '../screens/problems-overlay.ts';
import type { Services } from '../services/services.ts';
import type { Scenes } from '../stage/composites.ts';
import type { Display } from '../stage/display.ts';
import type { Director } from './director.ts';
import type { Launch } from './launch.ts';

/** The GameInstance, as its states see it. */
export interface Host {
  readonly services: Services;
  readonly display: Display;
  readonly director: Director;
  readonly curtain: LoadingCurtain;
  readonly problems: ProblemsOverlay;
  launch: Launch;
  /** What is on screen, for a crash report and the test preset's inspector. */
  onStage: { scenes?: Partial<Scenes>; run?: Run; attempt?: Attempt };
}
