import { Scope, type Disposable } from '../../framework/scope.ts';
import { ScriptPlayer, type Script } from '../../framework/script-player.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { branch, type Battle } from '../../rules/combat/battle.ts';
import { braziersOf } from '../../rules/combat/props.ts';
import { worldOf, type Game } from '../../rules/context.ts';
import { entitiesHere, type Fight } from '../../rules/state.ts';
import type { Sounds } from '../../services/audio/audio.ts';
import { BATTLE_SOUNDS, soundOf, type BattleSound } from '../../services/audio/sound-ids.ts';
import { BattleStage, type Hints } from '../../stage/battle/battle-stage.ts';
import { Playback } from '../../stage/battle/playback.ts';
import { dressSky } from '../../stage/dress-sky.ts';
import type { Play } from '../play-mode.ts';
import type { BattleTools } from './battle-tools.ts';
import { Commentator } from './commentator.ts';
import type { CombatHudModel } from './hud/combat-hud-view.ts';
import { describeEvent } from './hud/describe-event.ts';
import { marked } from './player/deliberation.ts';

/** Plays a battle's messages back at its own pace: on the stage, in the HUD's words, and for a screen reader. */
export class BattleShow implements Disposable {
  readonly stage: BattleStage;
  readonly scripts = new ScriptPlayer();
  readonly sounds: Sounds<BattleSound>;
  readonly playback: Playback;
  readonly commentator: Commentator;
  banner: CombatHudModel['banner'];
  /** The latest line. */
  log: string | undefined;
  private readonly scope = new Scope();
  private readonly battle: Battle;

  constructor(
    private readonly play: Pick<Play, 'services' | 'scenes'>,
    game: Game,
    { battle, foe }: Pick<Fight, 'battle' | 'foe'>,
    speed: () => number,
  ) {
    const { services, scenes } = play;
    const { page, audio } = services;
    const world = worldOf(game);
    const entities = entitiesHere(game.state);
    page.show('combat');
    audio.playMusic(game.content.game.battleMusic ?? world.properties.music);
    scenes.actors.cast.mirror([...entities.filter(({ id }) => id !== foe), ...game.state.party]);
    dressSky(scenes.atmosphere, game);
    const scenery = entities.filter(({ id }) => !braziersOf(battle).some(({ entity }) => entity === id));
    this.battle = battle;
    this.stage = this.scope.own(new BattleStage(scenes, world, battle, world.lights(scenery)));
    const skillSounds = Object.values(battle.skills).flatMap((skill) => soundOf(skill) ?? []);
    this.sounds = this.scope.own(audio.load([...BATTLE_SOUNDS, ...skillSounds]));
    this.playback = new Playback(this.stage, this.sounds, speed);
    this.commentator = new Commentator(services, battle);
  }

  /** Plays it after all that came before. */
  tell(message: BattleMessage): void {
    // What a move brought about is gone with it. By the time that this is shown, the battle may have moved on.
    this.scripts.add(this.show(message, message.type === 'move-undone' ? branch(this.battle) : undefined));
  }

  draw(hints: Hints | undefined, tools: BattleTools): void {
    const { stage } = this;
    const threats = hints ? tools.threatsIn(hints.forecast ?? stage.shown) : [];
    stage.camera.keepUp();
    stage.draw({ ...hints, tiles: [...(hints?.tiles ?? []), ...marked('threat', threats)] });
  }

  dispose(): void {
    this.scope.dispose();
  }

  private *show(message: BattleMessage, restored: Battle | undefined): Script {
    const { stage, playback } = this;
    const { catalogue } = this.play.services;
    this.commentator.tell(message, stage.shown);
    this.log = describeEvent(catalogue, this.battle, message) ?? this.log;
    this.banner = message.type === 'phase-changed' ? { title: catalogue.translate(message.says) } : undefined;
    yield* playback.play(message);
    this.banner = undefined;
    if (!restored) return;
    stage.shown = restored;
    playback.arrange();
  }
}
