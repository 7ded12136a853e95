import type { Controller } from '../../framework/controller.ts';
import type { Disposable } from '../../framework/scope.ts';
import type { Script } from '../../framework/script-player.ts';
import { machineFor, type StateMachine } from '../../framework/state-machine.ts';
import type { ScreenRoot } from '../../framework/ui/screen-root.ts';
import { obey } from '../../rules/autopilot/play-battle.ts';
import { isHero, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { chronicleOf } from '../../rules/combat/chronicle.ts';
import { entitiesHere, type Fight } from '../../rules/state.ts';
import { menuRoot } from '../../screens/menu-root.ts';
import type { FlowSignals } from '../../services/signals.ts';
import { isBattleMessage } from '../../stage/battle/playback.ts';
import { startPauseMenu } from '../pause/pause-menu.ts';
import { PlayMode, speedOf, type Play } from '../play-mode.ts';
import { ReplayController } from '../watch/replay-controller.ts';
import { AiController } from './ai-controller.ts';
import { BattleShow } from './battle-show.ts';
import { CampaignTools } from './campaign-tools.ts';
import { Deciding, Defeated, Opening, Showing, Spoils, Victory, Withdrawn, type Combat } from './combat-states.ts';
import { CombatHud } from './hud/combat-hud.ts';
import { goalOf } from './hud/goal-lines.ts';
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
  readonly show: BattleShow;
  readonly hud: CombatHud;
  readonly root: ScreenRoot;
  private readonly tools: CampaignTools;
  private readonly player: PlayerController;
  /** Commands whomever the player does not. */
  private readonly other: Controller<Unit>;

  constructor(
    play: Play,
    readonly fight: Fight,
  ) {
    super(play);
    const { services, run } = play;
    const { page, signals, input } = services;
    const { battle } = fight;
    this.battle = battle;
    this.show = this.scope.own(new BattleShow(play, run, fight, () => this.speed));
    this.tools = new CampaignTools(play, fight, () => this.player);
    this.player = new PlayerController(play, battle, this.show.stage, {
      give: (commands) => !obey(battle, commands, (command) => run.execute(command)),
      passOn: (action) => this.tools.act(action),
    });
    this.other = play.watched ? new ReplayController(play.watched) : new AiController(run, battle);
    this.hud = this.scope.own(new CombatHud(this.player, this.tools, this.show).mount(page.screens));
    this.root = menuRoot(services, page.screens);
    this.show.scripts.add(this.open());
    // So that everyone has a place before the first frame is drawn.
    this.show.scripts.advance(0);
    if (!play.watched) this.scope.defer(input.handle({ set: 'battle', act: (action) => this.tools.act(action) }));
    this.scope.defer(
      run.messages.subscribe((message) => {
        if (!isBattleMessage(message)) return;
        this.show.tell(message);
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
        log: () => logSheet(services, battle, fight.edited ?? fight.opening, chronicleOf(fight)),
        rewind: () => rewindSheet(play, fight),
        inspect: () => inspectSheet(services, battle, player.deliberation?.cursor),
        flee: () => fleeSheet(play, battle),
        tools: () => toolsSheet(services, this.tools),
      },
      controls: 'battle',
    });
  }

  protected draw(): void {
    this.show.draw(this.player.deliberation, this.tools);
    this.hud.refresh();
  }

  /** A battle that is under way already, after a rewind or an edit, is taken up where it stands. */
  private *open(): Script {
    const { fight, battle, show } = this;
    const { services, run, sounds } = this.play;
    const { say, translate } = services.catalogue;
    const title = translate(run.content.encounters[battle.encounter]?.name ?? '');
    show.commentator.open(fight.rewinds > 0 ? say('battle.rewound') : title);
    if (fight.log.length === 0 && fight.rewinds === 0) {
      const ambush = battle.ambush ? [say(`battle.ambush.${battle.ambush}`)] : [];
      sounds.play('battle');
      show.banner = { title, line: [...ambush, goalOf(say, battle)].join(' ') };
      yield* show.playback.muster(entitiesHere(run.state).find(({ id }) => id === fight.foe)?.position);
    } else {
      show.playback.arrange();
      if (fight.rewinds === 0) return;
      sounds.play('rewind');
      show.banner = { title: say('battle.rewound') };
      yield REWOUND_MS;
    }
    show.banner = undefined;
  }
}
