import type { Controller } from '../../framework/controller.ts';
import type { Disposable } from '../../framework/scope.ts';
import { ScriptPlayer, type Script } from '../../framework/script-player.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import type { ScreenRoot } from '../../framework/ui/screen-root.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import { branch, isHero, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { braziersOf } from '../../rules/combat/props.ts';
import { worldOf } from '../../rules/context.ts';
import { entitiesHere, type Fight } from '../../rules/state.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import { BATTLE_SOUNDS, soundOf } from '../../services/audio/sound-ids.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { BattleStage } from '../../stage/battle/battle-stage.ts';
import { isBattleMessage, Playback } from '../../stage/battle/playback.ts';
import { dressSky } from '../../stage/dress-sky.ts';
import { startPauseMenu } from '../pause/pause-menu.ts';
import { PlayMode, speedOf, type Play } from '../play-mode.ts';
import { ReplayController } from '../watch/replay-controller.ts';
import { AiController } from './ai-controller.ts';
import { BattleTools } from './battle-tools.ts';
import { Deciding, Defeated, Opening, Showing, Spoils, Victory, Withdrawn, type Combat } from './combat-states.ts';
import { Commentator } from './commentator.ts';
import { CombatHud } from './hud/combat-hud.ts';
import { describeEvent } from './hud/describe-event.ts';
import { goalOf } from './hud/goal-lines.ts';
import { marked } from './player/deliberation.ts';
import { PlayerController } from './player/player-controller.ts';
import { fleeSheet } from './sheets/flee-sheet.ts';
import { inspectSheet } from './sheets/inspect-sheet.ts';
import { logSheet } from './sheets/log-sheet.ts';
import { rewindSheet } from './sheets/rewind-sheet.ts';
import { toolsSheet } from './sheets/tools-sheet.ts';

const REWOUND_MS = 600;

/** A battle on the grid. The rules run ahead at once, and the stage plays their messages back at its own pace. */
export class CombatMode extends PlayMode implements Combat {
  readonly battle: Battle;
  readonly stage: BattleStage;
  readonly scripts = new ScriptPlayer();
  readonly hud: CombatHud;
  readonly root: ScreenRoot;
  readonly sounds: Combat['sounds'];
  private readonly tools: BattleTools;
  private readonly player: PlayerController;
  /** Commands whomever the player does not. */
  private readonly other: Controller<Unit>;
  private readonly playback: Playback;
  private readonly commentator: Commentator;

  constructor(
    play: Play,
    readonly fight: Fight,
  ) {
    super(play);
    const { services, run, scenes } = play;
    const { page, audio, signals, input } = services;
    const { battle, foe } = fight;
    const world = worldOf(run);
    const entities = entitiesHere(run.state);
    page.show('combat');
    audio.playMusic(run.content.game.battleMusic ?? world.properties.music);
    scenes.actors.cast.mirror([...entities.filter(({ id }) => id !== foe), ...run.state.party]);
    dressSky(scenes.atmosphere, run);
    const scenery = entities.filter(({ id }) => !braziersOf(battle).some(({ entity }) => entity === id));
    this.battle = battle;
    this.stage = this.scope.own(new BattleStage(scenes, world, battle, world.lights(scenery)));
    const skillSounds = Object.values(battle.skills).flatMap((skill) => soundOf(skill) ?? []);
    this.sounds = this.scope.own(audio.load([...BATTLE_SOUNDS, ...skillSounds]));
    this.playback = new Playback(this.stage, this.sounds, () => this.speed);
    this.commentator = new Commentator(services, battle);
    this.tools = new BattleTools(play, fight, () => this.player);
    this.player = new PlayerController(play, battle, this.stage, (action) => this.tools.act(action));
    this.other = play.watched ? new ReplayController(play.watched) : new AiController(run, battle);
    this.hud = this.scope.own(new CombatHud(this.player, this.tools).mount(page.screens));
    this.root = menuRoot(services, page.screens);
    this.scripts.add(this.open());
    // So that everyone has a place before the first frame is drawn.
    this.scripts.advance(0);
    if (!play.watched) this.scope.defer(input.handle({ set: 'battle', act: (action) => this.tools.act(action) }));
    this.scope.defer(
      run.messages.subscribe((message) => {
        if (!isBattleMessage(message)) return;
        this.scripts.add(this.show(message));
        signals.raise('battle-acted');
      }),
    );
  }

  get speed(): number {
    return speedOf(this.play);
  }

  controllerOf(unit: Unit): Controller<Unit> {
    const { autopilot, watched } = this.play;
    return isHero(unit) && !autopilot && !watched && !this.tools.isAuto ? this.player : this.other;
  }

  protected createMachine(): StateMachine {
    return machineFor<Combat, FlowSignals>(this, this.play.services.signals)
      .in(Opening)
      .on('next', Showing)
      .in(Deciding)
      .on('battle-acted', Showing)
      .on('hand-over', Deciding)
      .in(Showing)
      .on('decide', Deciding)
      .on('won', Victory)
      .on('lost', Defeated)
      .on('drawn-off', Withdrawn)
      .in(Victory)
      .on('next', Spoils)
      .start(Opening);
  }

  protected createPauseMenu(): Disposable {
    const { play, fight, battle, player } = this;
    const { run, services } = play;
    return startPauseMenu({
      mode: this,
      play,
      entries: run.floor
        ? []
        : [
            {
              label: services.catalogue.say('pause.restart-battle'),
              press: () => run.execute({ type: 'retry-battle' }),
            },
          ],
      sheets: {
        log: () => logSheet(services, fight),
        rewind: () => rewindSheet(play, fight),
        inspect: () => inspectSheet(services, battle, player.deliberation?.cursor),
        flee: () => fleeSheet(play, battle),
        tools: () => toolsSheet(services, this.tools),
      },
      controls: 'battle',
    });
  }

  protected draw(): void {
    const hints = this.player.deliberation;
    const threats = hints ? this.tools.threatsIn(hints.forecast ?? this.stage.shown) : [];
    this.stage.camera.keepUp();
    this.stage.draw({ ...hints, tiles: [...(hints?.tiles ?? []), ...marked('threat', threats)] });
    this.hud.refresh();
  }

  /** A battle that is under way already, after a rewind or an edit, is taken up where it stands. */
  private *open(): Script {
    const { fight, battle, hud } = this;
    const { services, run, sounds } = this.play;
    const { say, translate } = services.catalogue;
    const title = translate(run.content.encounters[battle.encounter]?.name ?? '');
    this.commentator.open(fight.rewinds > 0 ? say('battle.rewound') : title);
    if (fight.log.length === 0 && fight.rewinds === 0) {
      const ambush = battle.ambush ? [say(`battle.ambush.${battle.ambush}`)] : [];
      sounds.play('battle');
      hud.banner = { title, line: [...ambush, goalOf(say, battle)].join(' ') };
      yield* this.playback.muster(entitiesHere(run.state).find(({ id }) => id === fight.foe)?.position);
    } else {
      this.playback.arrange();
      if (fight.rewinds === 0) return;
      sounds.play('rewind');
      hud.banner = { title: say('battle.rewound') };
      yield REWOUND_MS;
    }
    hud.banner = undefined;
  }

  private *show(message: BattleMessage): Script {
    const { hud, stage, playback } = this;
    const { catalogue } = this.play.services;
    this.commentator.tell(message, stage.shown);
    hud.log = describeEvent(catalogue, this.battle, message) ?? hud.log;
    hud.banner = message.type === 'phase-changed' ? { title: catalogue.translate(message.says) } : undefined;
    yield* playback.play(message);
    hud.banner = undefined;
    if (message.type !== 'move-undone') return;
    // All that the move brought about is gone with it.
    stage.shown = branch(this.battle);
    playback.arrange();
  }
}
