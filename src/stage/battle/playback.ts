import type { Script } from '../../framework/script-player.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { waitOf } from '../../rules/combat/timeline.ts';
import { defined } from '../../rules/content/content.ts';
import { facingToward, STEP } from '../../rules/facing.ts';
import type { WorldMessage } from '../../rules/messages.ts';
import { distance, lerp, scale, type Point } from '../../rules/vector.ts';
import type { Audio } from '../../services/audio/audio.ts';
import { POSE, type Actor } from '../actors/actor.ts';
import { ENGINE_EFFECTS } from '../actors/sheets-needed.ts';
import type { BattleStage } from './battle-stage.ts';

const MS = {
  muster: 520,
  banner: 700,
  step: 120,
  windUp: 240,
  lunge: 70,
  flightPerTile: 45,
  hitStop: 90,
  recoil: 240,
  push: 130,
  fallFrame: 110,
  beat: 220,
};
const NUMBER_COLOURS = { plain: 0xffffff, flank: 0xf5bf4a, shrouded: 0xb3b1d9, healing: 0x8cc65c };

type Message<Type extends BattleMessage['type']> = Extract<BattleMessage, { type: Type }>;

const PLAYED: Record<BattleMessage['type'], true> = {
  'turn-began': true,
  moved: true,
  'move-undone': true,
  turned: true,
  'skill-used': true,
  damaged: true,
  healed: true,
  pushed: true,
  collided: true,
  fell: true,
  'battle-decided': true,
};

export const isBattleMessage = (message: WorldMessage): message is BattleMessage => Object.hasOwn(PLAYED, message.type);

const slide = (actor: Actor, to: Point, ms: number, from = actor.position) => ({
  ms,
  at: (progress: number) => (actor.position = lerp(from, to, progress)),
});

/** Turns a battle's messages into scripts of movement and sound, which bring what is shown up to date. */
export class Playback {
  constructor(
    private readonly stage: BattleStage,
    private readonly audio: Audio,
    /** The pace at which scripts are being played, so that a projectile can keep up. */
    private readonly speed: () => number,
  ) {}

  /** Everyone steps to their cell: heroes from where they stood, and foes out of the one that was met. */
  *muster(foesFrom: Point | undefined): Script {
    const { stage } = this;
    const marches = stage.shown.units.map(({ id, side, cell, facing, health }) => {
      const actor = stage.actor(id);
      const to = stage.feetAt(cell);
      const from = side === 'party' ? actor.position : (foesFrom ?? to);
      const pose = health > 0 ? undefined : POSE.fall.at(-1);
      Object.assign(actor, { position: from, facing, pose, walking: true });
      return { actor, march: slide(actor, to, MS.muster) };
    });
    yield { ms: MS.muster, at: (progress) => marches.forEach(({ march }) => march.at(progress)) };
    for (const { actor } of marches) actor.walking = false;
    yield MS.banner;
  }

  *play(message: BattleMessage): Script {
    const { stage, audio } = this;
    switch (message.type) {
      case 'turn-began':
        yield MS.beat;
        stage.unit(stage.shown.turn.unit).readyAt += waitOf(stage.unit(stage.shown.turn.unit).stats.speed);
        stage.shown.turn = { unit: message.unit, moved: false, acted: false };
        return stage.camera.reveal(stage.unit(message.unit).cell);
      case 'moved':
        return yield* this.walk(message);
      case 'move-undone':
        stage.unit(message.unit).cell = message.cell;
        return void Object.assign(stage.actor(message.unit), {
          position: stage.feetAt(message.cell),
          facing: message.facing,
        });
      case 'turned':
        return void (stage.actor(message.unit).facing = message.facing);
      case 'skill-used':
        return yield* this.strike(message);
      case 'damaged':
        return yield* this.flinch(message);
      case 'healed':
        stage.unit(message.unit).health = message.health;
        stage.scenes.markers.effects.number(
          `+${message.amount}`,
          stage.actor(message.unit).position,
          NUMBER_COLOURS.healing,
        );
        return yield MS.recoil * 2;
      case 'pushed':
        yield slide(stage.actor(message.unit), stage.feetAt(message.to), MS.push);
        return void (stage.unit(message.unit).cell = message.to);
      case 'collided':
        audio.play('thud');
        return stage.scenes.markers.effects.burst(ENGINE_EFFECTS.collision, stage.actor(message.unit).position);
      case 'fell':
        return yield* this.fall(stage.actor(message.unit));
      case 'battle-decided':
        return yield MS.beat * 3;
    }
  }

  private *walk({ unit, path }: Message<'moved'>): Script {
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

  private *strike({ unit, skill, target, cells, facing }: Message<'skill-used'>): Script {
    const { stage } = this;
    const { effects } = stage.scenes.markers;
    const { terrain } = stage.world;
    const { look, shape } = defined(stage.shown.skills, skill);
    const actor = stage.actor(unit);
    const leaning = (ms: number, from: number, to: number) => ({
      ms,
      at: (progress: number) => (actor.lean = scale(STEP[facing], (from + (to - from) * progress) * terrain.unit)),
    });
    stage.camera.reveal(target);
    Object.assign(actor, { facing, pose: POSE.windUp });
    yield leaning(MS.windUp, 0, -2);
    actor.pose = POSE.strike;
    if (look.sound) this.audio.play(look.sound);
    yield leaning(MS.lunge, -2, look.projectile ? 1 : 5);
    if (look.projectile) {
      const end = stage.feetAt(shape === 'line' ? (cells.at(-1) ?? target) : target);
      const ms = (distance(actor.position, end) / terrain.tile) * MS.flightPerTile;
      effects.fly(look.projectile, actor.position, end, ms / this.speed());
      yield ms;
    }
    for (const cell of cells) effects.burst(look.impact, stage.feetAt(cell));
    actor.pose = POSE.recover;
    yield leaning(MS.lunge, look.projectile ? 1 : 5, 0);
    actor.pose = undefined;
  }

  private *flinch({ unit, amount, health, flank, shrouded }: Message<'damaged'>): Script {
    const { stage } = this;
    const actor = stage.actor(unit);
    const colour = shrouded ? 'shrouded' : flank === 'side' || flank === 'back' ? 'flank' : 'plain';
    stage.unit(unit).health = health;
    this.audio.play('hit');
    stage.scenes.map.rig.shake((health === 0 ? 2 : 1) * stage.world.terrain.unit);
    stage.scenes.markers.effects.number(String(amount), actor.position, NUMBER_COLOURS[colour]);
    Object.assign(actor, { pose: POSE.flinch, flashing: true });
    yield MS.hitStop;
    actor.flashing = false;
    yield MS.recoil;
    actor.pose = undefined;
  }

  /** The last frame is left in place. */
  private *fall(actor: Actor): Script {
    this.audio.play('fall');
    for (const pose of POSE.fall) {
      actor.pose = pose;
      yield MS.fallFrame;
    }
  }
}
