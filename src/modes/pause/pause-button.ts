import type { HudButton } from '../../screens/parts/button.ts';
import type { Services } from '../../services/services.ts';

/** For those who play by mouse alone. */
export const pauseButton = ({ catalogue, signals }: Services): HudButton => ({
  label: catalogue.say('pause.open'),
  icon: { kind: 'pause' },
  press: () => signals.raise('pause'),
});
