import { worldOf, type Game } from '../rules/context.ts';
import { thingInReach } from '../rules/explore/interact.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { entitiesHere } from '../rules/state.ts';
import type { Audio } from '../services/audio/audio.ts';
import { ENGINE_EFFECTS } from './actors/sheets-needed.ts';
import type { Scenes } from './composites.ts';

/** In tiles: the camera looks at the leader's chest, not their feet. */
const EYE_LEVEL = 0.5;

/** Draws a game while it is being explored, straight from its state. */
export class ExploreStage {
  constructor(
    private readonly scenes: Scenes,
    private readonly game: Game,
    private readonly audio: Audio,
  ) {}

  draw(): void {
    const { map, actors, overlay, markers, atmosphere } = this.scenes;
    const { state, content } = this.game;
    const world = worldOf(this.game);
    const { tile } = world.terrain;
    const [{ position, route }] = state.party;
    const entities = entitiesHere(state);
    // The leader comes last, to be in front of anyone who stands level.
    actors.cast.mirror([...entities, ...state.party.toReversed()]);
    map.rig.lookAt({ x: position.x, y: position.y - EYE_LEVEL * tile });

    const goal = route?.at(-1);
    overlay.marks = goal ? [{ kind: 'pathEnd', place: goal }] : [];
    const thing = state.activity.kind === 'exploring' ? thingInReach(this.game) : undefined;
    markers.bubbles = thing ? [{ kind: thing.talker ? 'speech' : 'pointer', over: thing.position }] : [];
    const carried = state.party.map((hero) => ({
      position: hero.position,
      radius: (content.heroes[hero.id]?.light ?? 0) * tile,
    }));
    atmosphere.lights = [...world.lights(entities), ...carried.filter(({ radius }) => radius > 0)];
  }

  show(message: WorldMessage): void {
    const { effects } = this.scenes.markers;
    const actor = 'entity' in message ? this.scenes.actors.cast.actors.get(message.entity) : undefined;
    if (message.type === 'departed') this.audio.play('door');
    if (!actor) return;
    if (message.type === 'spotted') {
      this.audio.play('alert');
      effects.alert(actor);
    } else {
      this.audio.play(message.type === 'opened' ? 'chest' : 'lamp');
      effects.burst(ENGINE_EFFECTS[message.type === 'opened' ? 'treasure' : 'kindling'], actor.position);
    }
  }

  dispose(): void {
    this.scenes.overlay.marks = this.scenes.markers.bubbles = [];
  }
}
