import type { Script } from '../../framework/script-player.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import type { Surface } from '../../rules/combat/field.ts';
import type { WorldMessage } from '../../rules/messages.ts';
import type { Point } from '../../rules/vector.ts';
import type { Sounds } from '../../services/audio/audio.ts';
import type { BattleSound } from '../../services/audio/sound-ids.ts';
import { POSE } from '../actors/actor.ts';
import { ENGINE_EFFECTS } from '../actors/sheets-needed.ts';
import type { Effects } from '../effects.ts';
import { signOf, type BattleStage } from './battle-stage.ts';
import { catchUp } from './catch-up.ts';
import { Choreography, COLOURS, MS, slide, type Message } from './choreography.ts';

/** Whether what a message says is shown before its script plays, or only once that has brought it about. */
const SHOWN: Record<BattleMessage['type'], 'before' | 'after'> = {
  placed: 'after',
  'battle-joined': 'before',
  'round-began': 'before',
  'turn-began': 'after',
  'turn-lost': 'before',
  moved: 'after',
  'move-undone': 'after',
  turned: 'before',
  'skill-used': 'after',
  announced: 'before',
  interrupted: 'before',
  damaged: 'before',
  healed: 'before',
  shifted: 'after',
  collided: 'before',
  'held-firm': 'before',
  'shock-jumped': 'before',
  'status-gained': 'before',
  'status-lost': 'before',
  delayed: 'before',
  'ground-changed': 'before',
  'prop-changed': 'before',
  'lantern-changed': 'before',
  entered: 'before',
  'phase-changed': 'before',
  fell: 'before',
  'battle-decided': 'before',
};

const GROUND_SOUNDS: Partial<Record<Surface, BattleSound>> = {
  fire: 'fire',
  ice: 'freeze',
  water: 'splash',
  oil: 'splash',
};

const LIGHTING: Partial<Record<Message<'prop-changed' | 'lantern-changed'>['change'], [BattleSound, string]>> = {
  lit: ['lamp', ENGINE_EFFECTS.kindling],
  snuffed: ['snuff', ENGINE_EFFECTS.snuffing],
  sprung: ['trap', ENGINE_EFFECTS.collision],
};

export const isBattleMessage = (message: WorldMessage): message is BattleMessage => Object.hasOwn(SHOWN, message.type);

/** Turns a battle's messages into scripts of movement and sound, which bring what is shown up to date. */
export class Playback {
  private readonly moves: Choreography;
  private readonly effects: Effects;

  constructor(
    private readonly stage: BattleStage,
    private readonly audio: Sounds<BattleSound>,
    speed: () => number,
  ) {
    this.moves = new Choreography(stage, audio, speed);
    this.effects = stage.scenes.markers.effects;
  }

  /** Puts everyone on their cell at once. */
  arrange(): void {
    const { stage } = this;
    for (const { id, cell, facing, health } of stage.shown.units) {
      const pose = health > 0 ? undefined : POSE.fall.at(-1);
      Object.assign(stage.actor(id), { position: stage.feetAt(cell), facing, pose, walking: false });
    }
  }

  /** Everyone steps to their cell: heroes from where they stood, and foes out of the one that was met. */
  *muster(foesFrom: Point | undefined): Script {
    const { stage } = this;
    const { actors } = stage.scenes.actors.cast;
    const starts = stage.shown.units.map(({ id, side }) => (side === 'party' ? actors.get(id)?.position : foesFrom));
    this.arrange();
    const marches = stage.shown.units.map(({ id }, index) => {
      const actor = Object.assign(stage.actor(id), { walking: true });
      return slide(actor, actor.position, MS.muster, starts[index]);
    });
    yield { ms: MS.muster, at: (progress) => marches.forEach((march) => march.at(progress)) };
    this.arrange();
    yield MS.banner;
  }

  *play(message: BattleMessage): Script {
    if (SHOWN[message.type] === 'before') catchUp(this.stage.shown, message);
    yield* 'unit' in message ? this.playUnit(message) : this.playField(message);
    if (SHOWN[message.type] === 'after') catchUp(this.stage.shown, message);
  }

  private *playField(message: Exclude<BattleMessage, { unit: string }>): Script {
    const { stage, audio } = this;
    switch (message.type) {
      case 'ground-changed': {
        const sound = GROUND_SOUNDS[message.surface];
        if (!sound) return;
        audio.play(sound);
        stage.camera.reveal(...message.cells);
        return yield MS.beat;
      }
      case 'prop-changed':
        return yield* this.light(message.change, stage.feetAt(message.prop.cell));
      case 'battle-decided':
        return yield MS.beat * 3;
      default:
    }
  }

  private *playUnit(message: Extract<BattleMessage, { unit: string }>): Script {
    const { stage, audio, moves, effects } = this;
    const actor = stage.actor(message.unit);
    switch (message.type) {
      case 'turn-began':
        yield MS.beat;
        return stage.camera.reveal(stage.unit(message.unit).cell);
      case 'placed':
        audio.play('step');
        return yield slide(actor, stage.feetAt(message.to), MS.step);
      case 'moved':
        return yield* moves.walk(message);
      case 'turned':
        return void (actor.facing = message.facing);
      case 'skill-used':
        return yield* moves.strike(message);
      case 'announced':
        audio.play('omen');
        effects.alert(actor);
        yield* moves.windUp(message, 3);
        return yield* moves.recover(message.unit, -2);
      case 'damaged':
        return yield* moves.flinch(message);
      case 'healed':
        effects.number(`+${message.amount}`, actor, COLOURS.healing);
        return yield MS.recoil * 2;
      case 'shifted':
        return yield* moves.shift(message);
      case 'collided':
      case 'held-firm':
        audio.play('thud');
        return effects.burst(ENGINE_EFFECTS.collision, actor.position);
      case 'shock-jumped':
        audio.play('zap');
        return yield* moves.fly(ENGINE_EFFECTS.arc, stage.feetAt(message.from), stage.unit(message.unit).cell);
      case 'status-gained':
        audio.play('status');
        effects.sign(signOf(stage.shown, message.status.id), actor.position);
        return yield MS.beat;
      case 'lantern-changed':
        return yield* this.light(message.change, actor.position);
      case 'entered':
        Object.assign(actor, { position: stage.feetAt(message.as.cell), facing: message.as.facing });
        stage.camera.reveal(message.as.cell);
        audio.play('summon');
        effects.burst(ENGINE_EFFECTS.arrival, actor.position);
        return yield MS.beat * 2;
      case 'phase-changed':
        audio.play('omen');
        stage.scenes.map.rig.shake(3 * stage.world.terrain.unit);
        effects.spray(actor.position, { x: 0, y: 0 }, 30, COLOURS.gloam);
        return yield MS.banner * 3;
      case 'turn-lost':
      case 'interrupted':
        return yield MS.banner;
      case 'fell':
        return yield* moves.fall(actor);
      default:
    }
  }

  private *light(change: keyof typeof LIGHTING, place: Point): Script {
    const [sound, effect] = LIGHTING[change] ?? [];
    if (!sound) return;
    this.audio.play(sound);
    this.effects.burst(effect, place);
    yield MS.beat;
  }
}
