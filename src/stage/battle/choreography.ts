import type { Script } from '../../framework/script-player.ts';
import type { Aim, BattleMessage, Wound } from '../../rules/combat/battle-messages.ts';
import { isRay } from '../../rules/combat/shapes.ts';
import { defined } from '../../rules/content/content.ts';
import { facingToward, STEP } from '../../rules/facing.ts';
import { distance, lerp, normalise, scale, subtract, type Point } from '../../rules/vector.ts';
import type { Sounds } from '../../services/audio/audio.ts';
import { soundOf, type BattleSound } from '../../services/audio/sound-ids.ts';
import { POSE, type Actor } from '../actors/actor.ts';
import { ENGINE_EFFECTS } from '../actors/sheets-needed.ts';
import type { Effects } from '../effects.ts';
import type { BattleStage } from './battle-stage.ts';

export const MS = {
  muster: 520,
  banner: 700,
  step: 120,
  windUp: 240,
  lunge: 70,
  flightPerTile: 45,
  hitStop: 70,
  recoil: 220,
  pushPerTile: 70,
  leap: 260,
  fallFrame: 110,
  beat: 220,
};
export const COLOURS = { plain: 0xffffff, strong: 0xf5bf4a, weak: 0xb3b1d9, healing: 0x8cc65c, gloam: 0x9a6fd0 };
/** A blow that takes this share of its target's health is shown as heavily as any. */
const HEAVIEST = 0.4;
const LEAP_PIXELS = 12;

export type Message<Type extends BattleMessage['type']> = Extract<BattleMessage, { type: Type }>;

export const slide = (actor: Actor, to: Point, ms: number, from = actor.position) => ({
  ms,
  at: (progress: number) => (actor.position = lerp(from, to, progress)),
});

function colourOf({ factors = [] }: Wound): number {
  if (factors.some((it) => ['shrouded', 'cover', 'damped', 'guarded', 'below'].includes(it))) return COLOURS.weak;
  return factors.length > 0 ? COLOURS.strong : COLOURS.plain;
}

/** How figures walk, strike, fly, flinch and fall. */
export class Choreography {
  private readonly effects: Effects;

  constructor(
    private readonly stage: BattleStage,
    private readonly audio: Sounds<BattleSound>,
    /** The pace at which scripts are being played, so that a projectile can keep up. */
    private readonly speed: () => number,
  ) {
    this.effects = stage.scenes.markers.effects;
  }

  *walk({ unit, path }: Message<'moved'>): Script {
    const { stage } = this;
    const actor = stage.actor(unit);
    actor.walking = true;
    for (const cell of path) {
      actor.facing = facingToward(stage.unit(unit).cell, cell);
      stage.camera.reveal(cell);
      this.audio.play('step');
      yield slide(actor, stage.feetAt(cell), MS.step);
      stage.unit(unit).cell = cell;
    }
    actor.walking = false;
  }

  /** Draws back, and holds there for so many times the usual. */
  *windUp({ unit, target, facing }: Aim, times = 1): Script {
    this.stage.camera.reveal(this.stage.unit(unit).cell, target);
    Object.assign(this.stage.actor(unit), { facing, pose: POSE.windUp });
    yield this.leaning(unit, MS.windUp * times, 0, -2);
  }

  *recover(unit: string, from: number): Script {
    const actor = this.stage.actor(unit);
    actor.pose = POSE.recover;
    yield this.leaning(unit, MS.lunge, from, 0);
    actor.pose = undefined;
  }

  *strike(aim: Aim): Script {
    const { stage } = this;
    const { unit, target, cells } = aim;
    const skill = defined(stage.shown.skills, aim.skill);
    const { projectile, impact } = skill.look;
    const sound = soundOf(skill);
    const actor = stage.actor(unit);
    const reach = projectile ? 1 : 5;
    yield* this.windUp(aim);
    actor.pose = POSE.strike;
    if (sound) this.audio.play(sound);
    yield this.leaning(unit, MS.lunge, -2, reach);
    if (projectile) yield* this.fly(projectile, actor.position, isRay(skill) ? (cells.at(-1) ?? target) : target);
    for (const cell of cells) this.effects.burst(impact, stage.feetAt(cell));
    if (skill.announced) stage.scenes.map.rig.shake(3 * stage.world.terrain.unit);
    yield* this.recover(unit, reach);
  }

  *fly(effect: string, from: Point, cell: Point): Script {
    const end = this.stage.feetAt(cell);
    const ms = (distance(from, end) / this.stage.world.terrain.tile) * MS.flightPerTile;
    this.effects.fly(effect, from, end, ms / this.speed());
    yield ms;
  }

  *shift({ unit, how, from, to }: Message<'shifted'>): Script {
    const { stage } = this;
    const actor = stage.actor(unit);
    const isDriven = how === 'push' || how === 'pull';
    const glide = slide(actor, stage.feetAt(to), isDriven ? MS.pushPerTile * (distance(from, to) + 0.5) : MS.leap);
    const height = isDriven ? 0 : LEAP_PIXELS * stage.world.terrain.unit;
    stage.camera.reveal(to);
    this.effects.burst(ENGINE_EFFECTS.collision, actor.position);
    actor.pose = isDriven ? POSE.flinch : POSE.strike;
    yield {
      ms: glide.ms,
      at: (progress) => {
        glide.at(progress);
        actor.lean = { x: 0, y: -4 * height * progress * (1 - progress) };
      },
    };
    actor.pose = undefined;
  }

  /** The heavier the blow, the longer all stops for it, the harder the camera shakes, and the more flies off. */
  *flinch(wound: Message<'damaged'>): Script {
    const { stage, effects } = this;
    const { unit, by, amount, health, cause } = wound;
    const actor = stage.actor(unit);
    const { stats, gloam } = stage.unit(unit);
    const weight = health === 0 ? 1 : Math.min(1, amount / stats.health / HEAVIEST);
    const heading = normalise(subtract(actor.position, cause || !by ? actor.position : stage.actor(by).position));
    const pixel = stage.world.terrain.unit;
    this.audio.play(cause === 'water' ? 'splash' : 'hit');
    if (cause === 'water') effects.burst(ENGINE_EFFECTS.splash, actor.position);
    if (cause !== 'status') stage.scenes.map.rig.shake(Math.round(1 + weight) * pixel);
    effects.number(String(amount), actor, colourOf(wound));
    effects.spray(actor.position, heading, Math.round(4 + weight * 10), gloam ? COLOURS.gloam : COLOURS.strong);
    Object.assign(actor, { pose: POSE.flinch, flashing: stage.scenes.map.rig.comfort.flashes });
    yield MS.hitStop * (1 + weight);
    actor.flashing = false;
    yield { ms: MS.recoil, at: (progress) => (actor.lean = scale(heading, (1 - progress) * (1 + weight * 2) * pixel)) };
    actor.pose = undefined;
  }

  /** The last frame is left in place. */
  *fall(actor: Actor): Script {
    this.audio.play('fall');
    for (const pose of POSE.fall) {
      actor.pose = pose;
      yield MS.fallFrame;
    }
  }

  private leaning(unit: string, ms: number, from: number, to: number) {
    const actor = this.stage.actor(unit);
    const pixel = this.stage.world.terrain.unit;
    return {
      ms,
      at: (progress: number) => (actor.lean = scale(STEP[actor.facing], (from + (to - from) * progress) * pixel)),
    };
  }
}
