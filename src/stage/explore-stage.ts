import { worldOf, type Game } from '../rules/context.ts';
import type { Placed } from '../rules/entities/entity.ts';
import { thingInReach } from '../rules/explore/interact.ts';
import { isDarkHere, lanternOf } from '../rules/living/sky.ts';
import type { WorldMessage } from '../rules/messages.ts';
import { goalMarker } from '../rules/quests/goal-marker.ts';
import { entitiesHere } from '../rules/state.ts';
import { distance, rectHolds, same, type Point } from '../rules/vector.ts';
import type { Sounds } from '../services/audio/audio.ts';
import type { RunSound } from '../services/audio/sound-ids.ts';
import type { Actor } from './actors/actor.ts';
import { COVERING, standsInFront } from './actors/in-front.ts';
import { ENGINE_EFFECTS } from './actors/sheets-needed.ts';
import type { Scenes } from './composites.ts';
import { dressSky } from './dress-sky.ts';
import type { Bubble } from './scenes/markers-scene.ts';

/** In tiles: the camera looks at the leader's chest, not their feet. */
const EYE_LEVEL = 0.5;
const SEEN_THROUGH = 0.3;

/** In tiles. One who stands further than this outside the view does not reach into it. */
const TALLEST_FOE = 8;

const CUES: Partial<Record<WorldMessage['type'], { sound: RunSound; effect?: string }>> = {
  spotted: { sound: 'alert' },
  opened: { sound: 'chest', effect: ENGINE_EFFECTS.treasure },
  gathered: { sound: 'swing', effect: ENGINE_EFFECTS.treasure },
  kindled: { sound: 'lamp', effect: ENGINE_EFFECTS.kindling },
  switched: { sound: 'thud' },
};

/** Speech is for what has words to give. All else is handled. */
const promptOver = ({ talker, position }: Placed, actor: Actor | undefined): Bubble => ({
  kind: talker ? 'speech' : 'hand',
  over: position,
  stature: actor?.sheet.stature,
});

/** Draws a game while it is being explored, straight from its state. */
export class ExploreStage {
  constructor(
    private readonly scenes: Scenes,
    private readonly game: Game,
    private readonly audio: Sounds<RunSound>,
  ) {}

  draw(): void {
    const { map, actors, overlay, markers, atmosphere } = this.scenes;
    const { state } = this.game;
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
    markers.bubbles = thing ? [promptOver(thing, actors.cast.actors.get(thing.id))] : [];
    this.fadeFollowers(thing);
    const marked = state.activity.kind === 'exploring' ? goalMarker(this.game)?.place : undefined;
    markers.goal = marked && thing && distance(marked, thing.position) < tile ? undefined : marked;
    const atGoal = marked && entities.find((it) => same(it.position, marked));
    markers.goalStature = atGoal && actors.cast.actors.get(atGoal.id)?.sheet.stature;
    markers.leader = position;
    dressSky(atmosphere, this.game);
    const carried = state.party.map((hero) => ({
      position: hero.position,
      radius: lanternOf(this.game, hero) * tile,
    }));
    atmosphere.lights = [...world.lights(entities), ...carried.filter(({ radius }) => radius > 0)];
    atmosphere.beams = entities.flatMap(({ beam }) => beam ?? []);
    const [{ x, y, width, height }, margin] = [map.rig.view, TALLEST_FOE * tile];
    const about = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
    const isDark = isDarkHere(this.game);
    const unlit = entities.filter(
      (it) => it.foe && rectHolds(about, it.position) && !world.isLit(it.position, atmosphere.lights, isDark),
    );
    markers.lurkers = unlit.flatMap(({ id }) => actors.cast.actors.get(id) ?? []);
  }

  show(message: WorldMessage): void {
    const { effects } = this.scenes.markers;
    const actor = 'entity' in message ? this.scenes.actors.cast.actors.get(message.entity) : undefined;
    if (message.type === 'departed') this.audio.play('door');
    if (!actor) return;
    if (message.type === 'spotted') effects.alert(actor);
    const { sound, effect } = CUES[message.type] ?? {};
    if (sound) this.audio.play(sound);
    effects.burst(effect, actor.position);
  }

  dispose(): void {
    this.scenes.overlay.marks = this.scenes.markers.bubbles = this.scenes.markers.lurkers = [];
    this.scenes.markers.goal = this.scenes.markers.leader = undefined;
    this.fadeFollowers(undefined);
  }

  /** Those who stand in front of what is in reach are seen through. */
  private fadeFollowers(thing: Placed | undefined): void {
    const hides = (place: Point) =>
      thing && standsInFront(place, thing.position, worldOf(this.game).terrain.unit, COVERING);
    for (const { id, position } of this.game.state.party.slice(1)) {
      const actor = this.scenes.actors.cast.actors.get(id);
      if (actor) actor.alpha = hides(position) ? SEEN_THROUGH : 1;
    }
  }
}
