import type { Host } from '../game/host.ts';
import { copy } from '../rules/copy.ts';
import type { Point } from '../rules/vector.ts';

/** Lets a browser test see what a player sees on the canvas. It can change nothing. */
export function inspectorOf(host: Host) {
  const rig = () => host.onStage.scenes?.map?.rig;
  const actors = () => [...(host.onStage.scenes?.actors?.cast.actors ?? [])];
  return {
    state: () => host.onStage.run && copy(host.onStage.run.state),
    trial: () => host.onStage.attempt && copy(host.onStage.attempt.trial),
    room: () => host.seat && copy({ you: host.seat.you, ...host.seat.room }),
    ghosts: () => host.onStage.scenes?.markers?.ghosts.map(({ place }) => place),
    view: () => rig()?.view,
    toClient: (place: Point) => rig()?.toClient(place),
    cursor: () => host.onStage.scenes?.markers?.pointers.find(({ kind }) => kind === 'cursor')?.place,
    marks: () => host.onStage.scenes?.markers?.marks,
    goal: () => host.onStage.scenes?.markers?.goal,
    frames: () => Object.fromEntries(actors().map(([id, actor]) => [id, actor.frameAt(rig()?.timeMs ?? 0)])),
    flashing: () => actors().flatMap(([id, { flashing }]) => (flashing ? id : [])),
    census: () => ({ ...host.display.census(), signalListeners: host.services.signals.listenerCount }),
  };
}

export type Inspector = ReturnType<typeof inspectorOf>;
