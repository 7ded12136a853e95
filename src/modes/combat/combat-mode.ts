import type { Controller } from '../../framework/controller.ts';
import type { Disposable } from '../../framework/scope.ts';
import { ScriptPlayer, type Script } from '../../framework/script-player.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import type { ScreenRoot } from '../../framework/ui/screen-root.ts';
import type { BattleMessage } from '../../rules/combat/battle-messages.ts';
import type { Battle, Side, Unit } from '../../rules/combat/battle.ts';
import { worldOf } from '../../rules/context.ts';
import { entitiesHere, type Activity } from '../../rules/state.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { BattleStage } from '../../stage/battle/battle-stage.ts';
import { isBattleMessage, Playback } from '../../stage/battle/playback.ts';
import { dressSky } from '../../stage/dress-sky.ts';
import { startPauseMenu } from '../pause/pause-menu.ts';
import { PlayMode, type Play } from '../play-mode.ts';
import { replayControllers } from '../watch/replay-controller.ts';
import { AiController } from './ai-controller.ts';
import { CombatHud } from './combat-hud.ts';
import { Deciding, Defeated, Opening, Showing, Spoils, Victory, type Combat } from './combat-states.ts';
import { describeEvent } from './describe-event.ts';
import { PlayerController } from './player-controller.ts';

/** A battle on the grid. The rules run ahead at once, and the stage plays their messages back at its own pace. */
export class CombatMode extends PlayMode implements Combat {
  readonly battle: Battle;
  readonly stage: BattleStage;
  readonly scripts = new ScriptPlayer();
  readonly hud: CombatHud;
  readonly root: ScreenRoot;
  readonly controllers: Record<Side, Controller<Unit>>;
  private readonly player: PlayerController;
  private readonly playback: Playback;

  constructor(play: Play, { battle, foe }: Extract<Activity, { kind: 'fighting' }>) {
    super(play);
    const { services, run, scenes, autopilot } = play;
    const { page, audio, signals } = services;
    const world = worldOf(run);
    const entities = entitiesHere(run.state);
    page.show('combat');
    audio.playMusic(run.content.game.battleMusic ?? world.properties.music);
    scenes.actors.cast.mirror([...entities.filter(({ id }) => id !== foe), ...run.state.party]);
    dressSky(scenes.atmosphere, run);
    this.battle = battle;
    this.stage = this.scope.own(new BattleStage(scenes, world, battle, world.lights(entities)));
    this.playback = new Playback(this.stage, audio, () => this.speed);
    this.scripts.add(this.playback.muster(entities.find(({ id }) => id === foe)?.position));
    this.player = new PlayerController(play, battle, this.stage);
    const ai = new AiController(run, battle);
    this.controllers = replayControllers(play) ?? { party: autopilot ? ai : this.player, foes: ai };
    this.hud = this.scope.own(new CombatHud(this.player).mount(page.screens));
    this.root = menuRoot(services, page.screens);
    this.scope.defer(
      run.messages.subscribe((message) => {
        if (!isBattleMessage(message)) return;
        this.scripts.add(this.show(message));
        signals.raise('battle-acted');
      }),
    );
  }

  get speed(): number {
    const { battleSpeed } = this.play.services.settings.values;
    return battleSpeed === 'instant' ? Infinity : battleSpeed;
  }

  protected createMachine(): StateMachine {
    return machineFor<Combat, FlowSignals>(this, this.play.services.signals)
      .in(Opening)
      .on('next', Showing)
      .in(Deciding)
      .on('battle-acted', Showing)
      .in(Showing)
      .on('decide', Deciding)
      .on('won', Victory)
      .on('lost', Defeated)
      .in(Victory)
      .on('next', Spoils)
      .start(Opening);
  }

  protected createPauseMenu(): Disposable {
    const { run, services } = this.play;
    return startPauseMenu({
      mode: this,
      play: this.play,
      entries: [
        { label: services.catalogue.say('pause.restart-battle'), press: () => run.execute({ type: 'retry-battle' }) },
      ],
      controls: [
        ['controls.cursor', 'controls.cursor.keys'],
        ['controls.confirm', 'controls.confirm.keys'],
        ['controls.next-target', 'controls.next-target.keys'],
        ['controls.skill', 'controls.skill.keys'],
        ['controls.cancel', 'controls.cancel.keys'],
        ['controls.end-turn', 'controls.end-turn.keys'],
      ],
    });
  }

  protected draw(): void {
    this.stage.draw(this.player.deliberation ?? { tiles: [] });
    this.hud.refresh();
  }

  private *show(message: BattleMessage): Script {
    this.hud.log = describeEvent(this.play.services.catalogue.say, this.battle, message) ?? this.hud.log;
    yield* this.playback.play(message);
  }
}
