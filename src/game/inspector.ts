import { copy } from '../rules/copy.ts';
import type { Point } from '../rules/vector.ts';
import type { Host } from './host.ts';

/** Lets a browser test see what a player sees on the canvas. It can change nothing. */
export function inspectorOf(host: Host) {
  return {
    state: () => host.onStage.run && copy(host.onStage.run.state),
    view: () => host.onStage.rig?.view,
    toClient: (place: Point) => host.onStage.rig?.toClient(place),
    census: () => ({ ...host.display.census(), signalListeners: host.services.signals.listenerCount }),
  };
}

export type Inspector = ReturnType<typeof inspectorOf>;
