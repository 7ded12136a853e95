import type { Controller } from '../../framework/controller.ts';
import type { Cleanup } from '../../framework/scope.ts';
import { lowest } from '../../rules/best.ts';
import { worldOf } from '../../rules/context.ts';
import type { Placed } from '../../rules/entities/entity.ts';
import { isInReach } from '../../rules/explore/interact.ts';
import { steeringFor, strollOf } from '../../rules/explore/lead.ts';
import { verbFor } from '../../rules/explore/use-thing.ts';
import { entitiesHere } from '../../rules/state.ts';
import { distance, length, same, type Point } from '../../rules/vector.ts';
import { SATCHEL_TABS } from '../../services/signals.ts';
import type { Play } from '../play-mode.ts';
import { Wayfinder } from './wayfinder.ts';

/** In tiles: a click this near the middle of something's body is a click on it. */
const BODY = { lift: 0.6, radius: 0.85, fingerRadius: 1.1 };

/** Leads the party by keys, sticks, clicks and taps. */
export class PlayerController implements Controller<Placed> {
  private stopListening: Cleanup | undefined;
  private readonly wayfinder: Wayfinder;

  constructor(private readonly play: Play) {
    this.wayfinder = new Wayfinder(play.run);
  }

  possess(): void {
    const { services, run, scenes } = this.play;
    this.stopListening = services.input.handle({
      set: 'play',
      act: (action) => {
        const tab = SATCHEL_TABS.find((it) => it === action);
        if (tab) services.signals.raise('open-satchel', tab);
        if (action === 'nearby') services.signals.raise('open-sheet', action);
        if (action === 'confirm') run.execute({ type: 'interact' });
      },
      click: (place) => this.goTo(scenes.map.rig.toMap(place)),
    });
  }

  update(): void {
    const { services, run } = this.play;
    const direction = services.input.direction();
    const pace = strollOf(direction);
    if (length(direction) > 0) this.wayfinder.cancel();
    this.wayfinder.update();
    if (!same(steeringFor(direction, pace), run.state.steering)) {
      run.execute({ type: 'steer', direction, ...(pace && { pace }) });
    }
    if (run.state.party[0].walking) run.player.hasWalked = true;
  }

  release(): void {
    this.stopListening?.();
  }

  private goTo(place: Point): void {
    const { run, services } = this.play;
    const { tile } = worldOf(run).terrain;
    const radius = services.input.device === 'touch' ? BODY.fingerRadius : BODY.radius;
    const gap = ({ position: { x, y }, solid = 0 }: Placed) =>
      distance(place, { x, y: y - BODY.lift * tile }) - Math.max(radius * tile, solid * 1.5);
    const things = entitiesHere(run.state).filter((it) => (verbFor(it) ?? it.foe) && gap(it) <= 0);
    const thing = lowest(things, gap);
    const setOff = () => {
      const refusal = run.execute(thing ? { type: 'approach', entity: thing.id } : { type: 'walk-to', place });
      if (refusal) services.audio.play('refuse');
    };
    this.wayfinder.cancel();
    if (thing && verbFor(thing) && isInReach(run, thing)) setOff();
    else this.wayfinder.seek(thing?.position ?? place, setOff);
  }
}
